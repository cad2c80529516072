package org.evenhand.fairness;

import java.math.BigInteger;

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
}
