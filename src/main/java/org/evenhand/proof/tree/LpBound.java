package org.evenhand.proof.tree;

import java.util.Arrays;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.steering.Bonuses;
import org.evenhand.proof.steering.RestrictedMaster;
import org.evenhand.proof.trade.Rates;

/**
 * The bound of the LP relaxation. Each heir's covering constraint has a dual, and an item's dual is the highest of its
 * capped values, each weighted by its heir's dual and net of the duals of that heir's limits. If the weighted needs
 * exceed the sum of the item duals and the weighted rooms, the node is infeasible (Farkas' lemma). It needs no table, so it is exact for values of any size. Column generation on a
 * {@link RestrictedMaster} with one row for each heir and limit finds the duals.
 */
final class LpBound {
    /** Bounds the sum of the item duals, and leaves room in a long for the rebates. */
    private static final double MAX_DUAL_SUM = 0x1p54;

    private static final int ITERATIONS_PER_ROW = 50;
    private static final int MAX_ITERATIONS = 1_500;
    private static final double SMOOTHING = 0.8;
    private static final double RELATIVE_GAP = 0.03;

    private final Subproblem subproblem;
    private final WorkCounter workCounter;
    private final TierAssignment assignment;
    private final long[] rates;
    private final LimitRows rows;
    private final long[] rowDuals;
    private final long[] itemDuals;
    private final int[] bestHeirs;
    private final long[] available;

    /** By heir, and by index among their slots. */
    private final long[][] cappedValues;

    private final boolean countsItems;
    private final int[] fewest;
    private final Bonuses bonuses;

    /** Kept only where the items are counted, since only there does the tree branch on it. */
    final LpMix mix;

    private long slack;

    LpBound(Subproblem subproblem, WorkCounter workCounter) {
        this(subproblem, workCounter, false);
    }

    /** @param countsItems whether each heir must also get the fewest items that could meet their need */
    LpBound(Subproblem subproblem, WorkCounter workCounter, boolean countsItems) {
        this.countsItems = countsItems;
        mix = new LpMix(subproblem);
        fewest = new int[subproblem.heirs()];
        Arrays.setAll(fewest, heir -> countsItems ? subproblem.fewestItems(heir) : 0);
        bonuses = new Bonuses(subproblem.slots, fewest);
        this.subproblem = subproblem;
        this.workCounter = workCounter;
        assignment = new TierAssignment(subproblem);
        rates = new long[subproblem.heirs()];
        rows = subproblem.rows;
        rowDuals = new long[rows.size()];
        itemDuals = new long[subproblem.openItems.length];
        bestHeirs = new int[itemDuals.length];
        available = new long[rates.length];
        cappedValues = new long[rates.length][];
        for (int heir = 0; heir < rates.length; heir++) {
            cappedValues[heir] = new long[subproblem.values[heir].length];
            for (int index = 0; index < cappedValues[heir].length; index++) {
                cappedValues[heir][index] = subproblem.cappedValue(heir, index);
                available[heir] += cappedValues[heir][index];
            }
        }
    }

    /** Looks for duals that prove the node infeasible, and failing that for those that leave the least slack. */
    boolean provesInfeasible() {
        return solve(RELATIVE_GAP);
    }

    /** The same, but it stops as soon as the relaxation is known to be feasible. */
    boolean refutes() {
        return solve(Double.POSITIVE_INFINITY);
    }

    private boolean solve(double relativeGap) {
        RestrictedMaster master = new RestrictedMaster(rates.length + rowDuals.length);
        int iterations = Math.min(MAX_ITERATIONS, ITERATIONS_PER_ROW * (rates.length + rowDuals.length));
        double[] best = evenWeights();
        double[] column = generateColumn(best);
        double upperBound = RestrictedMaster.dot(best, column);
        boolean smoothing = true;
        for (int iteration = 0; slack >= 0 && iteration < iterations; iteration++) {
            master.addColumn(column, workCounter);
            if (countsItems) {
                mix.add(bestHeirs, assignment.tierOf);
            }
            double lowerBound = master.value();
            if (!(upperBound - lowerBound > 1e-10) || upperBound - lowerBound < relativeGap * lowerBound) {
                break;
            }
            // Wentges smoothing: the master's duals oscillate, so stay near the best so far for as long as that yields
            // improving columns.
            double[] proposed = master.normalizedDuals();
            double[] weights = proposed.clone();
            for (int heir = 0; smoothing && heir < weights.length; heir++) {
                weights[heir] += SMOOTHING * (best[heir] - proposed[heir]);
            }
            column = generateColumn(weights);
            smoothing = RestrictedMaster.dot(proposed, column) > lowerBound + 1e-10;
            if (RestrictedMaster.dot(weights, column) < upperBound) {
                upperBound = RestrictedMaster.dot(weights, column);
                best = weights;
            }
        }
        if (slack >= 0) {
            mix.weigh(master.mix());
            generateColumn(best);
        }
        return slack < 0;
    }

