package org.evenhand.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitsTest {
    private final RateLimits limits = new RateLimits();

    @Test
    void grantsExactlyTheAllowanceToCallersWhoRace() {
        assertThat(IntStream.range(0, 100).parallel().filter(i -> limits.tryConsume("links", "a", 5)))
                .hasSize(5);
    }

    @Test
    void countsEachBucketAndKeyApartAndLookingIsFree() {
        assertThat(limits.exhausted("links", "a", 1)).isFalse();
        assertThat(limits.tryConsume("links", "a", 1)).isTrue();

        assertThat(limits.exhausted("links", "a", 1)).isTrue();
        assertThat(limits.exhausted("links", "b", 1)).isFalse();
        assertThat(limits.exhausted("estates", "a", 1)).isFalse();
    }
}
