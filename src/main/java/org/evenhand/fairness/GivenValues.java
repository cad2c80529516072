package org.evenhand.fairness;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** Turns an heir's numbers into their values under the second rule, in which equal numbers always stay equal. */
public final class GivenValues {
    /** Of the values of all lots together. */
    public static final long MAX_SUM = 60_000;

    private static final BigInteger USUAL_SUM = BigInteger.valueOf(10_000);

    /** The highest of the five ratings, in units of the lowest. */
    private static final BigInteger TOP_RATING = BigInteger.valueOf(30);

    private GivenValues() {}

    /**
     * The numbers made whole, in lowest terms. They are rounded, by one factor, only if they add up to more than 10,000
     * and are finer than the ratings, and never to less than the ratings' range. Whatever is wanted keeps at least 1.
     *
     * @param typed by lot, of at most {@link Problem#MAX_ITEMS} lots
     */
    public static long[] of(List<BigDecimal> typed) {
        List<BigInteger> exact = lowestTerms(Scaling.wholeNumbers(typed));
        BigInteger sum = exact.stream().reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger largest = exact.stream().reduce(BigInteger.ZERO, BigInteger::max);
        List<BigInteger> values = exact;
        if (sum.compareTo(USUAL_SUM) > 0 && largest.compareTo(TOP_RATING) > 0) {
            boolean keepsTheRange = largest.multiply(USUAL_SUM).compareTo(sum.multiply(TOP_RATING)) >= 0;
            values = lowestTerms(exact.stream()
                    .map(value -> keepsTheRange ? scaled(value, USUAL_SUM, sum) : scaled(value, TOP_RATING, largest))
                    .toList());
        }
        return values.stream().mapToLong(BigInteger::longValueExact).toArray();
    }

    private static BigInteger scaled(BigInteger value, BigInteger part, BigInteger whole) {
        BigInteger nearest = value.multiply(part).shiftLeft(1).add(whole).divide(whole.shiftLeft(1));
        return value.signum() == 0 ? value : nearest.max(BigInteger.ONE);
    }

    private static List<BigInteger> lowestTerms(List<BigInteger> numbers) {
        BigInteger common =
                numbers.stream().reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE);
        return numbers.stream().map(number -> number.divide(common)).toList();
    }
}
