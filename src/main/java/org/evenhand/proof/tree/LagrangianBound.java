package org.evenhand.proof.tree;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian bound, which relaxes "each item goes to one heir" with a multiplier for each item and keeps items
 * whole. The relaxation decomposes into a {@link CoveringKnapsack} for each heir and a {@link TargetAssignment}. If its
 * optimum exceeds the sum of the multipliers, the node is infeasible.
 */
final class LagrangianBound {
    /** Fine enough for small steps, and two bytes in a certificate. */
    private static final double MIN_MEAN_MULTIPLIER = 4096;

    private static final double INITIAL_STEP = 0.5;
    private static final double MAX_STEP = 2;
    private static final double STEP_GROWTH = 1.1;
    /** Polyak steps aim this part of a mean multiplier beyond zero slack, or they would never quite get there. */
    private static final double OVERSHOOT = 0.005;

    final Subproblem subproblem;
    final TargetAssignment assignment;
    final PrimalAverage primal;
    /** By slot. */
    final int[] multipliers;

    private final SubgradientSettings settings;
    private final WorkerContext worker;
    private final CoveringKnapsack[] knapsacks;
    /** Rounding errors add up, so more items need finer multipliers. */
    private final double meanMultiplier;

    private long slack;
    private long initialSlack;
    private @Nullable Allocation solution;

    LagrangianBound(Subproblem subproblem, SubgradientSettings settings, WorkerContext worker) {
        this.settings = settings;
        this.subproblem = subproblem;
        this.worker = worker;
        assignment = new TargetAssignment(subproblem);
        knapsacks = new CoveringKnapsack[subproblem.heirs()];
        Arrays.setAll(knapsacks, heir -> new CoveringKnapsack(subproblem, heir));
        primal = new PrimalAverage(subproblem);
        multipliers = new int[subproblem.freeItems.length];
        meanMultiplier = Math.max(MIN_MEAN_MULTIPLIER, 32.0 * multipliers.length);
    }

    /** Starts from these multipliers instead of the node's own, if they leave less slack. By item; 0 for none. */
    void tryWarmStart(double[] warmStart) {
        double[] own = subproblem.domains.multipliers();
        double[] mixed = own.clone();
        for (int item : subproblem.freeItems) {
            mixed[item] = warmStart[item] > 0 ? warmStart[item] : own[item];
        }
        if (evaluate(bySlot(mixed)) < evaluate(bySlot(own))) {
            System.arraycopy(mixed, 0, own, 0, own.length);
        }
    }

    /**
     * Deflected subgradient steps. Ends on multipliers that prove the node infeasible, on a solution, or on the best
     * multipliers seen.
     */
    void optimize(int iterations) {
        double[] current = bySlot(subproblem.domains.multipliers());
        // Multipliers go back to the node on the scale they came on, unless that was all but zero.
        double ownScale =
                Math.max(1e-3, Arrays.stream(current).sum()) / Math.max(1, meanMultiplier * multipliers.length);
        double[] best = current.clone();
        double[] direction = new double[multipliers.length];
        long leastSlack = Long.MAX_VALUE;
        double step = INITIAL_STEP;
        for (int iteration = 0; iteration < iterations; iteration++) {
            evaluate(current);
            initialSlack = iteration == 0 ? slack : initialSlack;
            step = Math.min(MAX_STEP, step * (slack < leastSlack ? STEP_GROWTH : settings.stepDecay()));
            if (slack < leastSlack) {
                leastSlack = slack;
                System.arraycopy(current, 0, best, 0, best.length);
            }
            double subgradientWeight = Math.max(settings.subgradientWeight(), 1.0 / (iteration + 1));
            if (slack < 0 || findsSolution()) {
                break;
            }
            double stepLength =
                    step * (leastSlack + OVERSHOOT * meanMultiplier) / deflect(direction, subgradientWeight);
            for (int slot = 0; slot < multipliers.length; slot++) {
                current[slot] = Math.max(0, current[slot] + stepLength * direction[slot]);
            }
        }
        for (int slot = 0; slot < multipliers.length; slot++) {
            subproblem.domains.multipliers()[subproblem.freeItems[slot]] = best[slot] * ownScale;
        }
        if (slack > leastSlack && solution == null) {
            evaluate(best);
        }
    }

