package org.evenhand.solver;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.optaplanner.core.api.score.ScoreExplanation;
import org.optaplanner.core.api.score.buildin.bendablelong.BendableLongScore;
import org.optaplanner.core.api.solver.SolutionManager;
import org.optaplanner.core.api.solver.Solver;
import org.optaplanner.core.api.solver.SolverFactory;

/** OptaPlanner's two jobs: to propose an allocation, and to judge any allocation from scratch. Thread-safe. */
public final class Planner {
    // OptaPlanner logs scores at INFO, and a score is the heirs' totals. The field keeps the setting from being
    // collected.
    private static final Logger OPTAPLANNER_LOG = Logger.getLogger("org.optaplanner");
    // Warns whenever two solvers run at once, about gauges that nobody reads.
    private static final Logger METRICS_LOG = Logger.getLogger("io.micrometer");

    private final SolverFactory<Plan> solvers;
    private final SolutionManager<Plan, BendableLongScore> scores;

    Planner(SolverFactory<Plan> solvers) {
        OPTAPLANNER_LOG.setLevel(Level.WARNING);
        METRICS_LOG.setLevel(Level.SEVERE);
        this.solvers = solvers;
        this.scores = SolutionManager.create(solvers);
    }

    /** For use without Quarkus. */
    public static Planner standalone() {
        return new Planner(SolverFactory.createFromXmlResource("solverConfig.xml", Planner.class.getClassLoader()));
    }

    /** Does the fixed amount of work that solverConfig.xml sets, so the answer repeats unless the limit cuts it short. */
    public Allocation propose(Problem problem, Duration limit) throws InterruptedException {
        Plan plan = Plan.of(problem);
        if (plan.getLots().isEmpty()) {
            return plan.allocation();
        }
        Solver<Plan> solver = solvers.buildSolver();
        FutureTask<Plan> solving = new FutureTask<>(() -> solver.solve(plan));
        Thread thread = new Thread(solving, "evenhand-planner");
        thread.setDaemon(true);
        thread.start();
        try {
            for (long wait = limit.toMillis(); ; wait = 10) {
                try {
                    return solving.get(wait, TimeUnit.MILLISECONDS).allocation();
                } catch (TimeoutException e) {
                    // Repeated, because a solver that has not started yet forgets the request.
                    solver.terminateEarly();
                }
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException("OptaPlanner failed.", e.getCause());
        } finally {
            solving.cancel(true);
        }
    }

    /** @throws IllegalStateException if the allocation breaks a rule, or the streams disagree with plain arithmetic */
    public Judgement judge(Problem problem, Allocation allocation) {
        ScoreExplanation<Plan, BendableLongScore> explanation = scores.explain(Plan.of(problem, allocation));
        BendableLongScore score = explanation.getScore();
        if (!score.isFeasible()) {
            throw new IllegalStateException("The constraint streams found a broken rule in an allocation.");
        }
        long[] totals = new long[problem.heirs()];
        for (HeirLevel heirLevel : explanation.getJustificationList(HeirLevel.class)) {
            totals[heirLevel.heir()] = heirLevel.total();
        }
        long[] levels = new long[problem.heirs()];
        Arrays.setAll(levels, score::softScore);
        if (!Arrays.equals(totals, allocation.totals(problem))
                || !Arrays.equals(levels, allocation.sortedLevels(problem))) {
            throw new IllegalStateException("The constraint streams disagree with plain arithmetic.");
        }
        return new Judgement(allocation, score, Arrays.stream(totals).boxed().toList());
    }
}
