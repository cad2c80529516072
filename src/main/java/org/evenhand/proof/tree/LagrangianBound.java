package org.evenhand.proof.tree;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian bound, which relaxes "each item goes to one heir" and the limits, with a multiplier for each, and keeps
 * items whole. The relaxation decomposes into a {@link CoveringKnapsack} for each heir and a {@link TargetAssignment}.
 * If its optimum exceeds the constant term, the node is infeasible.
 */
final class LagrangianBound {
    private static final double INITIAL_STEP = 0.5;
    private static final double MAX_STEP = 2;
    private static final double STEP_GROWTH = 1.1;

    /** Polyak steps aim this part of a mean multiplier beyond zero slack, or they would never quite get there. */
    private static final double OVERSHOOT = 0.005;

    final Subproblem subproblem;
    final Orbits orbits;
    final TargetAssignment assignment;
    final PrimalAverage primal;
    final Multipliers multipliers;

    private final SubgradientSettings settings;
    private final WorkerContext worker;
    private final CoveringKnapsack[] knapsacks;
    private final int slots;
    private long slack;
    private long initialSlack;
    private @Nullable Allocation solution;

    LagrangianBound(Subproblem subproblem, SubgradientSettings settings, WorkerContext worker) {
        this.settings = settings;
        this.subproblem = subproblem;
        this.worker = worker;
        slots = subproblem.freeItems.length;
        orbits = new Orbits(subproblem);
        assignment = new TargetAssignment(subproblem);
        knapsacks = new CoveringKnapsack[subproblem.heirs()];
        Arrays.setAll(knapsacks, heir -> new CoveringKnapsack(subproblem, heir));
        primal = new PrimalAverage(subproblem, orbits);
        multipliers = new Multipliers(subproblem);
        worker.workCounter().add(40L * slots + 10L * subproblem.variableCount);
    }

    /** Starts from these multipliers instead of the node's own, if they leave less slack. 0 stands for none. */
    void tryWarmStart(double[] warmStart) {
        double[] own = subproblem.domains.multipliers();
        double[] mixed = own.clone();
        Arrays.setAll(mixed, at -> warmStart[at] > 0 ? warmStart[at] : own[at]);
        if (evaluate(symmetric(mixed)) < evaluate(symmetric(own))) {
            System.arraycopy(mixed, 0, own, 0, own.length);
        }
    }

    private double[] symmetric(double[] stored) {
        double[] vector = multipliers.vector(stored);
        orbits.average(vector);
        return vector;
    }

    /**
     * Deflected subgradient steps. Ends on multipliers that prove the node infeasible, on a solution, or on the best
     * multipliers seen.
     */
    void optimize(int iterations) {
        double[] current = symmetric(subproblem.domains.multipliers());
        // Multipliers go back to the node on the scale they came on, unless that was all but zero.
        double ownScale = Math.max(1e-3, multipliers.constant(current)) / Math.max(1, multipliers.mean * slots);
        double[] best = current.clone();
        double[] direction = new double[current.length];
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
                    step * (leastSlack + OVERSHOOT * multipliers.mean) / deflect(direction, subgradientWeight, current);
            for (int at = 0; at < current.length; at++) {
                current[at] = Math.max(0, current[at] + stepLength * direction[at]);
            }
        }
        multipliers.store(best, ownScale);
        if (slack > leastSlack && solution == null) {
            evaluate(best);
        }
    }

    /** Turns the direction towards the latest projected subgradient, and returns its squared length. */
    private double deflect(double[] direction, double subgradientWeight, double[] current) {
        LimitRows rows = subproblem.rows;
        double length = 0;
        for (int at = 0; at < direction.length; at++) {
            double subgradient = at < slots
                    ? (double) primal.timesChosen[orbits.first[at]] / orbits.sizes[orbits.first[at]] - 1
                    : (primal.used[at - slots] - rows.rooms[at - slots]) / rows.units[at - slots];
            direction[at] +=
                    subgradientWeight * ((current[at] < 0.5 ? Math.max(0, subgradient) : subgradient) - direction[at]);
            length += direction[at] * direction[at];
        }
        return Math.max(length, 0.05);
    }

    /** Solves the relaxation and returns the slack. */
    private long evaluate(double[] vector) {
        long constant = multipliers.round(vector);
        for (int heir = 0; heir < knapsacks.length; heir++) {
            knapsacks[heir].solve(multipliers.costsFor(heir), worker.scratch(), assignment.costs[heir]);
            worker.workCounter().add(knapsacks[heir].work());
        }
        slack = assignment.slack(constant);
        long limitWork = subproblem.rows.size() == 0 ? 0 : 15L * subproblem.variableCount;
        worker.workCounter().add(100 + assignment.work() + 20L * slots + limitWork);
        return slack;
    }

    private boolean findsSolution() {
        if (!primal.add(knapsacks, assignment.targetOf, settings.weightGrowth())) {
            // Coarse units round up, so the true totals may still fall short. And some limits have no coefficients.
            Allocation candidate = subproblem.complete(primal.lastChosenBy);
            solution = subproblem.query.isSatisfiedBy(candidate)
                            && Capacities.after(subproblem.query.problem, candidate)
                                    .areKept()
                    ? candidate
                    : null;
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
        proofLog.lagrangianBound(multipliers.ofItems, multipliers.charges, assignment.targetDuals);
        if (slack < 0) {
            return;
        }
        assignment.fixTargetsByReducedCost(slack);
        int[][] with = new int[knapsacks.length][];
        int[][] without = new int[knapsacks.length][];
        long[] allWithout = new long[slots];
        for (int heir = 0; heir < knapsacks.length; heir++) {
            int[] own = subproblem.slots[heir];
            with[heir] = new int[own.length];
            without[heir] = new int[own.length];
            knapsacks[heir].computePenalties(
                    multipliers.costsFor(heir), worker.scratch(), assignment, with[heir], without[heir]);
            worker.workCounter().add(5 * knapsacks[heir].work());
            for (int index = 0; index < own.length; index++) {
                allWithout[own[index]] += without[heir][index];
            }
        }
        for (int heir = 0; heir < knapsacks.length; heir++) {
            int[] own = subproblem.slots[heir];
            for (int index = 0; index < own.length; index++) {
                if (allWithout[own[index]] - without[heir][index] + with[heir][index] > slack) {
                    subproblem.domains.forbidItem(heir, subproblem.freeItems[own[index]]);
                }
            }
        }
        for (int slot = 0; slot < slots; slot++) {
            if (allWithout[slot] + multipliers.ofItems[slot] > slack) {
                subproblem.domains.forbidLeavingOver(subproblem.freeItems[slot]);
            }
        }
    }
}
