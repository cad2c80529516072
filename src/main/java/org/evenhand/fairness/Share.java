package org.evenhand.fairness;

import java.math.BigInteger;

/** An heir's part of the estate: a positive fraction, always in lowest terms. */
public record Share(long numerator, long denominator) {
    public Share {
        if (numerator < 1 || denominator < 1) {
            throw new IllegalArgumentException("A share is a positive fraction.");
        }
        long common = BigInteger.valueOf(numerator)
                .gcd(BigInteger.valueOf(denominator))
                .longValueExact();
        numerator /= common;
        denominator /= common;
    }

    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }
}
