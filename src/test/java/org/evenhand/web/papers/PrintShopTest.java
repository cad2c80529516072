package org.evenhand.web.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.evenhand.testing.AtOnce;
import org.junit.jupiter.api.Test;

class PrintShopTest {
    private final PrintShop shop = new PrintShop();

    @Test
    void twentyRequestsShareOnePaper() {
        AtomicInteger made = new AtomicInteger();
        List<byte[]> papers =
                AtOnce.times(20, () -> shop.paper("agreement", () -> new byte[] {(byte) made.incrementAndGet()}));
        assertThat(papers).allMatch(paper -> paper[0] == 1);
        assertThat(shop.paper("another", () -> new byte[] {7})).containsExactly(7);
    }

    @Test
    void aFailureIsNotKept() {
        assertThatThrownBy(() -> shop.paper("agreement", () -> {
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);
        assertThat(shop.paper("agreement", () -> new byte[] {7})).containsExactly(7);
    }
}
