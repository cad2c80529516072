package org.evenhand.proof.steering;

import java.util.Arrays;

/**
 * How easily one heir can make up for a split. Whoever has many items to shuffle finds another cover at the same cost, and a
 * split on them moves no bound. The splits that end a tree are on an heir with few ways to meet their need.
 *
 * <p>The form of the estimate was fitted to what splits really gained, on made-up estates.
 */
public final class Substitutes {
    /** Other fractional items of the same value undo a split far more surely than anything else does. */
    private static final double POWER_OF_LIKE_ITEMS = 2.2;

    private static final double LEAST_LIKE_ITEMS = 0.5;

    /** Ascending. What belongs to a value is kept at the place where a binary search finds it. */
    private final long[] values;

    private final double[] fractions;

    /** By place, the sum of the smaller values that the heir can take or leave almost for free. */
    private final double[] freeBelow;

    private final double ways;

    /**
     * The arrays are by the heir's open items.
     *
     * @param shares how much of each the fractional solution gives the heir
     * @param free whether both taking it and leaving it cost almost no slack
     * @param covers how many the fractional solution mixes for the heir
     */
    public Substitutes(long[] itemValues, double[] shares, boolean[] free, long covers) {
        values = itemValues.clone();
        Arrays.sort(values);
        fractions = new double[values.length];
        freeBelow = new double[values.length + 1];
        for (int index = 0; index < itemValues.length; index++) {
            int at = Arrays.binarySearch(values, itemValues[index]);
            fractions[at] += fraction(shares[index]);
            freeBelow[at + 1] += free[index] ? itemValues[index] : 0;
        }
        int freeValues = 0;
        for (int at = 1; at < freeBelow.length; at++) {
            freeValues += freeBelow[at] > 0 ? 1 : 0;
            freeBelow[at] += freeBelow[at - 1];
        }
        ways = (1.0 + freeValues) * (1 + covers);
    }

    /** From 0 for a whole number to 1 for one that is halfway between two. */
    private static double fraction(double share) {
        double part = share - Math.floor(share);
        return Math.sqrt(4 * part * (1 - part));
    }

    /** Higher for an heir with fewer ways to meet their need. */
    public double rigidity() {
        return 1 / ways;
    }

    /**
     * The same for a split on items of one value, which must be that of an open item.
     *
     * @param share of those items, in the fractional solution
     */
    public double rigidity(long value, double share) {
        int at = Arrays.binarySearch(values, value);
        double likeItems = Math.max(LEAST_LIKE_ITEMS, fractions[at] / Math.max(1e-9, fraction(share)));
        return Math.max(1, Math.ceil(share))
                / (StrictMath.pow(likeItems, POWER_OF_LIKE_ITEMS) * (1 + freeBelow[at] / value) * ways);
    }
}
