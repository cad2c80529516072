package org.evenhand.valuation.worth;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.fairness.Problem;
import org.evenhand.sheets.Decimals;
import org.evenhand.text.Message;

/**
 * What stands in a draft for each rating. It is a number, so that taps and typed numbers can be mixed, and a higher rating
 * always has a higher one. Only "If nobody else wants it" is a word.
 *
 * @param hasSpare whether the round has that rating. Its scale is also steeper, which serves those who skip the second look.
 */
public record RatingScale(Amounts amounts, long unit, boolean followsAppraisals, boolean hasSpare) {
    public static final String SPARE = "spare";

    private static final List<Integer> STEPS = List.of(0, 0, 3, 15, 75);
    private static final List<Integer> EARLIER_STEPS = List.of(0, 1, 3, 10, 30);
    private static final int MIDDLE = 3;
    private static final BigDecimal LARGEST = BigDecimal.valueOf(Problem.MAX_VALUE);

    /** A number as a draft holds it. */
    public static String plain(BigDecimal number) {
        return Decimals.format(number.stripTrailingZeros());
    }

    public Message nameOf(Rating rating) {
        return Message.of(rating == Rating.LOWEST && hasSpare ? "rating_spare" : "rating_" + rating.ordinal());
    }

    public String answer(ListedLot lot, Rating rating) {
        return rating == Rating.LOWEST && hasSpare ? SPARE : plain(number(lot, rating));
    }

    /** Empty for a number of the heir's own, and for no answer. */
    public Optional<Rating> ratingOf(ListedLot lot, String answer) {
        return Stream.of(Rating.values())
                .filter(rating -> answer(lot, rating).equals(answer))
                .findFirst();
    }

    /**
     * For an heir who started from the appraisals, the middle rating is the lot's own appraisal, so loving a piano raises
     * it; and the higher ones never fall below the usual, so treasuring a trinket counts.
     */
    public BigDecimal number(ListedLot lot, Rating rating) {
        int step = (hasSpare ? STEPS : EARLIER_STEPS).get(rating.ordinal());
        long appraisal = followsAppraisals ? lot.appraisal().orElse(0) : 0;
        return (appraisal == 0 ? usual(step) : around(amounts.decimal(appraisal), step)).min(LARGEST);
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
}
