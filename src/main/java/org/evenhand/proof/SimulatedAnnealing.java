package org.evenhand.proof;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.tree.ReducedCosts;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing towards a query's targets, by moving one item or swapping two. It starts from the rounded LP
 * relaxation. The {@link ReducedCosts} of a move count at a constant temperature, and the penalty for missing the
 * targets or breaking a limit at a falling one.
 */
final class SimulatedAnnealing {
    /** As a part of the mean item dual. */
    private static final double INITIAL_TEMPERATURE = 0.1;

    private static final int MOVES_PER_BATCH = 256;
    private static final int WORK_PER_MOVE = 35;
    /** Quantiles of the exponential distribution. StrictMath gives the same ones on every machine. */
    private static final double[] ACCEPTANCE_THRESHOLDS = IntStream.range(0, 4096)
            .mapToDouble(at -> -StrictMath.log((at + 0.5) / 4096))
            .toArray();

    private final FeasibilityQuery query;
    private final Problem problem;
    private final SplittableRandom random;
    private final ReducedCosts reducedCosts;
    private final IndexedAllocation current;
    /** Each move worth trying, as item × 32 + receiving holder. */
    private final int[] moves;

    private final double[] penaltyWeights;
    private final int[] targetOf;
    /** By heir, the least total with which the current allocation could be the best so far. */
    private final long[] minTotals;

    private final int workPerMove;
    private final long length;
    private final double coolingRatio;
    private final double quadraticWeight;

    private long done;
    private @Nullable Allocation best;
    private long[] bestLevels;
    private boolean satisfied;

    /** @param relaxation gives the reduced costs for the part of the slack to use and the cutoff */
    SimulatedAnnealing(
            FeasibilityQuery query,
            BiFunction<Double, Double, ReducedCosts> relaxation,
            long[] levelsToBeat,
            long length,
            SplittableRandom random,
            WorkCounter workCounter) {
        this.query = query;
        this.problem = query.problem;
        this.random = random;
        this.length = length;
        workPerMove = problem.limits().size() == 0 ? WORK_PER_MOVE : 2 * WORK_PER_MOVE;
        // No one setting suits every kind of estate, so each run draws its own.
        reducedCosts = relaxation.apply(random.nextDouble(0.3, 1), random.nextDouble(4, 9));
        coolingRatio = random.nextDouble(0.01, 0.08);
        quadraticWeight = random.nextDouble(4) / Math.max(reducedCosts.meanItemDual, 1e-9);
        int[] owners = new int[problem.items()];
        Arrays.setAll(owners, reducedCosts::cheapestHolder);
        current = new IndexedAllocation(problem, owners, reducedCosts.itemDomains);
        moves = IntStream.range(0, 32 * owners.length)
                .filter(move -> Integer.bitCount(reducedCosts.itemDomains[move / 32]) > 1)
                .filter(move -> (reducedCosts.itemDomains[move / 32] >> move % 32 & 1) != 0)
                .toArray();
        // An heir's dual may be zero, yet their demand has to be met.
        penaltyWeights = Arrays.stream(reducedCosts.heirDuals)
                .map(dual -> Math.max(0.2, dual))
                .toArray();
        targetOf = assignTargetsByLevel();
        minTotals = new long[problem.heirs()];
        bestLevels = levelsToBeat;
        updateMinTotals();
        workCounter.add(300L * owners.length + keepIfBest());
    }

