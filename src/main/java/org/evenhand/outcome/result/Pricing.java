package org.evenhand.outcome.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.evenhand.estate.Estate;
import org.evenhand.fairness.Proportion;

/**
 * What the parts of an appraisal count for. They add up to the whole, each in the smallest coin of the currency.
 *
 * @param roundsDown for an estate that became final while each piece counted for its part rounded down to a hundredth.
 *     Its agreement keeps those figures.
 */
public record Pricing(long smallestCoin, boolean roundsDown) {
    public static Pricing of(Estate estate) {
        return new Pricing(estate.amounts().smallestCoin(), estate.piecesRoundedDown());
    }

    /** @param copies how many each receiver has; together they have them all */
    long[] split(long appraisal, long[] copies) {
        if (roundsDown) {
            long each = appraisal / Arrays.stream(copies).sum();
            return Arrays.stream(copies).map(count -> each * count).toArray();
        }
        long coin = appraisal % smallestCoin == 0 ? smallestCoin : 1;
        return Arrays.stream(Proportion.split(appraisal / coin, copies))
                .map(coins -> coins * coin)
                .toArray();
    }

    /** The unit in which these amounts are settled. */
    long coinFor(LongStream amounts) {
        return !roundsDown || amounts.allMatch(amount -> amount % smallestCoin == 0) ? smallestCoin : 1;
    }

    /** Only an appraisal with a fraction of a yen, say, needs this. The sum is rounded once, to the nearest coin. */
    static long[] inWholeCoins(long[] amounts, long coin) {
        if (Arrays.stream(amounts).allMatch(amount -> amount % coin == 0)) {
            return amounts;
        }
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
