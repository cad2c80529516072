package org.evenhand.proof;

import java.util.Arrays;

/**
 * Seats the heirs in the tiers at least cost: the Hungarian method, with tiers that hold several heirs. Its dual, a
 * rebate for each tier, lets the checker confirm the cost without matching anything.
 */
final class Seating {
    /** By heir and tier; the caller fills it in. */
    final long[][] costs;

    final int[] tierOf;
    final long[] rebates;

    private final Options options;
    private final int[] seats;
    private final int[] taken;
    private final long[] distance;
    private final int[] entrant;
    /** By heir, their least cost after rebate. */
    private final long[] least;

    private long forbidden;
    private long work;

    Seating(Remainder remainder) {
        options = remainder.options;
        seats = remainder.question.seats;
        costs = new long[remainder.heirs()][seats.length];
        tierOf = new int[remainder.heirs()];
        least = new long[remainder.heirs()];
        rebates = new long[seats.length];
        taken = new int[seats.length];
        distance = new long[seats.length];
        entrant = new int[seats.length];
    }

    /** What is left of all the prices once everyone has paid. If negative, the options hold no solution. */
    long slack(long allPrices) {
        forbidden = allPrices + 1;
        work = 10L * tierOf.length * seats.length;
        Arrays.fill(taken, 0);
        Arrays.fill(rebates, 0);
        for (int heir = 0; heir < tierOf.length; heir++) {
            seat(heir);
        }
        long lowest = Long.MAX_VALUE;
        for (long rebate : rebates) {
            lowest = Math.min(lowest, rebate);
        }
        long slack = allPrices;
        for (int tier = 0; tier < seats.length; tier++) {
            rebates[tier] -= lowest;
            slack -= seats[tier] * rebates[tier];
        }
        for (int heir = 0; heir < tierOf.length; heir++) {
            least[heir] = Long.MAX_VALUE;
            for (int bits = options.tiers()[heir]; bits != 0; bits &= bits - 1) {
                int tier = Integer.numberOfTrailingZeros(bits);
                least[heir] = Math.min(least[heir], costs[heir][tier] - rebates[tier]);
            }
            slack -= least[heir];
        }
        return slack;
    }

    /** How much of the slack it takes to seat the heir in this tier. */
    long extra(int heir, int tier) {
        return costs[heir][tier] - rebates[tier] - least[heir];
    }

    void dropTiersBeyond(long slack) {
        for (int heir = 0; heir < tierOf.length; heir++) {
            for (int tier = 0; tier < seats.length; tier++) {
                if (extra(heir, tier) > slack) {
                    options.tiers()[heir] &= ~(1 << tier);
                }
            }
        }
    }

    /** Of the last call of {@link #slack}. */
    long work() {
        return work;
    }

    private long net(int heir, int tier) {
        return (options.mayTake(heir, tier) ? costs[heir][tier] : forbidden) - rebates[tier];
    }

    /** Dijkstra over the tiers, to the nearest free seat; each heir along the way moves on by one. */
    private void seat(int newcomer) {
        for (int tier = 0; tier < seats.length; tier++) {
            distance[tier] = net(newcomer, tier);
            entrant[tier] = newcomer;
        }
        int visited = 0;
        int tier = nearest(visited);
        while (taken[tier] == seats[tier]) {
            visited |= 1 << tier;
            for (int heir = 0; heir < newcomer; heir++) {
                if (tierOf[heir] == tier) {
                    offerMoves(heir, visited);
                }
            }
            tier = nearest(visited);
        }
        for (; visited != 0; visited &= visited - 1) {
            int full = Integer.numberOfTrailingZeros(visited);
            rebates[full] -= distance[tier] - distance[full];
        }
        taken[tier]++;
        while (entrant[tier] != newcomer) {
            int vacated = tierOf[entrant[tier]];
            tierOf[entrant[tier]] = tier;
            tier = vacated;
        }
        tierOf[newcomer] = tier;
    }

    private void offerMoves(int heir, int visited) {
        long base = distance[tierOf[heir]] - net(heir, tierOf[heir]);
        for (int bits = ~visited & ((1 << seats.length) - 1); bits != 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            if (base + net(heir, tier) < distance[tier]) {
                distance[tier] = base + net(heir, tier);
                entrant[tier] = heir;
            }
        }
        work += 20 + 4L * seats.length;
    }

    private int nearest(int visited) {
        int nearest = -1;
        for (int tier = 0; tier < seats.length; tier++) {
            if ((visited >> tier & 1) == 0
                    && (nearest < 0
                            || distance[tier] < distance[nearest]
                            || (distance[tier] == distance[nearest] && taken[tier] < seats[tier]))) {
                nearest = tier;
            }
        }
        return nearest;
    }
}