    /** Equal duals: exactly right for heirs who agree on the values, and a fair start on one budget. */
    private double[] evenWeights() {
        double sum = Math.max(1, Arrays.stream(subproblem.maxNeeds).sum());
        double[] weights = new double[rates.length + rowDuals.length];
        for (int heir = 0; heir < rates.length; heir++) {
            weights[heir] = subproblem.maxNeeds[heir] / sum;
        }
        return weights;
    }

    /**
     * The pricing problem, at the duals that the weights stand for. Returns each heir's surplus as a part of their
     * need, and then each limit's spare room as a part of its span.
     */
    private double[] generateColumn(double[] weights) {
        double weightedSum = Double.MIN_NORMAL;
        for (int heir = 0; heir < rates.length; heir++) {
            weightedSum += weights[heir] / Math.max(1, subproblem.maxNeeds[heir]) * available[heir];
        }
        for (int row = 0; row < rowDuals.length; row++) {
            weightedSum += weights[rates.length + row] / span(row) * rows.totals[row];
        }
        // The bonuses may add three times as much again.
        weightedSum *= countsItems ? 4 : 1;
        long itemDualSum = 0;
        for (int row = 0; row < rowDuals.length; row++) {
            double weight = rows.hasCoefficients(row) ? weights[rates.length + row] : 0;
            rowDuals[row] = (long) (weight / span(row) / weightedSum * MAX_DUAL_SUM);
            itemDualSum += rowDuals[row] * rows.rooms[row];
        }
        Arrays.fill(itemDuals, 0);
        Arrays.fill(bestHeirs, -1);
        for (int heir = 0; heir < rates.length; heir++) {
            long need = subproblem.maxNeeds[heir];
            rates[heir] = need == 0 ? 0 : (long) (weights[heir] / need / weightedSum * MAX_DUAL_SUM);
            priceHeir(heir);
        }
        if (countsItems) {
            addBonuses();
        }
        double[] column = new double[weights.length];
        long[] used = new long[rowDuals.length];
        for (int slot = 0; slot < itemDuals.length; slot++) {
            itemDualSum += itemDuals[slot];
            if (bestHeirs[slot] >= 0) {
                long value = subproblem.query.problem.value(bestHeirs[slot], subproblem.openItems[slot]);
                column[bestHeirs[slot]] += Math.min(value, subproblem.maxNeeds[bestHeirs[slot]]);
                rows.addTo(used, bestHeirs[slot], subproblem.openItems[slot]);
            }
        }
        slack = assignment.slack(itemDualSum);
        for (int heir = 0; heir < rates.length; heir++) {
            long need = subproblem.maxNeeds[heir];
            column[heir] = need == 0 ? 1 : (column[heir] - subproblem.needs[heir][assignment.tierOf[heir]]) / need;
        }
        for (int row = 0; row < rowDuals.length; row++) {
            column[rates.length + row] = rows.hasCoefficients(row) ? (rows.rooms[row] - used[row]) / span(row) : 1;
        }
        workCounter.add(500
                + (rowDuals.length == 0 ? 2L : 6L) * subproblem.variableCount
                + 5L * itemDuals.length
                + assignment.work());
        return column;
    }

    private void addBonuses() {
        long[][] bids = new long[rates.length][];
        for (int heir = 0; heir < rates.length; heir++) {
            bids[heir] = new long[cappedValues[heir].length];
            for (int index = 0; index < bids[heir].length; index++) {
                bids[heir][index] = weightedValue(heir, index);
            }
        }
        long most = (long) (0.75 * MAX_DUAL_SUM / Math.max(1, itemDuals.length));
        workCounter.add(3L * subproblem.variableCount + bonuses.raise(bids, itemDuals, bestHeirs, most));
        for (int heir = 0; heir < rates.length; heir++) {
            for (int tier = 0; tier < subproblem.query.targetCount(); tier++) {
                assignment.costs[heir][tier] += bonuses.amounts[heir] * fewest[heir];
            }
        }
    }

