package org.evenhand.proof.tree;

import java.util.Arrays;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.WorkCounter;

/**
 * The reduced costs of a query's LP relaxation, in points: what is lost when an item goes to someone other than the
 * heir with the highest weighted value for it. Those of a solution add up to no more than the slack.
 */
public final class ReducedCosts {
    /** By heir, with a mean of one. */
    public final double[] heirDuals;
    /** By item and heir. */
    public final double[][] costs;
    /** By item, a bit for each heir worth trying. */
    public final int[] itemDomains;
    /** At this temperature, items handed out at random would use up a fair part of the slack. */
    public final double temperature;
    /** Of a wanted item. */
    public final double meanItemDual;

    /**
     * @param slackToUse the part of the slack that items handed out at random should use up
     * @param cutoff a pair whose reduced cost is this many times the temperature is not worth trying
     */
    public ReducedCosts(FeasibilityQuery query, double slackToUse, double cutoff, WorkCounter workCounter) {
        Domains domains = Domains.initial(query);
        Subproblem subproblem = new Subproblem(query, domains);
        itemDomains = domains.itemDomains();
        heirDuals = new double[query.heirs()];
        double slack = 0;
        if (!subproblem.hasEmptyDomain()) {
            LpBound bound = new LpBound(subproblem, workCounter);
            bound.provesInfeasible();
            Arrays.setAll(heirDuals, heir -> bound.heirDual(heir) / bound.meanHeirDual());
            slack = Math.max(0, bound.slack()) / bound.meanHeirDual();
        }
        costs = new double[itemDomains.length][heirDuals.length];
        meanItemDual = Arrays.stream(subproblem.freeItems)
                .mapToDouble(item -> computeCosts(item, subproblem))
                .average()
                .orElse(1);
        temperature = temperatureFor(slackToUse * slack, subproblem.freeItems);
        for (int item : subproblem.freeItems) {
            for (int heir = 0; heir < heirDuals.length; heir++) {
                itemDomains[item] &= costs[item][heir] > cutoff * temperature ? ~(1 << heir) : ~0;
            }
        }
        workCounter.add(subproblem.work() + 100L * subproblem.variableCount);
    }

    private double computeCosts(int item, Subproblem subproblem) {
        double[] row = costs[item];
        double itemDual = 0;
        for (int heir = 0; heir < row.length; heir++) {
            row[heir] =
                    heirDuals[heir] * Math.min(subproblem.query.problem.value(heir, item), subproblem.maxDemands[heir]);
            itemDual = Math.max(itemDual, row[heir]);
        }
        for (int heir = 0; heir < row.length; heir++) {
            row[heir] = subproblem.domains.allowsItem(heir, item) ? itemDual - row[heir] : Double.POSITIVE_INFINITY;
        }
        return itemDual;
    }

    private double temperatureFor(double budget, int[] freeItems) {
        double low = 1e-4 * meanItemDual + 1e-9;
        double high = 1e5 * low;
        for (int halvings = 0; halvings < 7; halvings++) {
            double middle = Math.sqrt(low * high);
            double expected = 0;
            for (int item : freeItems) {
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

    public int cheapestHeir(int item) {
        int best = Integer.numberOfTrailingZeros(itemDomains[item]);
        for (int bits = itemDomains[item]; bits != 0; bits &= bits - 1) {
            int heir = Integer.numberOfTrailingZeros(bits);
            best = costs[item][heir] < costs[item][best] ? heir : best;
        }
        return best;
    }
}
