package org.evenhand.proof.tree;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.evenhand.fairness.Allocation;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.steering.ProximalStep;
import org.evenhand.proof.steering.Substitutes;
import org.evenhand.proof.steering.WarmStart;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian bound, which relaxes "each item goes to one heir" and the limits, with a multiplier for each, and keeps
 * items whole. The relaxation decomposes into a {@link CoveringKnapsack} for each heir and a {@link TierAssignment}.
 * If its optimum exceeds the constant term, the node is infeasible.
 */
final class LagrangianBound {
    /** As a part of the slack: an item with a smaller penalty either way is one that its heir can take or leave. */
    private static final double NEARLY_FREE = 0.1;

    /** A cover with less weight is left from a rough solution of the master. */
    private static final double LEAST_WEIGHT = 0.01;

    /** Of an heir's cost. Where the charge on their money is less, keeping it exactly only slowed the search. */
    private static final double MOSTLY = 0.7;

    final Subproblem subproblem;
    final Orbits orbits;
    final TierAssignment assignment;
    final Columns columns;
    final Multipliers multipliers;
    final MoneyFloors floors;

    private final WorkerContext worker;
    private final CoveringKnapsack[] knapsacks;
    private final int slots;

    /** By heir and index among their slots, the slack that it takes to force the item in, and to force it out. */
    private final int[][] with;

    private final int[][] without;

    private double ownScale;
    private long slack;
    private long initialSlack;
    private @Nullable Allocation solution;

    LagrangianBound(Subproblem subproblem, WorkerContext worker) {
        this(subproblem, worker, MoneyFloors.USUAL_WORK);
    }

    /** @param workOnMoney the most that keeping limits on money exactly may take */
    LagrangianBound(Subproblem subproblem, WorkerContext worker, long workOnMoney) {
        int withinMoney = subproblem.domains.withinMoney() & subproblem.rows.heirsWithMoneyRow();
        this.subproblem = subproblem;
        this.worker = worker;
        slots = subproblem.openItems.length;
        orbits = new Orbits(subproblem);
        assignment = new TierAssignment(subproblem);
        knapsacks = new CoveringKnapsack[subproblem.heirs()];
        Arrays.setAll(knapsacks, heir -> new CoveringKnapsack(subproblem, heir, worker.hasThirdSteps()));
        with = new int[knapsacks.length][];
        without = new int[knapsacks.length][];
        columns = new Columns(subproblem, orbits, knapsacks, withinMoney);
        multipliers = new Multipliers(subproblem);
        floors = new MoneyFloors(subproblem, knapsacks, withinMoney, worker.workCounter(), workOnMoney);
        worker.workCounter().add(40L * slots + 10L * subproblem.variableCount);
    }

    /** Starts from these multipliers instead of the node's own, if they leave less slack. 0 stands for none. */
    void tryWarmStart(WarmStart start) {
        double[] warmStart = start.multipliers;
        double[] own = subproblem.domains.multipliers();
        double[] mixed = own.clone();
        Arrays.setAll(mixed, at -> warmStart[at] > 0 ? warmStart[at] : own[at]);
        if (evaluate(symmetric(mixed)) < evaluate(symmetric(own))) {
            System.arraycopy(mixed, 0, own, 0, own.length);
            subproblem.domains.setBundle(start.bundle);
        }
    }

    private double[] symmetric(double[] stored) {
        double[] vector = multipliers.vector(stored);
        orbits.average(vector);
        return vector;
    }

    /**
     * The proximal bundle method. Ends on multipliers that prove the node infeasible, on a solution, or on the best
     * multipliers seen. The {@link #columns} then hold a fractional solution, unless the node is infeasible.
     */
    void optimize(int iterations) {
        double[] centre = symmetric(subproblem.domains.multipliers());
        // Multipliers go back to the node on the scale they came on, unless that was all but zero.
        ownScale = Math.max(1e-3, multipliers.constant(centre)) / Math.max(1, multipliers.mean * slots);
        initialSlack = evaluate(centre);
        if (slack < 0) {
            multipliers.store(centre, ownScale);
            return;
        }
        columns.inherit(subproblem.domains.bundle());
        ProximalStep step = new ProximalStep(subproblem.domains.bundle().step(), slots);
        ProximalMaster master = new ProximalMaster(subproblem, orbits, columns, multipliers.mean);
        long masterWork =
                Arrays.stream(knapsacks).mapToLong(CoveringKnapsack::work).sum();
        long centreSlack = slack;
        long[] centreDuals = assignment.rebates.clone();
        for (int iteration = 1; slack >= 0; iteration++) {
            addColumns(iteration == 1 ? null : master);
            if (findsSolution(heir -> floors.cover(heir, assignment.tierOf[heir]))
                    || iteration >= iterations
                    || floors.isOutOfWork()) {
                break;
            }
            double promised = centreSlack - master.solve(centre, centreDuals, centreSlack, step.size(), masterWork);
            columns.dropIdle();
            worker.workCounter().add(master.takeWork() + columns.takeWork());
            if (findsSolution(columns::likeliest) || !step.isWorthTaking(promised + master.gap(), centreSlack)) {
                break;
            }
            double[] proposal = master.proposal();
            step.adapt(promised, centreSlack - evaluate(proposal));
            if (slack < centreSlack) {
                centre = proposal;
                centreSlack = slack;
                centreDuals = assignment.rebates.clone();
            }
        }
        multipliers.store(centre, ownScale);
        subproblem.domains.setBundle(columns.toBundle(step.size()));
        worker.workCounter().add(columns.takeWork());
        if (slack > centreSlack && solution == null) {
            evaluate(centre);
        }
    }

