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
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;

/**
 * The textbook model: for k = 1 … heirs, maximise the sum of the k smallest levels, and keep it. A relative level is
 * ⌊total × D² ÷ d⌋, where d is the heir's whole times their weight and D the largest d. That keeps the order and the ties of
 * total ÷ d.
 */
final class CpSatPeer {
    private static final int WORKERS = 2;

    private final Problem problem;
    private final CpModel model = new CpModel();
    private final List<Gift> gifts = new ArrayList<>();
    private final List<IntVar> levels = new ArrayList<>();
    private long highestLevel;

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
            if (mayBeLeftOver(item)) {
                model.addAtMostOne(takers.toArray(BoolVar[]::new));
            } else {
                model.addExactlyOne(takers.toArray(BoolVar[]::new));
            }
        }
        problem.limits().all().forEach(this::add);
        for (int heir = 0; heir < problem.heirs(); heir++) {
            IntVar total = model.newIntVar(0, problem.reach(heir), "");
            if (enough(problem, heir) < problem.reach(heir)) {
                model.addMinEquality(total, List.of(sums[heir].build(), LinearExpr.constant(enough(problem, heir))));
            } else {
                model.addEquality(total, sums[heir]);
            }
            levels.add(problem.isRelative() ? relative(heir, total) : total);
            highestLevel = Math.max(highestLevel, levels.get(heir).getDomain().max());
        }
    }

    /** The least total that gives the heir their highest level. */
    static long enough(Problem problem, int heir) {
        return FeasibilityQuery.requiredTotal(problem, heir, problem.level(heir, problem.reach(heir)));
    }

    private boolean mayBeLeftOver(int item) {
        return IntStream.range(0, problem.heirs())
                .allMatch(heir ->
                        problem.value(heir, item) == 0 || problem.limits().covers(heir, item));
    }

    private void add(Limit limit) {
        LinearExprBuilder used = LinearExpr.newBuilder();
        gifts.stream()
                .filter(gift -> gift.heir() == limit.heir() && limit.amount(gift.item()) > 0)
                .forEach(gift -> used.addTerm(gift.made(), limit.amount(gift.item())));
        model.addLessOrEqual(used, limit.most());
    }

    private IntVar relative(int heir, IntVar total) {
        long largest = IntStream.range(0, problem.heirs())
                .mapToLong(this::divisor)
                .max()
                .orElseThrow();
        long scale = Math.multiplyExact(largest, largest);
        long divisor = divisor(heir);
        IntVar level = model.newIntVar(0, scale, "");
        model.addLinearConstraint(
                LinearExpr.newBuilder().addTerm(total, scale).addTerm(level, -divisor), 0, divisor - 1);
        return level;
    }

    private long divisor(int heir) {
        return Math.max(1, problem.whole(heir)) * problem.weight(heir);
    }

    private Attempt solve(long started, Duration limit) {
        long[] best = new long[0];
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
                long[] found = allocation(solver).sortedLevels(problem);
                best = Arrays.compare(found, best) > 0 ? found : best;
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
        IntVar threshold = model.newIntVar(0, highestLevel, "");
        LinearExprBuilder sum = LinearExpr.newBuilder().addTerm(threshold, count);
        for (IntVar level : levels) {
            IntVar shortfall = model.newIntVar(0, highestLevel, "");
            model.addGreaterOrEqual(LinearExpr.newBuilder().add(level).add(shortfall), threshold);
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
