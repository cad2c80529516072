package org.evenhand.web.imports;

import java.util.stream.LongStream;

/**
 * Tells which of a list's figures are far from the rest. That catches misreadings which nobody has foreseen: two figures run
 * together, a date, or thousands taken for decimals.
 *
 * @param lowest the least that is in line
 * @param highest the most that is in line
 */
record OutOfLine(double lowest, double highest) {
    private static final int FEWEST = 3;

    /** A house has kettles and pianos, but with things of every price between them. A step this large has none. */
    private static final int GAP = 20;

    /** Trifles are common even in a short list, so the step down to one has to be larger. */
    private static final int GAP_BELOW = 100;

    private static final int FROM_THE_MIDDLE = 500;

    /** @param amounts those of 0 are passed over, since many things are worth nothing */
    static OutOfLine among(LongStream amounts) {
        double[] sorted =
                amounts.filter(amount -> amount > 0).sorted().asDoubleStream().toArray();
        if (sorted.length < FEWEST) {
            return new OutOfLine(0, Double.MAX_VALUE);
        }
        int last = sorted.length - 1;
        double lowest = sorted[last / 2] / FROM_THE_MIDDLE;
        double highest = sorted[last / 2] * FROM_THE_MIDDLE;
        // Only a quarter at either end can be the exception.
        for (int outside = 1; outside <= Math.max(1, sorted.length / 4); outside++) {
            if (sorted[last - outside + 1] >= GAP * sorted[last - outside]) {
                highest = Math.min(highest, GAP * sorted[last - outside] - 1);
            }
            if (sorted[outside] >= GAP_BELOW * sorted[outside - 1]) {
                lowest = Math.max(lowest, Math.floor(sorted[outside] / GAP_BELOW) + 1);
            }
        }
        return new OutOfLine(lowest, highest);
    }

    boolean isHigh(long amount) {
        return amount > highest;
    }

    boolean isLow(long amount) {
        return amount > 0 && amount < lowest;
    }
}