    /** The most by which a row can be kept or broken, so that no payoff is below -1. */
    private double span(int row) {
        return Math.max(rows.rooms[row], rows.totals[row] - rows.rooms[row]);
    }

    /** @param index among the heir's slots */
    private long weightedValue(int heir, int index) {
        return rates[heir] * cappedValues[heir][index]
                - rows.weighted(heir, subproblem.openItems[subproblem.slots[heir][index]], rowDuals);
    }

    private void priceHeir(int heir) {
        int[] slots = subproblem.slots[heir];
        long[] values = cappedValues[heir];
        long dual = rates[heir];
        for (int index = 0; index < slots.length; index++) {
            // A limit can only lower the weighted value, and most fall short without it.
            if (dual * values[index] > itemDuals[slots[index]]) {
                long weightedValue = rowDuals.length == 0 ? dual * values[index] : weightedValue(heir, index);
                if (weightedValue > itemDuals[slots[index]]) {
                    itemDuals[slots[index]] = weightedValue;
                    bestHeirs[slots[index]] = heir;
                }
            }
        }
        for (int tier = 0; tier < subproblem.query.targetCount(); tier++) {
            assignment.costs[heir][tier] = rates[heir] * subproblem.needs[heir][tier];
        }
    }

    /** Logs the duals; unless they prove the node infeasible, does reduced-cost fixing against the slack. */
    void logAndFix(ProofLog proofLog) {
        if (countsItems) {
            proofLog.bonuses(bonuses.amounts);
        }
        proofLog.lpBound(rates, rowDuals, assignment.rebates);
        if (slack < 0) {
            return;
        }
        assignment.fixTiersByReducedCost(slack);
        long[] secondHighest = new long[itemDuals.length];
        for (int heir = 0; heir < rates.length; heir++) {
            int[] slots = subproblem.slots[heir];
            for (int index = 0; index < slots.length; index++) {
                int item = subproblem.openItems[slots[index]];
                long weightedValue = weightedValue(heir, index) + bonuses.amounts[heir];
                if (heir != bestHeirs[slots[index]]) {
                    secondHighest[slots[index]] = Math.max(secondHighest[slots[index]], weightedValue);
                }
                if (itemDuals[slots[index]] - weightedValue > slack) {
                    subproblem.domains.forbidItem(heir, item);
                }
            }
        }
        // Any multiplier between the two highest weighted values gives the same LP bound. Halfway gives the knapsacks
        // most to work with.
        for (int slot = 0; slot < itemDuals.length; slot++) {
            subproblem.domains.multipliers()[subproblem.openItems[slot]] =
                    (itemDuals[slot] + secondHighest[slot]) / 2.0 / meanHeirDual();
            if (itemDuals[slot] > slack) {
                subproblem.domains.forbidLeavingOver(subproblem.openItems[slot]);
            }
        }
        for (int row = 0; row < rowDuals.length; row++) {
            subproblem.domains.multipliers()[subproblem.query.problem.items() + rows.limits[row]] =
                    rowDuals[row] / meanHeirDual();
        }
    }

    /** Converts between points and the scale of the duals. */
    double meanHeirDual() {
        return Math.max(1, Arrays.stream(rates).asDoubleStream().average().orElseThrow());
    }

    Rates toRates() {
        return new Rates(subproblem.query.problem, heirDuals(), limitDuals());
    }

    /** By heir, with a mean of one. */
    double[] heirDuals() {
        double mean = meanHeirDual();
        return Arrays.stream(rates).mapToDouble(rate -> rate / mean).toArray();
    }

    /** By limit, on the scale of {@link #heirDuals}. 0 for one that cannot be broken here. */
    double[] limitDuals() {
        double[] byLimit = new double[subproblem.query.problem.limits().size()];
        for (int row = 0; row < rowDuals.length; row++) {
            byLimit[rows.limits[row]] = rowDuals[row] / meanHeirDual();
        }
        return byLimit;
    }

    long slack() {
        return slack;
    }
}
