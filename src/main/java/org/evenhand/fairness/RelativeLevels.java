package org.evenhand.fairness;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Whole numbers that sort exactly as total ÷ divisor does: the sum over all heirs k of ⌊total × d(k) ÷ d(heir)⌋. It
 * depends on the quotient alone and never falls as that rises. And of two different quotients the higher one's own term
 * is its total, which the lower one's falls short of.
 */
final class RelativeLevels {
    private static final int MOST_REMEMBERED = 1 << 17;

    private final long[] divisors;

    /** By heir and total; 0 until it is worked out. Threads may each write an entry, and write the same. */
    private final AtomicLongArray[] known;

    RelativeLevels(long[] divisors, long[] highestTotals) {
        this.divisors = divisors;
        known = new AtomicLongArray[divisors.length];
        Arrays.setAll(known, heir -> new AtomicLongArray((int) Math.min(MOST_REMEMBERED, highestTotals[heir] + 1)));
    }

    /** @throws ArithmeticException if it does not fit a long */
    long of(int heir, long total) {
        if (total >= known[heir].length()) {
            return workedOut(heir, total);
        }
        long level = known[heir].getOpaque((int) total);
        if (level == 0) {
            level = workedOut(heir, total);
            known[heir].setOpaque((int) total, level);
        }
        return level;
    }

    private long workedOut(int heir, long total) {
        long level = 0;
        for (long divisor : divisors) {
            level = Math.addExact(level, Proportion.of(total, divisor, divisors[heir]));
        }
        return level;
    }
}
