package org.evenhand.proof.tree;

import java.util.Arrays;

/**
 * Assigns the heirs to the tiers at least cost: the Hungarian method, with tiers that hold several heirs. Its dual
 * for each tier lets the checker confirm the cost without matching anything.
 */
final class TierAssignment {
    /** By heir and tier; the caller fills it in. */
    final long[][] costs;

    final int[] tierOf;
    final long[] rebates;

    private final Domains domains;
    private final int[] capacities;
    private final int[] filled;
    private final long[] distance;
    private final int[] predecessor;
    /** By heir, their least cost net of the tier's rebate. */
    private final long[] heirDuals;

    private long bigM;
    private long work;

    TierAssignment(Subproblem subproblem) {
        domains = subproblem.domains;
        capacities = subproblem.query.capacities;
        costs = new long[subproblem.heirs()][capacities.length];
        tierOf = new int[subproblem.heirs()];
        heirDuals = new long[subproblem.heirs()];
        rebates = new long[capacities.length];
        filled = new int[capacities.length];
        distance = new long[capacities.length];
        predecessor = new int[capacities.length];
    }

    /** The sum of the multipliers less the cost of the best assignment. If negative, the node is infeasible. */
    long slack(long multiplierSum) {
        bigM = multiplierSum + 1;
        work = 10L * tierOf.length * capacities.length;
        Arrays.fill(filled, 0);
        Arrays.fill(rebates, 0);
        for (int heir = 0; heir < tierOf.length; heir++) {
            augment(heir);
        }
        long lowest = Long.MAX_VALUE;
        for (long dual : rebates) {
            lowest = Math.min(lowest, dual);
        }
        long slack = multiplierSum;
        for (int tier = 0; tier < capacities.length; tier++) {
            rebates[tier] -= lowest;
            slack -= capacities[tier] * rebates[tier];
        }
        for (int heir = 0; heir < tierOf.length; heir++) {
            heirDuals[heir] = Long.MAX_VALUE;
            for (int bits = domains.tierDomains()[heir]; bits != 0; bits &= bits - 1) {
                int tier = Integer.numberOfTrailingZeros(bits);
                heirDuals[heir] = Math.min(heirDuals[heir], costs[heir][tier] - rebates[tier]);
            }
            slack -= heirDuals[heir];
        }
        return slack;
    }

    /** How much of the slack it takes to assign the heir to this tier. */
    long reducedCost(int heir, int tier) {
        return costs[heir][tier] - rebates[tier] - heirDuals[heir];
    }

    void fixTiersByReducedCost(long slack) {
        for (int heir = 0; heir < tierOf.length; heir++) {
            for (int tier = 0; tier < capacities.length; tier++) {
                if (reducedCost(heir, tier) > slack) {
                    domains.tierDomains()[heir] &= ~(1 << tier);
                }
            }
        }
    }

    /** Of the last call of {@link #slack}. */
    long work() {
        return work;
    }

    private long netCost(int heir, int tier) {
        return (domains.allowsTier(heir, tier) ? costs[heir][tier] : bigM) - rebates[tier];
    }

    /**
     * Shortest augmenting path: Dijkstra over the tiers, to the nearest with spare capacity; each heir along the way
     * moves on by one.
     */
    private void augment(int newHeir) {
        for (int tier = 0; tier < capacities.length; tier++) {
            distance[tier] = netCost(newHeir, tier);
            predecessor[tier] = newHeir;
        }
        int visited = 0;
        int tier = nearest(visited);
        while (filled[tier] == capacities[tier]) {
            visited |= 1 << tier;
            for (int heir = 0; heir < newHeir; heir++) {
                if (tierOf[heir] == tier) {
                    relaxEdges(heir, visited);
                }
            }
            tier = nearest(visited);
        }
        for (; visited != 0; visited &= visited - 1) {
            int full = Integer.numberOfTrailingZeros(visited);
            rebates[full] -= distance[tier] - distance[full];
        }
        filled[tier]++;
        while (predecessor[tier] != newHeir) {
            int vacated = tierOf[predecessor[tier]];
            tierOf[predecessor[tier]] = tier;
            tier = vacated;
        }
        tierOf[newHeir] = tier;
    }

    private void relaxEdges(int heir, int visited) {
        long base = distance[tierOf[heir]] - netCost(heir, tierOf[heir]);
        for (int bits = ~visited & ((1 << capacities.length) - 1); bits != 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            if (base + netCost(heir, tier) < distance[tier]) {
                distance[tier] = base + netCost(heir, tier);
                predecessor[tier] = heir;
            }
        }
        work += 20 + 4L * capacities.length;
    }

    private int nearest(int visited) {
        int nearest = -1;
        for (int tier = 0; tier < capacities.length; tier++) {
            if ((visited >> tier & 1) == 0
                    && (nearest < 0
                            || distance[tier] < distance[nearest]
                            || (distance[tier] == distance[nearest] && filled[tier] < capacities[tier]))) {
                nearest = tier;
            }
        }
        return nearest;
    }
}
