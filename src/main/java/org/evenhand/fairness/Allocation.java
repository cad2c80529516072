package org.evenhand.fairness;

import java.util.Arrays;

/** Who gets each item. Immutable. */
public final class Allocation {
    public static final int NOBODY = -1;

    private final int[] owners;

    /** @param owners by item: an heir's index, or {@link #NOBODY} */
    public Allocation(int[] owners) {
        this.owners = owners.clone();
    }

    public int owner(int item) {
        return owners[item];
    }

    public int[] owners() {
        return owners.clone();
    }

    /** Each heir's own points for what they get. */
    public long[] totals(Problem problem) {
        long[] totals = new long[problem.heirs()];
        for (int item = 0; item < owners.length; item++) {
            if (owners[item] != NOBODY) {
                totals[owners[item]] += problem.value(owners[item], item);
            }
        }
        return totals;
    }

    /** Ascending. Of two allocations, the one whose sorted levels are lexicographically larger is the fairer. */
    public long[] sortedLevels(Problem problem) {
        long[] totals = totals(problem);
        long[] levels = new long[totals.length];
        Arrays.setAll(levels, heir -> problem.level(heir, totals[heir]));
        Arrays.sort(levels);
        return levels;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Allocation that && Arrays.equals(owners, that.owners);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(owners);
    }
}
