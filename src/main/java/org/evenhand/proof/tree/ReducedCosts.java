package org.evenhand.proof.tree;

import java.util.Arrays;
import java.util.Optional;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.trade.Rates;

/**
 * The reduced costs of a query's LP relaxation, in points: what is lost when an item goes to someone other than the
 * heir with the highest weighted value for it. Those of a solution add up to no more than the slack.
 */
public final class ReducedCosts {
    /** As a part of the mean item dual, for a typical item. */
    private static final double LEAST_LIMIT_WEIGHT = 0.3;

    /** By heir, with a mean of one. */
    public final double[] heirDuals;
    /** By limit, for one unit of its amounts: the dual, and a fair price where that is next to nothing. */
    public final double[] limitWeights;

    /** By item and holder. The holders are the heirs, and after them nobody. */
    public final double[][] costs;
    /** By item, a bit for each holder worth trying. */
    public final int[] itemDomains;
    /** At this temperature, items handed out at random would use up a fair part of the slack. */
    public final double temperature;
    /** Of a wanted item, before the duals of the limits are taken off. */
    public final double meanItemDual;

    /**
     * @param slackToUse the part of the slack that items handed out at random should use up
     * @param cutoff a pair whose reduced cost is this many times the temperature is not worth trying
     */
    public ReducedCosts(FeasibilityQuery query, double slackToUse, double cutoff, WorkCounter workCounter) {
        this(query, Domains.initial(query), slackToUse, cutoff, workCounter);
    }

    ReducedCosts(FeasibilityQuery query, Domains domains, double slackToUse, double cutoff, WorkCounter workCounter) {
        Subproblem subproblem = new Subproblem(query, domains);
        int nobody = query.heirs();
        itemDomains = new int[query.problem.items()];
        Arrays.setAll(
                itemDomains,
                item -> domains.heirsOf(item)
                        | (domains.heirsOf(item) == domains.itemDomains()[item] && domains.heirsOf(item) != 0
                                ? 0
                                : 1 << nobody));
        double[] limitDuals;
        double slack = 0;
        if (subproblem.hasEmptyDomain()) {
            heirDuals = new double[query.heirs()];
            limitDuals = new double[query.problem.limits().size()];
        } else {
            LpBound bound = new LpBound(subproblem, workCounter);
            bound.provesInfeasible();
            heirDuals = bound.heirDuals();
            limitDuals = bound.limitDuals();
            slack = Math.max(0, bound.slack()) / bound.meanHeirDual();
        }
        costs = new double[itemDomains.length][nobody + 1];
        meanItemDual = Arrays.stream(subproblem.openItems)
                .mapToDouble(item -> computeCosts(item, subproblem, limitDuals))
                .average()
                .orElse(1);
        limitWeights = limitDuals.clone();
        for (int row = 0; row < subproblem.rows.size(); row++) {
            limitWeights[subproblem.rows.limits[row]] += LEAST_LIMIT_WEIGHT * meanItemDual / subproblem.rows.units[row];
        }
        temperature = temperatureFor(slackToUse * slack, subproblem.openItems);
        for (int item : subproblem.openItems) {
            for (int holder = 0; holder <= nobody; holder++) {
                itemDomains[item] &= costs[item][holder] > cutoff * temperature ? ~(1 << holder) : ~0;
            }
        }
        workCounter.add(subproblem.work() + 100L * subproblem.variableCount);
    }

    /** Only the duals. Empty if the query is plainly infeasible. */
    public static Optional<Rates> ratesFor(FeasibilityQuery query, WorkCounter workCounter) {
        Subproblem subproblem = new Subproblem(query, Domains.initial(query));
        workCounter.add(subproblem.work());
        if (subproblem.hasEmptyDomain()) {
            return Optional.empty();
        }
        LpBound bound = new LpBound(subproblem, workCounter);
        return bound.provesInfeasible() ? Optional.empty() : Optional.of(bound.toRates());
    }

    /** Returns the item's highest weighted value. */
    private double computeCosts(int item, Subproblem subproblem, double[] limitDuals) {
        Problem problem = subproblem.query.problem;
        Limits limits = problem.limits();
        double[] row = costs[item];
        double highest = 0;
        for (int heir = 0; heir < heirDuals.length; heir++) {
            row[heir] = heirDuals[heir] * Math.min(problem.value(heir, item), subproblem.maxNeeds[heir]);
            highest = subproblem.domains.allowsItem(heir, item) ? Math.max(highest, row[heir]) : highest;
            row[heir] -= limits.group(heir, item) == Limits.NONE ? 0 : limitDuals[limits.group(heir, item)];
            row[heir] -=
                    limits.amount(heir, item) == 0 ? 0 : limits.amount(heir, item) * limitDuals[limits.onMoney(heir)];
        }
        double itemDual = Double.NEGATIVE_INFINITY;
        for (int holder = 0; holder < row.length; holder++) {
            itemDual = (itemDomains[item] >> holder & 1) != 0 ? Math.max(itemDual, row[holder]) : itemDual;
        }
        for (int holder = 0; holder < row.length; holder++) {
            row[holder] = (itemDomains[item] >> holder & 1) != 0 ? itemDual - row[holder] : Double.POSITIVE_INFINITY;
        }
        return highest;
    }

    private double temperatureFor(double budget, int[] openItems) {
        double low = 1e-4 * meanItemDual + 1e-9;
        double high = 1e5 * low;
        for (int halvings = 0; halvings < 7; halvings++) {
            double middle = Math.sqrt(low * high);
            double expected = 0;
            for (int item : openItems) {
                expected += expectedCost(costs[item], middle);
            }
            low = expected < budget ? middle : low;
            high = expected < budget ? high : middle;
        }
        return low;
    }

    private static double expectedCost(double[] row, double temperature) {
        double partitionSum = 0;
        double sum = 0;
        for (double cost : row) {
            if (cost < 8 * temperature) {
                // Near enough to exp(-cost / temperature), and the same on every machine.
                double chance = 1 - cost / (8 * temperature);
                chance *= chance;
                chance *= chance;
                partitionSum += chance * chance;
                sum += chance * chance * cost;
            }
        }
        return sum / partitionSum;
    }

    public int cheapestHolder(int item) {
        int best = Integer.numberOfTrailingZeros(itemDomains[item]);
        for (int bits = itemDomains[item]; bits != 0; bits &= bits - 1) {
            int heir = Integer.numberOfTrailingZeros(bits);
            best = costs[item][heir] < costs[item][best] ? heir : best;
        }
        return best;
    }
}
