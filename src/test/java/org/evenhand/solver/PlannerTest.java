package org.evenhand.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Random;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.SmallEstates;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class PlannerTest {
    private static final Planner PLANNER = Planner.standalone();
    private static final Problem PROBLEM = Problem.withEqualShares(new long[][] {{7, 1, 0}, {2, 5, 4}});

    @Test
    void theWorstOffHeirOutweighsTheSum() {
        Problem problem = Problem.withEqualShares(new long[][] {{3, 2, 0}, {0, 90, 4}});
        Judgement even = PLANNER.judge(problem, new Allocation(new int[] {0, 0, 1}));
        Judgement uneven = PLANNER.judge(problem, new Allocation(new int[] {0, 1, 1}));

        // One point more for the worst-off beats 88 more in all.
        assertThat(even.totals()).containsExactly(5L, 4L);
        assertThat(uneven.totals()).containsExactly(3L, 94L);
        assertThat(even.beats(uneven)).isTrue();
        assertThat(uneven.beats(even)).isFalse();
        assertThat(even.beats(even)).isFalse();
    }

    @Test
    void aBrokenRuleIsAnErrorAndNeverAResult() {
        for (int owner : new int[] {0, Allocation.NOBODY}) {
            assertThatThrownBy(() -> PLANNER.judge(PROBLEM, new Allocation(new int[] {0, 1, owner})))
                    .hasMessageContaining("broken rule");
        }
    }

    @Test
    void proposesTheObviousDivision() throws InterruptedException {
        assertThat(PLANNER.propose(PROBLEM, Duration.ofMinutes(1)).owners()).containsExactly(0, 1, 1);
    }

    @Test
    void proposesAWholeAllocationEvenWithNoTime() throws InterruptedException {
        Problem large = SmallEstates.alike(new Random(1), 20, 2000, 1000);
        assertThat(PLANNER.propose(large, Duration.ZERO).owners()).doesNotContain(Allocation.NOBODY);
    }

    @Test
    void keepsScoresOutOfTheLog() {
        assertThat(LoggerFactory.getLogger("org.optaplanner.core.impl.solver.DefaultSolver")
                        .isInfoEnabled())
                .isFalse();
    }
}
