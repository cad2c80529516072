package org.evenhand.record;

/** The limits of version 1. They are part of the format, so they stay as they are when the product's limits change. */
final class FirstLimits {
    static final int MOST_HEIRS = 20;
    static final int MOST_ITEMS = 2_000;
    static final long HEAVIEST_WEIGHT = 1_000_000;
    static final long DEAREST_APPRAISAL = 100_000_000_000L;

    private FirstLimits() {}

    static int budget(int lots) {
        return lots > 100 ? 10_000 : 1_000;
    }
}