    private int[] assignTargetsByLevel() {
        int[] order = IntStream.range(0, problem.heirs())
                .boxed()
                .sorted(Comparator.comparingLong(
                        heir -> problem.level(heir, Math.min(problem.reach(heir), current.totals[heir]))))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] targets = new int[order.length + 1];
        int rank = 0;
        for (int target = 0; target < query.targetCount(); target++) {
            for (int filled = 0; filled < query.capacities[target]; filled++) {
                targets[order[rank++]] = target;
            }
        }
        return targets;
    }

    void advance(long work, WorkCounter workCounter) {
        for (long until = done + work; done < until && !isOver(); ) {
            double temperature = INITIAL_TEMPERATURE
                    * reducedCosts.meanItemDual
                    * StrictMath.pow(coolingRatio, (double) done / length);
            long batch = 0;
            for (int move = 0; move < MOVES_PER_BATCH; move++) {
                batch += tryMove(temperature);
            }
            done += batch;
            workCounter.add(batch);
        }
    }

    boolean isOver() {
        return satisfied || done >= length || moves.length == 0;
    }

    /** The fairest allocation seen, if any beat the levels. */
    Optional<Allocation> best() {
        return Optional.ofNullable(best);
    }

    /** Returns the work it took. */
    private int tryMove(double temperature) {
        long randomBits = random.nextLong();
        int move = moves[(int) ((randomBits >>> 40) * moves.length >>> 24)];
        int item = move >> 5;
        int to = move & 31;
        int from = current.owners[item];
        if (from == to) {
            return WORK_PER_MOVE / 3;
        }
        int movable = current.countMovable(to, from);
        int choice = (int) ((randomBits >>> 16 & 0xffff) * (movable + 1 + movable / 4) >>> 16);
        int returned = choice < movable ? current.movable(to, from, choice) : -1;
        long fromTotal = current.totals[from] - current.value(from, item);
        long toTotal = current.totals[to] + current.value(to, item);
        double costChange = reducedCosts.costs[item][to] - reducedCosts.costs[item][from];
        if (returned >= 0) {
            fromTotal += current.value(from, returned);
            toTotal -= current.value(to, returned);
            costChange += reducedCosts.costs[returned][from] - reducedCosts.costs[returned][to];
        }
        int fromTarget = targetOf[from];
        int toTarget = targetOf[to];
        double before = shortfallPenalty(from, fromTarget, current.totals[from])
                + shortfallPenalty(to, toTarget, current.totals[to]);
        double after = shortfallPenalty(from, fromTarget, fromTotal) + shortfallPenalty(to, toTarget, toTotal);
        boolean sameTargets = fromTarget == toTarget || Math.max(from, to) == problem.heirs();
        double afterTargetSwap = sameTargets
                ? after
                : shortfallPenalty(from, toTarget, fromTotal) + shortfallPenalty(to, fromTarget, toTotal);
        if (problem.limits().size() > 0) {
            before -= overrunChange(from, item, returned) + overrunChange(to, returned, item);
        }
        if ((Math.min(after, afterTargetSwap) - before) / temperature + costChange / reducedCosts.temperature
                > ACCEPTANCE_THRESHOLDS[(int) randomBits & 4095]) {
            return workPerMove;
        }
        if (!sameTargets && afterTargetSwap <= after) {
            targetOf[from] = toTarget;
            targetOf[to] = fromTarget;
        }
        int work = current.move(item, to) + (returned >= 0 ? current.move(returned, from) : 0);
        return workPerMove + work + keepIfBest();
    }

    /** How the penalty for the holder's limits changes as they give one item and take another. Either may be -1. */
    private double overrunChange(int holder, int given, int taken) {
        if (holder == problem.heirs()) {
            return 0;
        }
        Limits limits = problem.limits();
        int leaves = given < 0 ? Limits.NONE : limits.group(holder, given);
        int enters = taken < 0 ? Limits.NONE : limits.group(holder, taken);
        long more = (taken < 0 ? 0 : limits.amount(holder, taken)) - (given < 0 ? 0 : limits.amount(holder, given));
        return overrunChange(limits.onMoney(holder), more)
                + (leaves == enters ? 0 : overrunChange(leaves, -1L) + overrunChange(enters, 1L));
    }

    private double overrunChange(int limit, long more) {
        if (limit == Limits.NONE) {
            return 0;
        }
        long left = current.capacities.left(limit);
        return reducedCosts.limitWeights[limit] * (Math.max(0, more - left) - Math.max(0, -left));
    }

    private double shortfallPenalty(int heir, int target, long total) {
        if (heir == problem.heirs()) {
            return 0;
        }
        double linear = penaltyWeights[heir] * Math.max(0, query.requiredTotals[heir][target] - total);
        // The square spreads a shortfall over many heirs, which is fairer should the targets prove out of reach.
        return linear + quadraticWeight * linear * linear;
    }

    private int keepIfBest() {
        for (int heir = 0; heir < minTotals.length; heir++) {
            if (current.totals[heir] < minTotals[heir]) {
                return heir;
            }
        }
        if (!current.capacities.areKept()) {
            return minTotals.length;
        }
        long[] levels = new long[minTotals.length];
        Arrays.setAll(levels, heir -> problem.level(heir, current.totals[heir]));
        Arrays.sort(levels);
        if (Arrays.compare(levels, bestLevels) > 0) {
            best = Capacities.filled(problem, current.toAllocation());
            bestLevels = levels;
            satisfied = query.isSatisfiedBy(levels);
            updateMinTotals();
        }
        return 20 * minTotals.length;
    }

    private void updateMinTotals() {
        Arrays.setAll(minTotals, heir -> FeasibilityQuery.requiredTotal(problem, heir, bestLevels[0]));
    }
}
