package org.evenhand.proof.tree;

import java.util.Arrays;

/**
 * Assigns the heirs to the targets at least cost: the Hungarian method, with targets that hold several heirs. Its dual
 * for each target lets the checker confirm the cost without matching anything.
 */
final class TargetAssignment {
    /** By heir and target; the caller fills it in. */
    final long[][] costs;

    final int[] targetOf;
    final long[] targetDuals;

    private final Domains domains;
    private final int[] capacities;
    private final int[] filled;
    private final long[] distance;
    private final int[] predecessor;
    /** By heir, their least cost net of the target's dual. */
    private final long[] heirDuals;

    private long bigM;
    private long work;

    TargetAssignment(Subproblem subproblem) {
        domains = subproblem.domains;
        capacities = subproblem.query.capacities;
        costs = new long[subproblem.heirs()][capacities.length];
        targetOf = new int[subproblem.heirs()];
        heirDuals = new long[subproblem.heirs()];
        targetDuals = new long[capacities.length];
        filled = new int[capacities.length];
        distance = new long[capacities.length];
        predecessor = new int[capacities.length];
    }

    /** The sum of the multipliers less the cost of the best assignment. If negative, the node is infeasible. */
    long slack(long multiplierSum) {
        bigM = multiplierSum + 1;
        work = 10L * targetOf.length * capacities.length;
        Arrays.fill(filled, 0);
        Arrays.fill(targetDuals, 0);
        for (int heir = 0; heir < targetOf.length; heir++) {
            augment(heir);
        }
        long lowest = Long.MAX_VALUE;
        for (long dual : targetDuals) {
            lowest = Math.min(lowest, dual);
        }
        long slack = multiplierSum;
        for (int target = 0; target < capacities.length; target++) {
            targetDuals[target] -= lowest;
            slack -= capacities[target] * targetDuals[target];
        }
        for (int heir = 0; heir < targetOf.length; heir++) {
            heirDuals[heir] = Long.MAX_VALUE;
            for (int bits = domains.targetDomains()[heir]; bits != 0; bits &= bits - 1) {
                int target = Integer.numberOfTrailingZeros(bits);
                heirDuals[heir] = Math.min(heirDuals[heir], costs[heir][target] - targetDuals[target]);
            }
            slack -= heirDuals[heir];
        }
        return slack;
    }

    /** How much of the slack it takes to assign the heir to this target. */
    long reducedCost(int heir, int target) {
        return costs[heir][target] - targetDuals[target] - heirDuals[heir];
    }

    void fixTargetsByReducedCost(long slack) {
        for (int heir = 0; heir < targetOf.length; heir++) {
            for (int target = 0; target < capacities.length; target++) {
                if (reducedCost(heir, target) > slack) {
                    domains.targetDomains()[heir] &= ~(1 << target);
                }
            }
        }
    }

    /** Of the last call of {@link #slack}. */
    long work() {
        return work;
    }

    private long netCost(int heir, int target) {
        return (domains.allowsTarget(heir, target) ? costs[heir][target] : bigM) - targetDuals[target];
    }

    /**
     * Shortest augmenting path: Dijkstra over the targets, to the nearest with spare capacity; each heir along the way
     * moves on by one.
     */
    private void augment(int newHeir) {
        for (int target = 0; target < capacities.length; target++) {
            distance[target] = netCost(newHeir, target);
            predecessor[target] = newHeir;
        }
        int visited = 0;
        int target = nearest(visited);
        while (filled[target] == capacities[target]) {
            visited |= 1 << target;
            for (int heir = 0; heir < newHeir; heir++) {
                if (targetOf[heir] == target) {
                    relaxEdges(heir, visited);
                }
            }
            target = nearest(visited);
        }
        for (; visited != 0; visited &= visited - 1) {
            int full = Integer.numberOfTrailingZeros(visited);
            targetDuals[full] -= distance[target] - distance[full];
        }
        filled[target]++;
        while (predecessor[target] != newHeir) {
            int vacated = targetOf[predecessor[target]];
            targetOf[predecessor[target]] = target;
            target = vacated;
        }
        targetOf[newHeir] = target;
    }

    private void relaxEdges(int heir, int visited) {
        long base = distance[targetOf[heir]] - netCost(heir, targetOf[heir]);
        for (int bits = ~visited & ((1 << capacities.length) - 1); bits != 0; bits &= bits - 1) {
            int target = Integer.numberOfTrailingZeros(bits);
            if (base + netCost(heir, target) < distance[target]) {
                distance[target] = base + netCost(heir, target);
                predecessor[target] = heir;
            }
        }
        work += 20 + 4L * capacities.length;
    }

    private int nearest(int visited) {
        int nearest = -1;
        for (int target = 0; target < capacities.length; target++) {
            if ((visited >> target & 1) == 0
                    && (nearest < 0
                            || distance[target] < distance[nearest]
                            || (distance[target] == distance[nearest] && filled[target] < capacities[target]))) {
                nearest = target;
            }
        }
        return nearest;
    }
}
