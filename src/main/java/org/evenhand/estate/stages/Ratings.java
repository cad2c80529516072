package org.evenhand.estate.stages;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.fairness.Problem;

/** The unit of the five one-tap ratings. */
final class Ratings {
    private static final long USUAL_UNIT = 10;

    private static final int MIDDLE_STEP = 3;
    private static final long LARGEST_UNIT = Problem.MAX_VALUE / 100;

    private Ratings() {}

    /** Puts the middle rating near the typical appraisal, so that taps and appraised values can be mixed. */
    static long unitFor(List<ListedLot> lots, Amounts amounts) {
        long[] appraisals = lots.stream()
                .flatMapToLong(lot -> lot.appraisal().stream())
                .filter(amount -> amount > 0)
                .sorted()
                .toArray();
        if (appraisals.length == 0) {
            return USUAL_UNIT;
        }
        long unit = Math.max(
                1,
                Math.min(
                        LARGEST_UNIT,
                        amounts.decimal(appraisals[appraisals.length / 2]).longValue() / MIDDLE_STEP));
        return new BigDecimal(unit).round(new MathContext(1)).longValueExact();
    }
}
