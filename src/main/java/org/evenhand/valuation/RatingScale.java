package org.evenhand.valuation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.fairness.Problem;

/** The numbers behind the five one-tap ratings. A higher rating always has a higher one. */
public record RatingScale(Amounts amounts, long unit, boolean followsAppraisals) {
    private static final List<Integer> STEPS = List.of(0, 1, 3, 10, 30);
    public static final int COUNT = STEPS.size();
    private static final int MIDDLE = 3;
    private static final BigDecimal LARGEST = BigDecimal.valueOf(Problem.MAX_VALUE);

    public static RatingScale of(Estate estate, Draft draft) {
        return new RatingScale(estate.amounts(), estate.ratingUnit(), draft.fromAppraisals());
    }

    /**
     * From "not for me" up. For an heir who started from the appraisals, the middle rating is the lot's own appraisal, so
     * loving a piano raises it; and the higher ones never fall below the usual, so treasuring a trinket counts.
     */
    public List<BigDecimal> numbers(ListedLot lot) {
        long appraisal = followsAppraisals ? lot.appraisal().orElse(0) : 0;
        return STEPS.stream()
                .map(step -> appraisal == 0
                        ? usual(step).min(LARGEST)
                        : new BigDecimal(Drafts.plain(
                                around(amounts.decimal(appraisal), step).min(LARGEST))))
                .toList();
    }

    private BigDecimal usual(int step) {
        return BigDecimal.valueOf(step * unit);
    }

    private BigDecimal around(BigDecimal appraisal, int step) {
        int decimals =
                Math.max(0, appraisal.stripTrailingZeros().scale()) + (appraisal.compareTo(BigDecimal.TEN) < 0 ? 2 : 0);
        BigDecimal scaled = appraisal
                .multiply(BigDecimal.valueOf(step))
                .divide(BigDecimal.valueOf(MIDDLE), decimals, RoundingMode.HALF_UP);
        return step > MIDDLE ? scaled.max(usual(step)) : scaled;
    }

    /** The same, but the top rating is no lower than a number that the heir has typed. */
    public List<BigDecimal> numbers(ListedLot lot, Draft draft) {
        List<BigDecimal> numbers = new ArrayList<>(numbers(lot));
        numbers.set(STEPS.size() - 1, numbers.get(STEPS.size() - 1).max(draft.value(lot)));
        return numbers;
    }
}
