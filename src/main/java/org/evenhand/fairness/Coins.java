package org.evenhand.fairness;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Appraisals in the smallest coin of a currency, so that the parts of an amount add up to it and can be paid. */
public final class Coins {
    private Coins() {}

    /**
     * What each receiver's copies of one thing count for.
     *
     * @param copies how many each receiver has; together they have them all
     */
    public static long[] split(long appraisal, long[] copies, long smallestCoin) {
        long coin = appraisal % smallestCoin == 0 ? smallestCoin : 1;
        return Arrays.stream(Proportion.split(appraisal / coin, copies))
                .map(coins -> coins * coin)
                .toArray();
    }

    /** Only an appraisal with a fraction of a yen, say, needs this. The sum is rounded once, to the nearest coin. */
    public static long[] whole(long[] amounts, long coin) {
        long[] whole =
                Arrays.stream(amounts).map(amount -> amount / coin * coin).toArray();
        long coinsLeft = (Arrays.stream(amounts).map(amount -> amount % coin).sum() + coin / 2) / coin;
        IntStream.range(0, amounts.length)
                .boxed()
                .sorted(Comparator.comparingLong(at -> -(amounts[at] % coin)))
                .limit(coinsLeft)
                .forEach(at -> whole[at] += coin);
        return whole;
    }
}
