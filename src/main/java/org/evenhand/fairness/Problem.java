package org.evenhand.fairness;

import java.util.Arrays;

/** What each heir's points are for each item, and each heir's share as a whole weight. Immutable. */
public final class Problem {
    public static final int MAX_HEIRS = 20;
    public static final int MAX_ITEMS = 2_000;
    public static final long MAX_VALUE = 1_000_000_000L;

    private final long[][] values;
    private final long[] weights;
    private final long levelFactor;

    /**
     * @param values by heir, then by item
     * @param weights by heir; only their ratios matter
     * @throws IllegalArgumentException if a value is not from 0 to {@link #MAX_VALUE}, which keeps every sum in a long
     * @throws ArithmeticException if a level would not fit a long
     */
    public Problem(long[][] values, long[] weights) {
        if (values.length == 0 || values.length != weights.length) {
            throw new IllegalArgumentException("A problem needs at least one heir, and one weight for each.");
        }
        this.values = Arrays.stream(values).map(long[]::clone).toArray(long[][]::new);
        this.weights = weights.clone();
        long heaviest = Arrays.stream(weights).max().orElseThrow();
        this.levelFactor = Math.multiplyExact(heaviest, heaviest);
        for (int heir = 0; heir < heirs(); heir++) {
            if (weights[heir] < 1
                    || values[heir].length != items()
                    || Arrays.stream(values[heir]).anyMatch(value -> value < 0 || value > MAX_VALUE)) {
                throw new IllegalArgumentException(
                        "Each heir needs a positive weight, and a value from 0 to " + MAX_VALUE + " for each item.");
            }
            level(heir, sum(heir));
        }
    }

    public static Problem withEqualShares(long[][] values) {
        long[] weights = new long[values.length];
        Arrays.fill(weights, 1);
        return new Problem(values, weights);
    }

    public int heirs() {
        return values.length;
    }

    public int items() {
        return values[0].length;
    }

    public long value(int heir, int item) {
        return values[heir][item];
    }

    public long weight(int heir) {
        return weights[heir];
    }

    /** All of one heir's points. */
    public long sum(int heir) {
        return Arrays.stream(values[heir]).sum();
    }

    /**
     * A whole number that sorts exactly as total ÷ share does, ties included: two different quotients are at least 1/W²
     * apart when no weight exceeds W. With equal shares it is the total itself.
     */
    public long level(int heir, long total) {
        return Math.multiplyExact(total, levelFactor) / weights[heir];
    }
}