    /** The master prices the tiers itself, so an heir may want another one there than in the assignment. */
    private void addColumns(@Nullable ProximalMaster solved) {
        for (int heir = 0; heir < knapsacks.length; heir++) {
            columns.addLatest(heir, assignment.tierOf[heir], floors.cover(heir, assignment.tierOf[heir]));
            int wanted = solved == null ? assignment.tierOf[heir] : solved.cheapestTier(heir, assignment.costs[heir]);
            if (wanted != assignment.tierOf[heir]) {
                columns.addLatest(heir, wanted, floors.cover(heir, wanted));
            }
        }
    }

    /** Solves the relaxation and returns the slack. */
    private long evaluate(double[] vector) {
        long constant = multipliers.round(vector);
        for (int heir = 0; heir < knapsacks.length; heir++) {
            knapsacks[heir].solve(multipliers.costsFor(heir), worker.scratch(), assignment.costs[heir]);
            worker.workCounter().add(knapsacks[heir].work());
        }
        slack = floors.slack(multipliers, assignment, constant);
        long limitWork = subproblem.rows.size() == 0 ? 0 : 15L * subproblem.variableCount;
        worker.workCounter().add(100 + assignment.work() + 20L * slots + limitWork);
        return slack;
    }

    private boolean findsSolution(IntFunction<int[]> itemsOfHeir) {
        solution = columns.deal(itemsOfHeir).map(subproblem::solutionFrom).orElse(null);
        return solution != null;
    }

    @Nullable
    Allocation solution() {
        return solution;
    }

    long slack() {
        return slack;
    }

    /** A slack or cost on the scale of the node's own multipliers, which its children keep. */
    double inPoints(double amount) {
        return amount * ownScale;
    }

    /** Before the first step. */
    long initialSlack() {
        return initialSlack;
    }

    /** A bit for each heir whose covers break their limit on money in part, and whose cost is mostly its charge. */
    int heirsShortOfMoney() {
        int heirs = 0;
        for (int heir = 0; heir < knapsacks.length; heir++) {
            if (columns.overspending(heir) > LEAST_WEIGHT && floors.isAffordableFor(heir)) {
                long charge = multipliers.charges[subproblem.rows.moneyRow(heir)];
                heirs |= charge > MOSTLY * assignment.costs[heir][assignment.tierOf[heir]] ? 1 << heir : 0;
            }
        }
        return heirs;
    }

    boolean isExact() {
        return Arrays.stream(knapsacks).allMatch(CoveringKnapsack::isExact);
    }

    long checkerWork() {
        return Arrays.stream(knapsacks).mapToLong(CoveringKnapsack::checkerWork).sum() * (slack < 0 ? 1 : 5)
                + floors.checkerWork();
    }

    /**
     * Logs the multipliers; unless they prove the node infeasible, removes from the domains every value whose penalty
     * exceeds the slack.
     */
    void logAndFix(ProofLog proofLog) {
        floors.log(proofLog);
        proofLog.lagrangianBound(
                multipliers.ofItems, multipliers.charges, assignment.rebates, subproblem.domains.tableWidth());
        if (slack < 0) {
            return;
        }
        assignment.fixTiersByReducedCost(slack);
        long[] allWithout = new long[slots];
        for (int heir = 0; heir < knapsacks.length; heir++) {
            int[] own = subproblem.slots[heir];
            with[heir] = new int[own.length];
            without[heir] = new int[own.length];
            knapsacks[heir].computePenalties(
                    multipliers.costsFor(heir), worker.scratch(), assignment, slack, with[heir], without[heir]);
            worker.workCounter().add(3 * knapsacks[heir].work());
            for (int index = 0; index < own.length; index++) {
                // A floor can put the heir's least above what the table finds.
                with[heir][index] = Math.max(0, with[heir][index]);
                without[heir][index] = Math.max(0, without[heir][index]);
                allWithout[own[index]] += without[heir][index];
            }
        }
        for (int heir = 0; heir < knapsacks.length; heir++) {
            int[] own = subproblem.slots[heir];
            for (int index = 0; index < own.length; index++) {
                if (allWithout[own[index]] - without[heir][index] + with[heir][index] > slack) {
                    subproblem.domains.forbidItem(heir, subproblem.openItems[own[index]]);
                }
            }
        }
        for (int slot = 0; slot < slots; slot++) {
            if (allWithout[slot] + multipliers.ofItems[slot] > slack) {
                subproblem.domains.forbidLeavingOver(subproblem.openItems[slot]);
            }
        }
    }

    /**
     * Known once {@link #logAndFix} has left the node open.
     *
     * @param shares the heir's, by slot
     */
    Substitutes substitutes(int heir, double[] shares) {
        int[] own = subproblem.slots[heir];
        double[] ownShares = new double[own.length];
        boolean[] free = new boolean[own.length];
        for (int index = 0; index < own.length; index++) {
            ownShares[index] = shares[own[index]];
            free[index] = (double) with[heir][index] + without[heir][index] < NEARLY_FREE * (slack + 1);
        }
        long covers = columns.of(heir).stream()
                .filter(column -> column.weight() > LEAST_WEIGHT)
                .count();
        return new Substitutes(subproblem.values[heir], ownShares, free, covers);
    }
}
