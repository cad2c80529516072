package org.evenhand.benchmark.solver;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;

/** The textbook model for equal shares: for k = 1 … heirs, maximise the sum of the k smallest totals, and keep it. */
final class CpSatPeer {
    private static final int WORKERS = 2;

    private final Problem problem;
    private final CpModel model = new CpModel();
    private final List<Gift> gifts = new ArrayList<>();
    private final List<IntVar> totals = new ArrayList<>();

    private record Gift(int heir, int item, BoolVar made) {}

    static Attempt attempt(Problem problem, Duration limit) {
        Loader.loadNativeLibraries();
        long started = System.nanoTime();
        return new CpSatPeer(problem).solve(started, limit);
    }

    private CpSatPeer(Problem problem) {
        this.problem = problem;
        LinearExprBuilder[] sums = new LinearExprBuilder[problem.heirs()];
        Arrays.setAll(sums, heir -> LinearExpr.newBuilder());
        for (int item = 0; item < problem.items(); item++) {
            List<BoolVar> takers = new ArrayList<>();
            for (int heir = 0; heir < problem.heirs(); heir++) {
                if (problem.value(heir, item) > 0) {
                    BoolVar made = model.newBoolVar("");
                    gifts.add(new Gift(heir, item, made));
                    takers.add(made);
                    sums[heir].addTerm(made, problem.value(heir, item));
                }
            }
            if (!takers.isEmpty()) {
                model.addExactlyOne(takers.toArray(BoolVar[]::new));
            }
        }
        for (int heir = 0; heir < problem.heirs(); heir++) {
            totals.add(model.newIntVar(0, problem.sum(heir), ""));
            model.addEquality(totals.get(heir), sums[heir]);
        }
    }

    private Attempt solve(long started, Duration limit) {
        long[] best = new long[problem.heirs()];
        for (int count = 1; count <= problem.heirs(); count++) {
            LinearExpr sum = sumOfSmallest(count);
            model.maximize(sum);
            CpSolver solver = new CpSolver();
            double secondsLeft = Math.max(0, started + limit.toNanos() - System.nanoTime()) / 1e9;
            solver.getParameters().setNumWorkers(WORKERS).setMaxTimeInSeconds(secondsLeft);
            CpSolverStatus status = solver.solve(model);
            if (status == CpSolverStatus.INFEASIBLE || status == CpSolverStatus.MODEL_INVALID) {
                throw new IllegalStateException("CP-SAT answered " + status + ".");
            }
            if (status != CpSolverStatus.UNKNOWN) {
                long[] levels = allocation(solver).sortedLevels(problem);
                best = Arrays.compare(levels, best) > 0 ? levels : best;
            }
            if (status != CpSolverStatus.OPTIMAL) {
                return Attempt.since(started, best, false);
            }
            model.addGreaterOrEqual(sum, solver.value(sum));
            model.clearHints();
            gifts.forEach(gift -> model.addHint(gift.made(), solver.value(gift.made())));
        }
        return Attempt.since(started, best, true);
    }

    /** The most that count × threshold, less every shortfall below the threshold, can be. */
    private LinearExpr sumOfSmallest(int count) {
        long most = IntStream.range(0, problem.heirs())
                .mapToLong(problem::sum)
                .max()
                .orElseThrow();
        IntVar threshold = model.newIntVar(0, most, "");
        LinearExprBuilder sum = LinearExpr.newBuilder().addTerm(threshold, count);
        for (IntVar total : totals) {
            IntVar shortfall = model.newIntVar(0, most, "");
            model.addGreaterOrEqual(LinearExpr.newBuilder().add(total).add(shortfall), threshold);
            sum.addTerm(shortfall, -1);
        }
        return sum.build();
    }

    private Allocation allocation(CpSolver solver) {
        int[] owners = new int[problem.items()];
        Arrays.fill(owners, Allocation.NOBODY);
        gifts.stream()
                .filter(gift -> solver.booleanValue(gift.made()))
                .forEach(gift -> owners[gift.item()] = gift.heir());
        return new Allocation(owners);
    }
}