    /** Turns the direction towards the latest projected subgradient, and returns its squared length. */
    private double deflect(double[] direction, double subgradientWeight) {
        double length = 0;
        for (int slot = 0; slot < multipliers.length; slot++) {
            int subgradient = primal.timesChosen[slot] - 1;
            direction[slot] += subgradientWeight
                    * ((multipliers[slot] == 0 ? Math.max(0, subgradient) : subgradient) - direction[slot]);
            length += direction[slot] * direction[slot];
        }
        return Math.max(length, 0.05);
    }

    private double[] bySlot(double[] byItem) {
        double[] bySlot = new double[multipliers.length];
        Arrays.setAll(bySlot, slot -> byItem[subproblem.freeItems[slot]]);
        return bySlot;
    }

    /**
     * Solves the relaxation and returns the slack. Scales the multipliers to a fixed sum first: the slack must not
     * shrink merely because they all do.
     */
    private long evaluate(double[] unrounded) {
        double sum = 0;
        for (double multiplier : unrounded) {
            sum += multiplier;
        }
        double scale = meanMultiplier * multipliers.length / sum;
        long multiplierSum = 0;
        for (int slot = 0; slot < multipliers.length; slot++) {
            unrounded[slot] = sum > 1e-9 ? unrounded[slot] * scale : meanMultiplier;
            multipliers[slot] = (int) (unrounded[slot] + 0.5);
            multiplierSum += multipliers[slot];
        }
        for (int heir = 0; heir < knapsacks.length; heir++) {
            knapsacks[heir].solve(multipliers, worker.scratch(), assignment.costs[heir]);
            worker.workCounter().add(knapsacks[heir].work());
        }
        slack = assignment.slack(multiplierSum);
        worker.workCounter().add(100 + assignment.work() + 20L * multipliers.length);
        return slack;
    }

    private boolean findsSolution() {
        if (!primal.add(knapsacks, assignment.targetOf, settings.weightGrowth())) {
            // Coarse units round up, so the true totals may still fall short.
            Allocation candidate = subproblem.complete(primal.lastChosenBy);
            solution = subproblem.query.isSatisfiedBy(candidate) ? candidate : null;
        }
        return solution != null;
    }

    @Nullable
    Allocation solution() {
        return solution;
    }

    long slack() {
        return slack;
    }

    /** Before the first subgradient step. */
    long initialSlack() {
        return initialSlack;
    }

    long checkerWork() {
        return Arrays.stream(knapsacks).mapToLong(CoveringKnapsack::checkerWork).sum() * (slack < 0 ? 1 : 5);
    }

    /**
     * Logs the multipliers; unless they prove the node infeasible, removes from the domains every value whose penalty
     * exceeds the slack.
     */
    void logAndFix(ProofLog proofLog) {
        proofLog.lagrangianBound(multipliers, assignment.targetDuals);
        if (slack < 0) {
            return;
        }
        assignment.fixTargetsByReducedCost(slack);
        int[][] with = new int[knapsacks.length][];
        int[][] without = new int[knapsacks.length][];
        long[] allWithout = new long[multipliers.length];
        for (int heir = 0; heir < knapsacks.length; heir++) {
            int[] slots = subproblem.slots[heir];
            with[heir] = new int[slots.length];
            without[heir] = new int[slots.length];
            knapsacks[heir].computePenalties(multipliers, worker.scratch(), assignment, with[heir], without[heir]);
            worker.workCounter().add(5 * knapsacks[heir].work());
            for (int index = 0; index < slots.length; index++) {
                allWithout[slots[index]] += without[heir][index];
            }
        }
        for (int heir = 0; heir < knapsacks.length; heir++) {
            int[] slots = subproblem.slots[heir];
            for (int index = 0; index < slots.length; index++) {
                if (allWithout[slots[index]] - without[heir][index] + with[heir][index] > slack) {
                    subproblem.domains.forbidItem(heir, subproblem.freeItems[slots[index]]);
                }
            }
        }
    }
}
