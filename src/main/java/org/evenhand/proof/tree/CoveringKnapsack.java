package org.evenhand.proof.tree;

import java.util.Arrays;

/**
 * One heir's part of the Lagrangian relaxation: the cheapest set of items that covers each of their needs, by dynamic
 * programming.
 */
final class CoveringKnapsack {
    static final int INFINITY = 1 << 29;

    // The certificate's format fixes these two.
    private static final long EXACT_WIDTH = 1 << 14;
    private static final long EXACT_CELLS = 1 << 23;

    private final int heir;
    private final Domains domains;
    private final int[] slots;
    private final int[] sizes;
    private final int[] needs;
    private final int maxNeed;
    private final boolean exact;
    private final long unit;
    private final int[] openItems;
    /** Of the row for the first i items, only the cells from low[i] to high[i] can be part of a cover. */
    private final int[] low;

    private final int[] high;
    /** By tier, the slots of the cheapest cover, descending and ended by -1. */
    private final int[][] covers;

    private long cells;

    CoveringKnapsack(Subproblem subproblem, int heir) {
        this.heir = heir;
        domains = subproblem.domains;
        slots = subproblem.slots[heir];
        long gcd = subproblem.grains[heir];
        long width = subproblem.maxNeeds[heir] / gcd;
        exact = width <= EXACT_WIDTH && width * slots.length <= EXACT_CELLS;
        openItems = subproblem.openItems;
        long coarseWidth = Math.min(1L << domains.tableWidth().bits, EXACT_CELLS / Math.max(1, slots.length));
        unit = exact ? gcd : gcd * divideUp(width, coarseWidth);
        maxNeed = (int) divideUp(subproblem.maxNeeds[heir], unit);
        needs = new int[subproblem.query.targetCount()];
        covers = new int[needs.length][];
        for (int tier = 0; tier < needs.length; tier++) {
            needs[tier] = (int) divideUp(subproblem.needs[heir][tier], unit);
            covers[tier] = new int[domains.allowsTier(heir, tier) ? slots.length + 1 : 0];
        }
        sizes = new int[slots.length];
        low = new int[slots.length + 1];
        high = new int[slots.length + 1];
        for (int index = 0; index < slots.length; index++) {
            sizes[index] = size(subproblem.values[heir][index]);
            high[index + 1] = Math.min(maxNeed, high[index] + sizes[index]);
        }
        low[slots.length] = needs[Integer.numberOfTrailingZeros(domains.tierDomains()[heir])];
        for (int index = slots.length - 1; index >= 0; index--) {
            low[index] = Math.max(0, low[index + 1] - sizes[index]);
            cells += high[index + 1] - low[index + 1] + 1;
        }
    }

    private static long divideUp(long number, long divisor) {
        return divisor == 1 ? number : (number + divisor - 1) / divisor;
    }

    /** Finds the cheapest cover for each tier in the heir's domain, and writes down its cost. */
    void solve(int[] multipliers, Scratch scratch, long[] costs) {
        int[][] rows = fill(multipliers, scratch);
        for (int bits = domains.tierDomains()[heir]; bits != 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            int need = needs[tier];
            costs[tier] = rows[slots.length][need];
            int count = 0;
            for (int index = slots.length - 1; need > 0; index--) {
                if (need > high[index] || rows[index + 1][need] != rows[index][need]) {
                    covers[tier][count++] = slots[index];
                    need -= sizes[index];
                }
            }
            covers[tier][count] = -1;
        }
    }

    /** The items of the cheapest cover for this tier, in the latest solution. */
    int[] cover(int tier) {
        int count = 0;
        while (covers[tier][count] >= 0) {
            count++;
        }
        int[] items = new int[count];
        for (int at = 0; at < count; at++) {
            items[at] = openItems[covers[tier][at]];
        }
        return items;
    }

    boolean isExact() {
        return exact;
    }

    /** In the table's units. */
    int size(long value) {
        return (int) Math.min(maxNeed, divideUp(value, unit));
    }

    /** A bit for each of the heir's tiers that so many units meet. */
    int tiersMetBy(long units) {
        int met = 0;
        for (int tier = 0; tier < needs.length; tier++) {
            met |= needs[tier] <= units ? 1 << tier : 0;
        }
        return met & domains.tierDomains()[heir];
    }

    /** Of one call of {@link #solve}. */
    long work() {
        return 30 + cells / 3 + slots.length * (50L + 2 * Integer.bitCount(domains.tierDomains()[heir]));
    }

