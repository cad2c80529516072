package org.evenhand.fairness;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Puts every heir's values on one budget. Without it, writing small numbers would win items. */
public final class Scaling {
    private Scaling() {}

    /** The points that each heir has in an estate of this many items. */
    public static int budget(int items) {
        return items > 100 ? 10_000 : 1_000;
    }

    /**
     * Whole points in proportion to the typed values, which add up to the budget unless all are zero. Zero stays zero,
     * anything else gets at least one point, and a larger value never gets fewer points than a smaller one.
     */
    public static long[] toBudget(List<BigDecimal> typed, int budget) {
        List<BigInteger> claims = wholeNumbers(typed);
        List<Integer> wanted = IntStream.range(0, claims.size())
                .filter(item -> claims.get(item).signum() > 0)
                .boxed()
                .sorted(Comparator.comparing(claims::get))
                .toList();
        if (wanted.size() > budget) {
            throw new IllegalArgumentException("The budget must allow one point for each wanted item.");
        }
        if (wanted.isEmpty()) {
            return new long[claims.size()];
        }
        // Smallest first, an item worth less than a point takes one point and leaves the proportional split.
        BigInteger claimed = claims.stream().reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger available = BigInteger.valueOf(budget);
        for (int item : wanted) {
            if (claims.get(item).multiply(available).compareTo(claimed) >= 0) {
                break;
            }
            claimed = claimed.subtract(claims.set(item, BigInteger.ZERO));
            available = available.subtract(BigInteger.ONE);
        }
        long[] points = LargestRemainder.split(available, claims);
        wanted.forEach(item -> points[item] = Math.max(1, points[item]));
        return points;
    }

    static List<BigInteger> wholeNumbers(List<BigDecimal> typed) {
        int decimals = typed.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        List<BigInteger> whole = new ArrayList<>();
        for (BigDecimal value : typed) {
            if (value.signum() < 0) {
                throw new IllegalArgumentException("A value cannot be negative.");
            }
            whole.add(value.setScale(decimals).unscaledValue());
        }
        return whole;
    }
}
