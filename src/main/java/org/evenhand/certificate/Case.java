package org.evenhand.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.fairness.Problem;

/**
 * A set of allocations that is still to be ruled out.
 *
 * @param takers by item, a bit for each heir who may get it, and one for nobody
 * @param tiers by heir, a bit for each tier (distinct target) that they may be the one to reach
 * @param counts one for each split on a count that led here; never changed
 */
record Case(int[] takers, int[] tiers, List<CountRange> counts) {
    /** The certificate's format fixes this number, so it must not follow the product's own limit. */
    static final int MOST_HEIRS = 20;

    static final int NOBODY = 1 << MOST_HEIRS;

    static Case everything(Problem problem, int tierCount) {
        int[] takers = new int[problem.items()];
        Arrays.setAll(takers, item -> wanters(problem, item) | (mayBeLeftOver(problem, item) ? NOBODY : 0));
        int[] tiers = new int[problem.heirs()];
        Arrays.fill(tiers, (1 << tierCount) - 1);
        return new Case(takers, tiers, List.of());
    }

    /** An item cannot be left over if someone who wants it has room for it, whatever else they get. */
    private static boolean mayBeLeftOver(Problem problem, int item) {
        return IntStream.range(0, problem.heirs())
                .allMatch(heir ->
                        problem.value(heir, item) == 0 || problem.limits().covers(heir, item));
    }

    static int wanters(Problem problem, int item) {
        int wanters = 0;
        for (int heir = 0; heir < problem.heirs(); heir++) {
            wanters |= problem.value(heir, item) > 0 ? 1 << heir : 0;
        }
        return wanters;
    }

    static boolean has(int bits, int index) {
        return (bits >> index & 1) == 1;
    }

    Case copy() {
        return new Case(takers.clone(), tiers.clone(), counts);
    }

    /** A copy that also keeps this range. */
    Case within(CountRange range) {
        return new Case(
                takers.clone(),
                tiers.clone(),
                Stream.concat(counts.stream(), Stream.of(range)).toList());
    }

    /** The heir's ranges that bind, for the open items alone, by ascending value. */
    List<CountRange> ranges(Problem problem, int heir) {
        return counts.isEmpty()
                ? counts
                : counts.stream()
                        .filter(split -> split.heir() == heir)
                        .map(CountRange::value)
                        .sorted()
                        .distinct()
                        .map(value -> CountRange.in(this, problem, heir, value))
                        .filter(range -> range.binds(this, problem))
                        .map(range -> range.beyondHeld(this, problem))
                        .toList();
    }

    private List<CountRange> rangesAsIfOf(int owner, Problem problem, int heir) {
        return ranges(problem, heir).stream()
                .map(range -> new CountRange(owner, range.value(), range.least(), range.most()))
                .toList();
    }

    boolean isEmpty() {
        return Arrays.stream(takers).anyMatch(bits -> bits == 0)
                || Arrays.stream(tiers).anyMatch(bits -> bits == 0);
    }

    int[] openItems() {
        int[] open = new int[takers.length];
        int count = 0;
        for (int item = 0; item < takers.length; item++) {
            if (Integer.bitCount(takers[item]) > 1) {
                open[count++] = item;
            }
        }
        return Arrays.copyOf(open, count);
    }

    /** By heir, their points for the items that nobody else may get. */
    long[] held(Problem problem) {
        long[] held = new long[tiers.length];
        for (int item = 0; item < takers.length; item++) {
            if (Integer.bitCount(takers[item]) == 1 && takers[item] != NOBODY) {
                int heir = Integer.numberOfTrailingZeros(takers[item]);
                held[heir] += problem.value(heir, item);
            }
        }
        return held;
    }

    /** The heir's points for an open item, or zero if they may not get it. */
    long offer(Problem problem, int heir, int item) {
        return has(takers[item], heir) ? problem.value(heir, item) : 0;
    }

    /**
     * The rest of this case once "the heir gets the item" is ruled out. That also rules out its mirror images: any heir
     * who could swap places with this one getting any item that could swap places with this one.
     */
    Case without(Problem problem, int heir, int item) {
        int[] open = openItems();
        long[] held = held(problem);
        SpareCapacity spare = new SpareCapacity(problem, this);
        int twins = 0;
        for (int other = 0; other < tiers.length; other++) {
            boolean same = problem.areMeasuredAlike(other, heir)
                    && tiers[other] == tiers[heir]
                    && held[other] == held[heir]
                    && spare.areAlike(other, heir);
            for (int at = 0; same && at < open.length; at++) {
                same = offer(problem, other, open[at]) == offer(problem, heir, open[at]);
            }
            same = same && rangesAsIfOf(heir, problem, other).equals(ranges(problem, heir));
            twins |= same ? 1 << other : 0;
        }
        Case rest = copy();
        for (int other : open) {
            boolean same = takers[other] == takers[item];
            for (int anyone = 0; same && anyone < tiers.length; anyone++) {
                same = !has(takers[item], anyone)
                        || (problem.value(anyone, other) == problem.value(anyone, item)
                                && problem.limits().group(anyone, other)
                                        == problem.limits().group(anyone, item)
                                && problem.limits().amount(anyone, other)
                                        == problem.limits().amount(anyone, item));
            }
            rest.takers[other] &= same ? ~twins : ~0;
        }
        return rest;
    }
}
