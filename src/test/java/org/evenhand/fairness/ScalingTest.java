package org.evenhand.fairness;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScalingTest {
    private static long[] scaled(String... typed) {
        return Scaling.toBudget(Stream.of(typed).map(BigDecimal::new).toList(), 1000);
    }

    @Test
    void theBudgetGrowsAboveAHundredItems() {
        assertThat(Scaling.budget(100)).isEqualTo(1_000);
        assertThat(Scaling.budget(101)).isEqualTo(10_000);
    }

    @Test
    void leftOverPointsGoToTheLargestRemainders() {
        assertThat(scaled("1", "2", "4")).containsExactly(143, 286, 571);
        assertThat(scaled("0.1", "0.10", "0", "0.1")).containsExactly(334, 333, 0, 333);
        assertThat(scaled("1", "699", "3E+2")).containsExactly(1, 699, 300);
    }

    @Test
    void aTinyWishKeepsAPointAndNoWishGetsNone() {
        assertThat(scaled("1000000000", "0.01", "0", "3")).containsExactly(998, 1, 0, 1);
        assertThat(scaled("0", "0.00")).containsExactly(0, 0);
    }

    @Test
    void anyValuesFillTheBudgetInTheirOwnOrderWhateverTheUnit() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            List<BigDecimal> typed = Stream.generate(() -> BigDecimal.valueOf(random.nextInt(12), random.nextInt(6)))
                    .limit(10 + random.nextInt(90))
                    .toList();
            long[] points = Scaling.toBudget(typed, 1000);
            assertThat(Arrays.stream(points).sum()).isEqualTo(1000);
            assertThat(Scaling.toBudget(
                            typed.stream().map(new BigDecimal("7.3")::multiply).toList(), 1000))
                    .isEqualTo(points);
            for (int a = 0; a < points.length; a++) {
                assertThat(Long.signum(points[a])).isEqualTo(typed.get(a).signum());
                for (int b = 0; b < points.length; b++) {
                    if (points[a] < points[b]) {
                        assertThat(typed.get(a).compareTo(typed.get(b))).isNotPositive();
                    }
                }
            }
        }
    }
}
