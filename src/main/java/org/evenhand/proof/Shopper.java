package org.evenhand.proof;

import java.util.Arrays;

/** One heir looking for the cheapest bundles that meet their needs: a covering knapsack, solved by table. */
final class Shopper {
    static final int IMPOSSIBLE = 1 << 29;

    // The certificate's format fixes these three.
    private static final long EXACT_WIDTH = 1 << 14;
    private static final long EXACT_CELLS = 1 << 23;
    private static final long COARSE_WIDTH = 1 << 11;

    private final int heir;
    private final Options options;
    private final int[] slots;
    private final int[] sizes;
    private final int[] needs;
    private final int top;
    /** Of the row for the first i items, only the cells from low[i] to high[i] can be part of a bundle. */
    private final int[] low;

    private final int[] high;
    /** By tier, the slots of the cheapest bundle, descending and ended by -1. */
    private final int[][] bundles;

    private long cells;

    Shopper(Remainder remainder, int heir) {
        this.heir = heir;
        options = remainder.options;
        slots = remainder.slots[heir];
        long grain = remainder.grains[heir];
        long width = remainder.mostNeeded[heir] / grain;
        boolean exact = width <= EXACT_WIDTH && width * slots.length <= EXACT_CELLS;
        long unit = exact ? grain : grain * divideUp(width, COARSE_WIDTH);
        top = (int) divideUp(remainder.mostNeeded[heir], unit);
        needs = new int[remainder.question.tiers()];
        bundles = new int[needs.length][];
        for (int tier = 0; tier < needs.length; tier++) {
            needs[tier] = (int) divideUp(remainder.needs[heir][tier], unit);
            bundles[tier] = new int[options.mayTake(heir, tier) ? slots.length + 1 : 0];
        }
        sizes = new int[slots.length];
        low = new int[slots.length + 1];
        high = new int[slots.length + 1];
        for (int index = 0; index < slots.length; index++) {
            sizes[index] = (int) Math.min(top, divideUp(remainder.offers[heir][index], unit));
            high[index + 1] = Math.min(top, high[index] + sizes[index]);
        }
        low[slots.length] = needs[Integer.numberOfTrailingZeros(options.tiers()[heir])];
        for (int index = slots.length - 1; index >= 0; index--) {
            low[index] = Math.max(0, low[index + 1] - sizes[index]);
            cells += high[index + 1] - low[index + 1] + 1;
        }
    }

    private static long divideUp(long number, long divisor) {
        return divisor == 1 ? number : (number + divisor - 1) / divisor;
    }

    /** Finds the cheapest bundle for each tier that the heir may take, and writes down its cost. */
    void shop(int[] prices, Table table, long[] costs) {
        int[][] rows = fill(prices, table);
        for (int bits = options.tiers()[heir]; bits != 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            int need = needs[tier];
            costs[tier] = rows[slots.length][need];
            int count = 0;
            for (int index = slots.length - 1; need > 0; index--) {
                if (need > high[index] || rows[index + 1][need] != rows[index][need]) {
                    bundles[tier][count++] = slots[index];
                    need -= sizes[index];
                }
            }
            bundles[tier][count] = -1;
        }
    }

    int[] bundle(int tier) {
        return bundles[tier];
    }

    /** Of one call of {@link #shop}. */
    long work() {
        return 30 + cells / 3 + slots.length * (50L + 2 * Integer.bitCount(options.tiers()[heir]));
    }

    /** What the checker will do for this heir, to price their bundles. */
    long checkerWork() {
        return (slots.length + 1L) * (top / 2 + 80);
    }

    /** rows[i][n] is the least cost of n units or more from the first i items. */
    private int[][] fill(int[] prices, Table table) {
        int[][] rows = table.rows(slots.length + 1, top + 1);
        rows[0][0] = 0;
        for (int index = 0; index < slots.length; index++) {
            int[] previous = rows[index];
            int[] row = rows[index + 1];
            int size = sizes[index];
            int from = low[index + 1];
            int to = high[index + 1] + 1;
            int firstShifted = Math.max(from, size);
            Arrays.fill(previous, high[index] + 1, to, IMPOSSIBLE);
            Arrays.fill(row, from, firstShifted, 0);
            System.arraycopy(previous, firstShifted - size, row, firstShifted, to - firstShifted);
            takeOrLeave(row, previous, prices[slots[index]], from, to);
        }
        return rows;
    }

    /**
     * taken = min(taken + price, left). Most time is spent here. Java 17 vectorises it, for five times the speed, only
     * with one index for both arrays and without Math.min.
     */
    private static void takeOrLeave(int[] taken, int[] left, int price, int from, int to) {
        for (int units = from; units < to; units++) {
            int gain = taken[units] + price - left[units];
            taken[units] = left[units] + (gain & gain >> 31);
        }
    }

    /** By index among the heir's slots, how much of the slack it takes to have the item, and to do without it. */
    void findExtras(int[] prices, Table table, Seating seating, int[] with, int[] without) {
        int[][] rows = fill(prices, table);
        // rest[n]: the least that the later items and the choice of a tier add, once the heir has n units.
        int[] rest = new int[top + 1];
        int[] restWith = new int[top + 1];
        Arrays.fill(rest, IMPOSSIBLE);
        for (int bits = options.tiers()[heir]; bits != 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            int charge = (int) (seating.extra(heir, tier) - seating.costs[heir][tier]);
            Arrays.fill(rest, needs[tier], top + 1, Math.min(charge, rest[needs[tier]]));
        }
        int[] cheapest = bundles[seating.tierOf[heir]];
        int next = 0;
        for (int index = slots.length - 1; index >= 0; index--) {
            int size = sizes[index];
            int price = prices[slots[index]];
            System.arraycopy(rest, size, restWith, 0, top + 1 - size);
            Arrays.fill(restWith, top + 1 - size, top + 1, rest[top]);
            // What the cheapest bundle itself does costs nothing extra.
            if (cheapest[next] == slots[index]) {
                next++;
                without[index] = leastSum(rows[index], rest, low[index], high[index] + 1);
            } else {
                with[index] = price + leastSum(rows[index], restWith, low[index], high[index] + 1);
            }
            takeOrLeave(restWith, rest, price, 0, top + 1);
            int[] spare = rest;
            rest = restWith;
            restWith = spare;
        }
    }

    private static int leastSum(int[] left, int[] right, int from, int to) {
        int least = 2 * IMPOSSIBLE;
        for (int units = from; units < to; units++) {
            if (left[units] + right[units] < least) {
                least = left[units] + right[units];
            }
        }
        return least;
    }

    /** Memory that all shoppers of one thread take turns with, so that it stays in the cache. */
    static final class Table {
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
