package org.evenhand.fairness;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/** Turns an heir's numbers into their values from the second rule on, in which equal numbers always stay equal. */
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
        return within(USUAL_SUM, typed);
    }

    /**
     * The same, but in finer units where one thing outweighs all the others together, and the usual units would make
     * some of those equal. Finer units slow the search, and matter only to an heir who may lose that one thing.
     */
    public static long[] besideATreasure(List<BigDecimal> typed) {
        long[] usual = of(typed);
        BigDecimal sum = typed.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean hasTreasure =
                typed.stream().anyMatch(number -> number.add(number).compareTo(sum) > 0);
        boolean merges = Arrays.stream(usual).distinct().count() < new TreeSet<>(typed).size();
        // Rounding adds less than 1 for each wanted thing.
        long wanted = typed.stream().filter(number -> number.signum() > 0).count();
        return hasTreasure && merges ? within(BigInteger.valueOf(MAX_SUM - wanted), typed) : usual;
    }

    private static long[] within(BigInteger most, List<BigDecimal> typed) {
        List<BigInteger> exact = lowestTerms(Scaling.wholeNumbers(typed));
        BigInteger sum = exact.stream().reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger largest = exact.stream().reduce(BigInteger.ZERO, BigInteger::max);
        List<BigInteger> values = exact;
        if (sum.compareTo(most) > 0 && largest.compareTo(TOP_RATING) > 0) {
            boolean keepsTheRange = largest.multiply(most).compareTo(sum.multiply(TOP_RATING)) >= 0;
            values = lowestTerms(exact.stream()
                    .map(value -> keepsTheRange ? scaled(value, most, sum) : scaled(value, TOP_RATING, largest))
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
