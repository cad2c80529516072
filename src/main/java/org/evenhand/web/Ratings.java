package org.evenhand.web;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.estate.Lot;
import org.evenhand.fairness.Problem;
import org.evenhand.text.Texts;

/** The five one-tap ratings and the numbers they stand for. */
final class Ratings {
    private static final List<Integer> STEPS = List.of(0, 1, 3, 10, 30);
    private static final int MIDDLE_STEP = 3;
    private static final long USUAL_UNIT = 10;
    private static final long LARGEST_UNIT = Problem.MAX_VALUE / 100;

    private Ratings() {}

    /** The middle rating is near the typical appraisal, so that taps and appraised values can be mixed. */
    static List<Choice> of(List<Lot> lots) {
        long[] appraisals = lots.stream()
                .flatMapToLong(lot -> lot.appraisal().stream())
                .filter(amount -> amount > 0)
                .sorted()
                .toArray();
        long unit = appraisals.length == 0
                ? USUAL_UNIT
                : roundNumber(appraisals[appraisals.length / 2] / 100 / MIDDLE_STEP);
        return IntStream.range(0, STEPS.size())
                .mapToObj(step -> Choice.of(STEPS.get(step) * unit, Texts.get("rating_" + step)))
                .toList();
    }

    private static long roundNumber(long number) {
        return new BigDecimal(Math.max(1, Math.min(LARGEST_UNIT, number)))
                .round(new MathContext(1))
                .longValueExact();
    }
}
