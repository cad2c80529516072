package org.evenhand.fairness;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GivenValuesTest {
    @Test
    void numbersCountExactlyInLowestTerms() {
        assertThat(values("30", "10", "10", "0", "3", "1")).containsExactly(30, 10, 10, 0, 3, 1);
        assertThat(values("2.5", "7.5", "1000")).containsExactly(1, 3, 400);
        assertThat(values("0", "0")).containsExactly(0, 0);
    }

    @Test
    void ratingsAreNeverRoundedHoweverManyThereAre() {
        List<BigDecimal> ratings = IntStream.range(0, 2_000)
                .mapToObj(lot -> BigDecimal.valueOf(lot == 0 ? 100 : 3_000))
                .toList();

        assertThat(Arrays.stream(GivenValues.of(ratings)).distinct()).containsExactly(1L, 30L);
    }

    @Test
    void roundingKeepsEqualsEqualTheOrderAndWhateverIsWanted() {
        Random random = new Random(1);
        for (int run = 0; run < 100; run++) {
            long[] pool = random.longs(1 + random.nextInt(40), 0, 1L << (4 + random.nextInt(26)))
                    .toArray();
            List<BigDecimal> typed = random.ints(1 + random.nextInt(2_000), 0, pool.length)
                    .mapToObj(at -> BigDecimal.valueOf(pool[at], 2))
                    .sorted()
                    .toList();
            long[] values = GivenValues.of(typed);

            assertThat(values).isSorted();
            assertThat(Arrays.stream(values).sum()).isLessThanOrEqualTo(GivenValues.MAX_SUM);
            assertThat(IntStream.range(0, values.length))
                    .allMatch(lot -> Long.signum(values[lot]) == typed.get(lot).signum()
                            && values[lot] == values[typed.indexOf(typed.get(lot))]);
        }
    }

    private static long[] values(String... typed) {
        return GivenValues.of(Stream.of(typed).map(BigDecimal::new).toList());
    }
}
