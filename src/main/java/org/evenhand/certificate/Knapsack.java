package org.evenhand.certificate;

import java.util.Arrays;

/** One heir's cheapest bundles. Large values are counted in coarser units, rounded up, which only ever helps the heir. */
final class Knapsack {
    static final int USUAL_BITS = 11;
    static final int MOST_BITS = 17;

    private static final int IMPOSSIBLE = 1 << 29;
    private static final long EXACT_WIDTH = 1 << 14;
    private static final long EXACT_CELLS = 1 << 23;

    private final int[] prices;
    /** Positions among the open items of those that the heir may get. */
    private final int[] items;

    private final int[] sizes;
    private final int[] needs;
    private final int top;
    private final int[] shifted;
    private final long[] cheapest;

    /** @param bits a table that cannot be exact has up to two to this power of units */
    Knapsack(long[] offers, int[] prices, long[] needs, long grain, int bits) {
        this.prices = prices;
        int[] offered = new int[offers.length];
        int count = 0;
        for (int at = 0; at < offers.length; at++) {
            if (offers[at] > 0) {
                offered[count++] = at;
            }
        }
        items = Arrays.copyOf(offered, count);
        long width = Arrays.stream(needs).max().orElseThrow() / grain;
        boolean exact = width <= EXACT_WIDTH && width * count <= EXACT_CELLS;
        long unit = exact ? grain : grain * divideUp(width, Math.min(1L << bits, EXACT_CELLS / Math.max(1, count)));
        top = (int) divideUp(width * grain, unit);
        this.needs = new int[needs.length];
        Arrays.setAll(this.needs, tier -> (int) divideUp(needs[tier], unit));
        sizes = new int[count];
        Arrays.setAll(sizes, index -> (int) Math.min(top, divideUp(offers[items[index]], unit)));
        shifted = new int[top + 1];
        int[] row = nothingYet();
        for (int index = 0; index < count; index++) {
            offer(row, index);
        }
        cheapest = new long[needs.length];
        Arrays.setAll(cheapest, tier -> row[this.needs[tier]]);
    }

    static long divideUp(long number, long divisor) {
        return divisor == 1 ? number : -Math.floorDiv(-number, divisor);
    }

    /** By tier. */
    long[] cheapest() {
        return cheapest.clone();
    }

    /** Fills in, by open item, how much more than their cheapest choice the heir pays with it and without it. */
    void extraCosts(int tiers, long[] tierExtras, long[] with, long[] without) {
        // before[i][n]: the least cost of n units or more from the items before i.
        int[][] before = new int[items.length + 1][];
        before[0] = nothingYet();
        for (int index = 0; index < items.length; index++) {
            before[index + 1] = before[index].clone();
            offer(before[index + 1], index);
        }
        // after[n]: the least that the later items and the choice of a tier add, for an heir n units short of the top.
        int[] after = new int[top + 1];
        Arrays.fill(after, IMPOSSIBLE);
        for (int tier = 0; tier < needs.length; tier++) {
            for (int lack = 0; Case.has(tiers, tier) && lack <= top - needs[tier]; lack++) {
                after[lack] = Math.min(after[lack], (int) (tierExtras[tier] - cheapest[tier]));
            }
        }
        for (int index = items.length - 1; index >= 0; index--) {
            with[items[index]] = prices[items[index]] + join(before[index], after, top - sizes[index]);
            without[items[index]] = join(before[index], after, top);
            offer(after, index);
        }
    }

    private int[] nothingYet() {
        int[] row = new int[top + 1];
        Arrays.fill(row, 1, row.length, IMPOSSIBLE);
        return row;
    }

    /** row[n] = min(row[n], row[max(0, n - size)] + price), written so that the JIT can vectorise it. */
    private void offer(int[] row, int index) {
        int price = prices[items[index]];
        Arrays.fill(shifted, 0, sizes[index], row[0]);
        System.arraycopy(row, 0, shifted, sizes[index], row.length - sizes[index]);
        for (int units = 0; units < row.length; units++) {
            int gain = shifted[units] + price - row[units];
            row[units] += gain & gain >> 31;
        }
    }

    /** The least cost of finding the given units, some before an item and the rest after it. */
    private static long join(int[] before, int[] after, int units) {
        int least = Integer.MAX_VALUE;
        for (int early = 0; early <= units; early++) {
            least = Math.min(least, before[early] + after[units - early]);
        }

        return least;
    }
}
