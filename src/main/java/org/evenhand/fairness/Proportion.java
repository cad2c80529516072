package org.evenhand.fairness;

import java.math.BigInteger;
import java.util.Arrays;

/** Scales a whole number exactly, where the product on the way may not fit a long. */
public final class Proportion {
    private Proportion() {}

    /**
     * ⌊number × part ÷ whole⌋, for numbers that are not negative.
     *
     * @throws ArithmeticException if the result does not fit a long
     */
    public static long of(long number, long part, long whole) {
        if (Math.multiplyHigh(number, part) == 0 && number * part >= 0) {
            return number * part / whole;
        }
        return BigInteger.valueOf(number)
                .multiply(BigInteger.valueOf(part))
                .divide(BigInteger.valueOf(whole))
                .longValueExact();
    }

    /** Whole parts of the amount, in proportion to the claims, that add up to it exactly. At least one claim is positive. */
    public static long[] split(long amount, long[] claims) {
        return LargestRemainder.split(
                BigInteger.valueOf(amount),
                Arrays.stream(claims).mapToObj(BigInteger::valueOf).toList());
    }
}
