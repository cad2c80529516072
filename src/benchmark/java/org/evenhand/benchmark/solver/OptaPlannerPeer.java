package org.evenhand.benchmark.solver;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.fairness.Problem;
import org.evenhand.solver.Plan;
import org.optaplanner.core.api.score.buildin.bendablelong.BendableLongScore;
import org.optaplanner.core.api.solver.Solver;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** The product's own model and constraints, with OptaPlanner's default phases and no exact search. It proves nothing. */
final class OptaPlannerPeer {
    private OptaPlannerPeer() {}

    /** @param rival if it is proved, the run ends on matching it */
    static Attempt attempt(Problem problem, Duration limit, Attempt rival) {
        if (!isContested(problem)) {
            // With no move to make, the local search would wait out its limit.
            return new Attempt(Plan.of(problem).allocation().sortedLevels(problem), false, 0);
        }
        TerminationConfig termination = new TerminationConfig().withSpentLimit(limit);
        if (rival.proved()) {
            long[] levels = Arrays.copyOf(rival.levels(), Problem.MAX_HEIRS);
            termination.setBestScoreLimit(
                    BendableLongScore.of(new long[1], levels).toString());
        }
        SolverConfig config = SolverConfig.createFromXmlResource("solverConfig.xml")
                .withPhaseList(List.of())
                .withTerminationConfig(termination);
        Solver<Plan> solver = SolverFactory.<Plan>create(config).buildSolver();
        long started = System.nanoTime();
        return Attempt.since(
                started, solver.solve(Plan.of(problem)).allocation().sortedLevels(problem), false);
    }

    private static boolean isContested(Problem problem) {
        return problem.limits().size() > 0
                || IntStream.range(0, problem.items())
                        .anyMatch(item -> IntStream.range(0, problem.heirs())
                                        .filter(heir -> problem.value(heir, item) > 0)
                                        .count()
                                > 1);
    }
}
