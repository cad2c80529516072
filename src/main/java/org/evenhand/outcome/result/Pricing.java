package org.evenhand.outcome.result;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.evenhand.estate.Estate;
import org.evenhand.fairness.Coins;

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
    public long[] split(long appraisal, long[] copies) {
        if (roundsDown) {
            long each = appraisal / Arrays.stream(copies).sum();
            return Arrays.stream(copies).map(count -> each * count).toArray();
        }
        return Coins.split(appraisal, copies, smallestCoin);
    }

    /** The unit in which these amounts are settled. */
    long coinFor(LongStream amounts) {
        return !roundsDown || amounts.allMatch(amount -> amount % smallestCoin == 0) ? smallestCoin : 1;
    }
}
