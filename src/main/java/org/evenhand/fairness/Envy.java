package org.evenhand.fairness;

import java.math.BigInteger;

/**
 * How one heir sees another's bundle. It rests on that heir's points alone, so showing it to them discloses nothing.
 *
 * @param otherBundleValue what the other's items are worth in this heir's points
 * @param envies whether that bundle, for the other's share, is worth more than this heir's own for theirs
 * @param endsWithoutItem the item whose removal from the other bundle ends the envy; -1 if there is no envy, or if no
 *     single item ends it
 */
public record Envy(long otherBundleValue, boolean envies, int endsWithoutItem) {
    public static Envy of(long[] ownPoints, int[] owners, int heir, int other, long ownWeight, long otherWeight) {
        long own = 0;
        long theirs = 0;
        int dearest = -1;
        for (int item = 0; item < owners.length; item++) {
            if (owners[item] == heir) {
                own += ownPoints[item];
            }
            if (owners[item] == other) {
                theirs += ownPoints[item];
                if (dearest < 0 || ownPoints[item] > ownPoints[dearest]) {
                    dearest = item;
                }
            }
        }
        BigInteger ownSide = times(own, otherWeight);
        boolean envies = times(theirs, ownWeight).compareTo(ownSide) > 0;
        boolean ends = envies && times(theirs - ownPoints[dearest], ownWeight).compareTo(ownSide) <= 0;
        return new Envy(theirs, envies, ends ? dearest : -1);
    }

    private static BigInteger times(long points, long weight) {
        return BigInteger.valueOf(points).multiply(BigInteger.valueOf(weight));
    }
}
