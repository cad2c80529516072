package org.evenhand.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** One heir's cheapest bundles. Large values are counted in coarser units, rounded up, which only ever helps the heir. */
final class Knapsack {
    static final int USUAL_BITS = 11;
    static final int MOST_BITS = 17;
    static final int IMPOSSIBLE = 1 << 29;

    private static final long EXACT_WIDTH = 1 << 14;
    private static final long EXACT_CELLS = 1 << 23;

    /**
     * What one heir may choose from.
     *
     * @param offers by open item
     * @param needs by tier
     * @param ranges those that bind, for the open items
     * @param cap the most that the offers in a bundle may add up to; 0 if the table is not to keep any such limit
     */
    record Demand(long[] offers, long[] needs, long grain, List<CountRange> ranges, long cap) {}

    /**
     * Items of one size, of which a bundle has from least to most. An item that is in no range is a choice by itself.
     *
     * @param items positions among the open items, the cheapest first
     */
    private record Choice(int[] items, int size, int least, int most) {}

    private final int[] prices;
    private final List<Choice> choices = new ArrayList<>();
    private final int[] needs;

    /** If so, a cell stands for exactly so many units, and the top is the cap. If not, it stands for so many or more. */
    private final boolean capped;

    private final long unit;
    private final int top;
    private final int[] shifted;
    private final long[] cheapest;

    /** @param bits a table that cannot be exact has up to two to this power of units */
    Knapsack(Demand demand, int[] prices, int bits) {
        this.prices = prices;
        long[] offers = demand.offers();
        long grain = demand.grain();
        long count = Arrays.stream(offers).filter(offer -> offer > 0).count();
        long width = Arrays.stream(demand.needs()).max().orElseThrow() / grain;
        capped = demand.ranges().isEmpty()
                && width > 0
                && width <= demand.cap() / grain
                && isSmall(demand.cap() / grain, count);
        unit = isSmall(width, count)
                ? grain
                : grain * divideUp(width, Math.min(1L << bits, EXACT_CELLS / Math.max(1, count)));
        top = (int) (capped ? demand.cap() / grain : divideUp(width * grain, unit));
        needs = Arrays.stream(demand.needs())
                .mapToInt(need -> (int) divideUp(need, unit))
                .toArray();
        addChoices(demand);
        shifted = new int[top + 1];
        int[] row = nothingYet();
        choices.forEach(choice -> offer(row, choice));
        cheapest = Arrays.stream(needs)
                .mapToLong(need -> Arrays.stream(row, need, capped ? top + 1 : need + 1)
                        .min()
                        .orElseThrow())
                .toArray();
    }

    private static boolean isSmall(long width, long count) {
        return width <= EXACT_WIDTH && width * count <= EXACT_CELLS;
    }

    private void addChoices(Demand demand) {
        long[] offers = demand.offers().clone();
        for (CountRange range : demand.ranges()) {
            int[] members = IntStream.range(0, offers.length)
                    .filter(at -> offers[at] == range.value())
                    .boxed()
                    .sorted(Comparator.comparingInt(at -> prices[at]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            choices.add(new Choice(members, size(range.value()), range.least(), range.most()));
            Arrays.stream(members).forEach(at -> offers[at] = 0);
        }
        for (int at = 0; at < offers.length; at++) {
            if (offers[at] > 0) {
                choices.add(new Choice(new int[] {at}, size(offers[at]), 0, 1));
            }
        }
    }

    /** An offer or a need, in units. */
    int size(long offer) {
        return (int) Math.min(top, divideUp(offer, unit));
    }

    static long divideUp(long number, long divisor) {
        return divisor == 1 ? number : -Math.floorDiv(-number, divisor);
    }

    /** By tier; {@link #IMPOSSIBLE} or more if no bundle within the cap covers it. */
    long[] cheapest() {
        return cheapest.clone();
    }

    /**
     * Fills in, by open item, how much more than their cheapest choice the heir pays with it and without it. That is never
     * less than nothing, though a floor can put their cheapest choice above what the table finds.
     *
     * @param offset by tier, what turns the payment for a bundle into how much more that is
     */
    void extraCosts(int tiers, IntToLongFunction offset, long[] with, long[] without) {
        // before[i][n]: the least cost of n units from the choices before i.
        int[][] before = new int[choices.size() + 1][];
        before[0] = nothingYet();
        for (int index = 0; index < choices.size(); index++) {
            before[index + 1] = before[index].clone();
            offer(before[index + 1], choices.get(index));
        }
        // after[n]: the least that the later choices and that of a tier add, for an heir n units short of the top.
        int[] after = new int[top + 1];
        Arrays.fill(after, IMPOSSIBLE);
        for (int tier = 0; tier < needs.length; tier++) {
            for (int lack = 0; Case.has(tiers, tier) && lack <= top - needs[tier]; lack++) {
                after[lack] = Math.min(after[lack], (int) offset.applyAsLong(tier));
            }
        }
        for (int index = choices.size() - 1; index >= 0; index--) {
            extraCosts(choices.get(index), before[index], after, with, without);
            offer(after, choices.get(index));
        }
        Arrays.setAll(with, at -> Math.max(0, with[at]));
        Arrays.setAll(without, at -> Math.max(0, without[at]));
    }

    /** A bundle with so many of the items takes the cheapest. One that must differ trades its dearest, or the next in line. */
    private void extraCosts(Choice choice, int[] before, int[] after, long[] with, long[] without) {
        int[] items = choice.items();
        for (int at : items) {
            with[at] = IMPOSSIBLE;
            without[at] = IMPOSSIBLE;
        }
        long paid = 0;
        for (int count = 0; count <= choice.most(); count++) {
            paid += count == 0 ? 0 : prices[items[count - 1]];
            if (count < choice.least()) {
                continue;
            }
            long extra = paid + join(before, after, Math.max(0, top - count * choice.size()));
            for (int place = 0; place < items.length; place++) {
                int at = items[place];
                if (place < count) {
                    with[at] = Math.min(with[at], extra);
                    if (count < items.length) {
                        without[at] = Math.min(without[at], extra - prices[at] + prices[items[count]]);
                    }
                } else {
                    without[at] = Math.min(without[at], extra);
                    if (count > 0) {
                        with[at] = Math.min(with[at], extra + prices[at] - prices[items[count - 1]]);
                    }
                }
            }
        }
    }

    private int[] nothingYet() {
        int[] row = new int[top + 1];
        Arrays.fill(row, 1, row.length, IMPOSSIBLE);
        return row;
    }

    /** Written so that the JIT can vectorise it. */
    private void offer(int[] row, Choice choice) {
        for (int place = 0; place < choice.most(); place++) {
            int price = prices[choice.items()[place]];
            Arrays.fill(shifted, 0, choice.size(), capped ? IMPOSSIBLE : row[0]);
            System.arraycopy(row, 0, shifted, choice.size(), row.length - choice.size());
            if (place < choice.least()) {
                for (int units = 0; units < row.length; units++) {
                    row[units] = shifted[units] + price;
                }
            } else {
                for (int units = 0; units < row.length; units++) {
                    int gain = shifted[units] + price - row[units];
                    row[units] += gain & gain >> 31;
                }
            }
        }
    }

    /** The least cost of finding the given units, some before a choice and the rest after it. */
    private static long join(int[] before, int[] after, int units) {
        int least = Integer.MAX_VALUE;
        for (int early = 0; early <= units; early++) {
            least = Math.min(least, before[early] + after[units - early]);
        }
        return least;
    }
}
