package org.evenhand.proof.tree;

import java.util.HashMap;
import java.util.Map;
import org.evenhand.fairness.Limits;

/**
 * The open items of a subproblem, in classes of those that could swap places. Some best multipliers are equal within a
 * class, so the bundle method keeps them so, and counts how many of a class are chosen and not which.
 */
final class Orbits {
    /** By slot, the first slot of its class. */
    final int[] first;

    /** By slot, the next slot of its class, or -1. */
    final int[] next;

    /** By the first slot of a class. */
    final int[] sizes;

    Orbits(Subproblem subproblem) {
        int[] items = subproblem.openItems;
        long[] hashes = hashes(subproblem);
        first = new int[items.length];
        next = new int[items.length];
        sizes = new int[items.length];
        Map<Long, Integer> latest = new HashMap<>(2 * items.length);
        for (int slot = 0; slot < items.length; slot++) {
            Integer earlier = latest.put(hashes[slot], slot);
            first[slot] = slot;
            next[slot] = -1;
            if (earlier != null && subproblem.areTwinItems(items[earlier], items[slot])) {
                first[slot] = first[earlier];
                next[earlier] = slot;
            }
            sizes[first[slot]]++;
        }
    }

    private static long[] hashes(Subproblem subproblem) {
        Limits limits = subproblem.query.problem.limits();
        long[] hashes = new long[subproblem.openItems.length];
        for (int heir = 0; heir < subproblem.heirs(); heir++) {
            for (int index = 0; index < subproblem.slots[heir].length; index++) {
                int slot = subproblem.slots[heir][index];
                int item = subproblem.openItems[slot];
                long own = (subproblem.values[heir][index] * 31 + heir) * 4099 + limits.group(heir, item);
                hashes[slot] = ((hashes[slot] + own) * 0x9E3779B97F4A7C15L + limits.amount(heir, item)) * 1_000_003;
            }
        }
        return hashes;
    }

    /** Replaces each slot's number by the mean of its class. */
    void average(double[] bySlot) {
        for (int slot = 0; slot < first.length; slot++) {
            if (sizes[slot] > 1) {
                double sum = 0;
                for (int member = slot; member >= 0; member = next[member]) {
                    sum += bySlot[member];
                }
                for (int member = slot; member >= 0; member = next[member]) {
                    bySlot[member] = sum / sizes[slot];
                }
            }
        }
    }
}
