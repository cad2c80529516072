package org.evenhand.proof.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.proof.core.Quota;

/**
 * What a {@link Quota} still asks of the open items at a node. Its members all have one value to the heir, so a cheapest
 * cover always takes the cheapest of them, and a knapsack can keep the quota exactly.
 */
final class OpenQuota {
    final long value;
    final int least;
    final int most;

    /** Indices among the heir's slots; the cheapest first, once {@link #sortByCost} has run. */
    final int[] members;

    private final int[] costs;

    private OpenQuota(long value, int least, int most, int[] members) {
        this.value = value;
        this.least = Math.max(0, least);
        this.most = Math.min(most, members.length);
        this.members = members;
        costs = new int[members.length];
    }

    /** Those of the heir's quotas that still rule something out, by ascending value. */
    static List<OpenQuota> of(Subproblem subproblem, int heir) {
        long[] values = subproblem.values[heir];
        List<OpenQuota> open = new ArrayList<>();
        for (Quota quota : subproblem.domains.quotas()) {
            if (quota.heir() == heir) {
                int held = subproblem.countHeld(heir, quota.value());
                int[] members = IntStream.range(0, values.length)
                        .filter(index -> values[index] == quota.value())
                        .toArray();
                if (quota.least() > held || quota.most() < held + members.length) {
                    open.add(new OpenQuota(quota.value(), quota.least() - held, quota.most() - held, members));
                }
            }
        }
        return open;
    }

    boolean isImpossible() {
        return least > most;
    }

    /** The points of the members that the heir cannot have. */
    long forgone() {
        return value * (members.length - most);
    }

    /** For two heirs who may get the same items at the same values. */
    boolean isLike(OpenQuota other) {
        return value == other.value && least == other.least && most == other.most;
    }

    /**
     * By insertion, since the multipliers move little from one call to the next. Returns what the members cost that the
     * heir must take.
     */
    int sortByCost(int[] multipliers, int[] slots) {
        for (int next = 0; next < members.length; next++) {
            int member = members[next];
            int cost = multipliers[slots[member]];
            int at = next;
            for (; at > 0 && costs[at - 1] > cost; at--) {
                members[at] = members[at - 1];
                costs[at] = costs[at - 1];
            }
            members[at] = member;
            costs[at] = cost;
        }
        return Arrays.stream(costs, 0, least).sum();
    }

    /**
     * Works out each member's penalties. To force one in, it takes the place of the dearest that is taken; to force one
     * out, the cheapest that is left takes its place.
     *
     * @param byCount from {@link #least} on, the penalty for taking so many, without the cost of those beyond the least
     */
    void computePenalties(int[] byCount, int[] with, int[] without) {
        long[] penalties = new long[members.length + 1];
        Arrays.fill(penalties, 4L * CoveringKnapsack.INFINITY);
        long beyondLeast = 0;
        for (int count = least; count <= most; count++) {
            beyondLeast += count == least ? 0 : costs[count - 1];
            penalties[count] = byCount[count - least] + beyondLeast;
        }
        long takingFewer = CoveringKnapsack.INFINITY;
        long makingWay = CoveringKnapsack.INFINITY;
        for (int place = 0; place < members.length; place++) {
            takingFewer = Math.min(takingFewer, penalties[place]);
            makingWay = place == 0 ? makingWay : Math.min(makingWay, penalties[place] - costs[place - 1]);
            without[members[place]] = (int) takingFewer;
            with[members[place]] = (int) (makingWay + costs[place]);
        }
        long takingIt = CoveringKnapsack.INFINITY;
        long replacing = 2L * CoveringKnapsack.INFINITY;
        for (int place = members.length - 1; place >= 0; place--) {
            takingIt = Math.min(takingIt, penalties[place + 1]);
            replacing = place + 1 == members.length
                    ? replacing
                    : Math.min(replacing, penalties[place + 1] + costs[place + 1]);
            with[members[place]] = (int) Math.min(with[members[place]], takingIt);
            without[members[place]] = (int) Math.min(without[members[place]], replacing - costs[place]);
        }
    }
}
