package org.evenhand.fairness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProblemTest {
    @Test
    void aValueOutsideTheRangeIsRefusedSoNoSumWrapsAround() {
        for (long[] values : new long[][] {{-1}, {Problem.MAX_VALUE + 1}, {Long.MAX_VALUE, Long.MAX_VALUE, 3}}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Problem.withEqualShares(new long[][] {values}))
                    .withMessageContaining("from 0 to 1000000000");
        }
        long[] largest = new long[Problem.MAX_ITEMS];
        Arrays.fill(largest, Problem.MAX_VALUE);
        assertThat(Problem.withEqualShares(new long[][] {largest}).sum(0)).isEqualTo(2_000_000_000_000L);
    }

    @Test
    void withEqualSharesALevelIsTheTotal() {
        assertThat(Problem.withEqualShares(new long[][] {{9}, {9}}).level(1, 7)).isEqualTo(7);
    }

    @Test
    void levelsKeepTheOrderAndTheTiesOfTotalByShare() {
        Random random = new Random(1);
        int ties = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            int heaviest = trial % 2 == 0 ? 12 : 1_000_000;
            long[] weights = {1 + random.nextInt(heaviest), 1 + random.nextInt(heaviest)};
            Problem problem = new Problem(new long[2][0], weights);
            long first = random.nextInt(5) * weights[0] + random.nextInt(3);
            // As close to the first as a whole total can come, or one off.
            long second = Math.min(5_000_000, Math.max(0, first * weights[1] / weights[0] + random.nextInt(3) - 1));

            int exact = Long.compare(first * weights[1], second * weights[0]);
            assertThat(Long.compare(problem.level(0, first), problem.level(1, second)))
                    .isEqualTo(exact);
            ties += exact == 0 ? 1 : 0;
        }
        assertThat(ties).isGreaterThan(1_000);
    }

    @Test
    void aProblemWhoseLevelsWouldNotFitIsRefused() {
        long[] weights = {1_000_000, 1};

        assertThat(new Problem(new long[][] {{1}, {9_223_372}}, weights).level(1, 9_223_372))
                .isEqualTo(9_223_372_000_000_000_000L);
        assertThatThrownBy(() -> new Problem(new long[][] {{1}, {9_223_373}}, weights))
                .isInstanceOf(ArithmeticException.class);
    }
}