    /** What the checker will do to solve this knapsack. */
    long checkerWork() {
        return (slots.length + 1L) * (maxNeed / 2 + 80);
    }

    /** rows[i][n] is the least cost of n units or more from the first i items. */
    private int[][] fill(int[] multipliers, Scratch scratch) {
        int[][] rows = scratch.rows(slots.length + 1, maxNeed + 1);
        rows[0][0] = 0;
        for (int index = 0; index < slots.length; index++) {
            int[] previous = rows[index];
            int[] row = rows[index + 1];
            int size = sizes[index];
            int from = low[index + 1];
            int to = high[index + 1] + 1;
            int firstShifted = Math.max(from, size);
            Arrays.fill(previous, high[index] + 1, to, INFINITY);
            Arrays.fill(row, from, firstShifted, 0);
            System.arraycopy(previous, firstShifted - size, row, firstShifted, to - firstShifted);
            relaxRow(row, previous, multipliers[slots[index]], from, to);
        }
        return rows;
    }

    /**
     * taken = min(taken + multiplier, left). Most time is spent here. Java 17 vectorises it, for five times the speed,
     * only with one index for both arrays and without Math.min.
     */
    private static void relaxRow(int[] taken, int[] left, int multiplier, int from, int to) {
        for (int units = from; units < to; units++) {
            int gain = taken[units] + multiplier - left[units];
            taken[units] = left[units] + (gain & gain >> 31);
        }
    }

    /**
     * By index among the heir's slots, how much of the slack it takes to force the item in, and to force it out. Of a
     * penalty above the slack, only that much is exact.
     */
    void computePenalties(
            int[] multipliers, Scratch scratch, TierAssignment assignment, long slack, int[] with, int[] without) {
        int[][] rows = fill(multipliers, scratch);
        // backward[n]: the least that the later items and the choice of a tier add, once the heir has n units.
        int[] backward = new int[maxNeed + 1];
        int[] backwardWith = new int[maxNeed + 1];
        Arrays.fill(backward, INFINITY);
        for (int bits = domains.tierDomains()[heir]; bits != 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            int tierCost = (int) (assignment.reducedCost(heir, tier) - assignment.costs[heir][tier]);
            Arrays.fill(backward, needs[tier], maxNeed + 1, Math.min(tierCost, backward[needs[tier]]));
        }
        int[] cheapest = covers[assignment.tierOf[heir]];
        int next = 0;
        // Only the cells from first to last lie on a cover within the slack.
        int first = low[slots.length];
        int last = maxNeed;
        for (int index = slots.length - 1; index >= 0; index--) {
            int size = sizes[index];
            int multiplier = multipliers[slots[index]];
            int from = Math.max(low[index], first - size);
            int to = Math.min(high[index], last) + 1;
            int atTop = last == maxNeed ? backward[maxNeed] : INFINITY;
            int shiftedTo = Math.max(from, Math.min(to, last + 1 - size));
            System.arraycopy(backward, Math.min(maxNeed, from + size), backwardWith, from, shiftedTo - from);
            Arrays.fill(backwardWith, shiftedTo, to, atTop);
            Arrays.fill(backward, Math.min(from, first), first, INFINITY);
            // What the cheapest cover itself does has no penalty.
            if (cheapest[next] == slots[index]) {
                next++;
                without[index] = leastSum(rows[index], backward, from, to);
            } else {
                with[index] = multiplier + leastSum(rows[index], backwardWith, from, to);
            }
            relaxRow(backwardWith, backward, multiplier, from, to);
            int[] spare = backward;
            backward = backwardWith;
            backwardWith = spare;
            for (first = from; first < to - 1 && rows[index][first] + backward[first] > slack; ) {
                first++;
            }
            for (last = to - 1; last > first && rows[index][last] + backward[last] > slack; ) {
                last--;
            }
        }
    }

    private static int leastSum(int[] left, int[] right, int from, int to) {
        int least = 2 * INFINITY;
        for (int units = from; units < to; units++) {
            least = Math.min(least, left[units] + right[units]);
        }
        return least;
    }

    /** Memory that all knapsacks of one thread take turns with, so that it stays in the cache. */
    static final class Scratch {
        private int[][] rows = new int[0][];
        private int width;

        int[][] rows(int count, int wanted) {
            if (count > rows.length || wanted > width) {
                boolean fits = (long) Math.max(count, rows.length) * Math.max(wanted, width) <= EXACT_CELLS;
                width = fits ? Math.max(wanted, width) : wanted;
                rows = new int[fits ? Math.max(count, rows.length) : count][width];
            }
            return rows;
        }
    }
}
