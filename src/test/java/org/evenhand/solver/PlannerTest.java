package org.evenhand.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.evenhand.division.BruteForce;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.SmallEstates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.EnvironmentMode;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import org.optaplanner.core.impl.phase.scope.AbstractStepScope;
import org.optaplanner.core.impl.solver.DefaultSolver;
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

    /** OptaPlanner then works out every score twice, and checks that each move's undoing restores it. */
    @ParameterizedTest
    @EnumSource
    void solvesUnderFullAssertAndNoStepBreaksARule(BruteForce.Kind kind) {
        SolverFactory<Plan> solvers = SolverFactory.create(SolverConfig.createFromXmlResource("solverConfig.xml")
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT));
        Random random = new Random(1);
        for (int run = 0; run < 5; run++) {
            DefaultSolver<Plan> solver = (DefaultSolver<Plan>) solvers.buildSolver();
            List<Boolean> feasible = new ArrayList<>();
            solver.addPhaseLifecycleListener(new PhaseLifecycleListenerAdapter<>() {
                @Override
                public void stepEnded(AbstractStepScope<Plan> step) {
                    feasible.add(step.getScore().isFeasible());
                }
            });

            solver.solve(Plan.of(BruteForce.of(kind, random).problem()));

            assertThat(feasible).hasSizeGreaterThan(50).containsOnly(true);
        }
    }

    @Test
    void itsOwnAnswerIsTheFairestForNineSmallEstatesInTen() throws InterruptedException {
        Random random = new Random(2);
        int fairest = 0;
        for (int run = 0; run < 90; run++) {
            BruteForce estate = BruteForce.of(BruteForce.Kind.values()[run % 3], random);
            Problem problem = estate.problem();
            long[] proposed = PLANNER.propose(problem, Duration.ofMinutes(1)).sortedLevels(problem);
            fairest += Arrays.equals(proposed, new Allocation(estate.fairest().get(0)).sortedLevels(problem)) ? 1 : 0;
        }
        assertThat(fairest).isGreaterThanOrEqualTo(81);
    }

    @Test
    void itsAnswerRepeats() throws InterruptedException {
        Problem problem = SmallEstates.alike(new Random(3), 6, 120, 1000);

        assertThat(PLANNER.propose(problem, Duration.ofMinutes(1)))
                .isEqualTo(Planner.standalone().propose(problem, Duration.ofMinutes(1)));
    }

    @Test
    void keepsScoresOutOfTheLog() {
        assertThat(LoggerFactory.getLogger("org.optaplanner.core.impl.solver.DefaultSolver")
                        .isInfoEnabled())
                .isFalse();
    }
}
