package org.evenhand.fairness;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Splits a whole amount in proportion to claims, so that the whole parts add up exactly. */
final class LargestRemainder {
    private LargestRemainder() {}

    /** At least one claim is positive. Between equal remainders the larger claim wins, then the earlier one. */
    static long[] split(BigInteger amount, List<BigInteger> claims) {
        BigInteger allClaims = claims.stream().reduce(BigInteger.ZERO, BigInteger::add);
        long[] parts = new long[claims.size()];
        BigInteger[] remainders = new BigInteger[claims.size()];
        for (int i = 0; i < parts.length; i++) {
            BigInteger[] quota = amount.multiply(claims.get(i)).divideAndRemainder(allClaims);
            parts[i] = quota[0].longValueExact();
            remainders[i] = quota[1];
        }
        long leftOver = Arrays.stream(remainders)
                .reduce(BigInteger.ZERO, BigInteger::add)
                .divide(allClaims)
                .longValueExact();
        IntStream.range(0, parts.length)
                .boxed()
                .sorted(Comparator.<Integer, BigInteger>comparing(i -> remainders[i])
                        .thenComparing(claims::get)
                        .reversed())
                .limit(leftOver)
                .forEach(i -> parts[i]++);
        return parts;
    }
}
