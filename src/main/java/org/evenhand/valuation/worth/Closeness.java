package org.evenhand.valuation.worth;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The steps in which an heir says how much a thing means beside their first favourite, in percent of that. */
public final class Closeness {
    /** From "just as much" down. */
    public static final List<Double> STEPS =
            List.of(100.0, 80.0, 65.0, 50.0, 33.0, 20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1);

    public static final double FIRST = 100;

    /** A sheet or a correction can go below the lowest step, as far as this. */
    public static final double LEAST = 0.001;

    private static final MathContext DIGITS = new MathContext(4);

    private Closeness() {}

    /** The place of the step that is off by the smallest factor. */
    public static int nearestStep(double percent) {
        return IntStream.range(0, STEPS.size())
                .boxed()
                .min(Comparator.comparingDouble(step -> Math.abs(Math.log(STEPS.get(step) / percent))))
                .orElseThrow();
    }

    /** Within the range, and without the noise of binary fractions. */
    public static BigDecimal exact(double percent) {
        return new BigDecimal(Math.max(LEAST, Math.min(FIRST, percent)), DIGITS).stripTrailingZeros();
    }
}
