package org.evenhand.fairness;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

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

    /** With limits, the other's bundle counts for the best part of it that this heir could take. */
    public static Envy of(
            long[] ownValues,
            List<Limit> ownLimits,
            int[] owners,
            int heir,
            int other,
            long ownWeight,
            long otherWeight) {
        if (ownLimits.isEmpty()) {
            return of(ownValues, owners, heir, other, ownWeight, otherWeight);
        }
        long own = IntStream.range(0, owners.length)
                .filter(item -> owners[item] == heir)
                .mapToLong(item -> ownValues[item])
                .sum();
        LongPredicate beatsOwn = value -> times(value, ownWeight).compareTo(times(own, otherWeight)) > 0;
        long[] bundle = new long[owners.length];
        Arrays.setAll(bundle, item -> owners[item] == other ? ownValues[item] : 0);
        long theirs = Reach.of(bundle, ownLimits);
        if (!beatsOwn.test(theirs)) {
            return new Envy(theirs, false, -1);
        }
        int endsWithout = IntStream.range(0, owners.length)
                .filter(item -> !beatsOwn.test(theirs - bundle[item]))
                .boxed()
                .sorted(Comparator.comparingLong(item -> -bundle[item]))
                .filter(item -> !beatsOwn.test(Reach.of(without(bundle, item), ownLimits)))
                .findFirst()
                .orElse(-1);
        return new Envy(theirs, true, endsWithout);
    }

    private static long[] without(long[] values, int item) {
        long[] rest = values.clone();
        rest[item] = 0;
        return rest;
    }

    private static BigInteger times(long points, long weight) {
        return BigInteger.valueOf(points).multiply(BigInteger.valueOf(weight));
    }
}
