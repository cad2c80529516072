package org.evenhand.valuation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.valuation.worth.RatingScale;

/**
 * The things that would cost an heir a lot in the settlement, and that they rated low. A low rating can still win a thing
 * that nobody else asks for, so they are asked whether they want it at that price.
 */
public final class DearThings {
    private static final int TIMES_THE_MEDIAN = 10;
    /** A thing that costs a third of an heir's share is always dear, and one that costs under a tenth never is. */
    private static final int ALWAYS_DEAR_PART = 3;

    private static final int NEVER_DEAR_PART = 10;

    /** A typed number is low if the thing's part of all that they want is this many times below its part of the price. */
    private static final int TIMES_TOO_LOW = 3;

    /** @param rating empty if they typed a number */
    public record Doubt(ListedLot lot, Optional<Rating> rating) {}

    private DearThings() {}

    /** The appraisal from which a thing stands out from most. */
    public static long standingOutFrom(List<ListedLot> lots) {
        long[] appraisals = lots.stream()
                .flatMapToLong(lot -> lot.appraisal().stream())
                .filter(amount -> amount > 0)
                .sorted()
                .toArray();
        return appraisals.length == 0 ? Long.MAX_VALUE : TIMES_THE_MEDIAN * appraisals[(appraisals.length - 1) / 2];
    }

    /** Under this, a draft holds the price at which the heir said that they want the lot. */
    public static UUID question(ListedLot lot) {
        return UUID.nameUUIDFromBytes(("at that price " + lot.id()).getBytes(UTF_8));
    }

    /** What stands under {@link #question} once they have. Another appraisal needs another answer. */
    public static String price(ListedLot lot) {
        return String.valueOf(lot.wholeAppraisal().orElse(0));
    }

    /** Those that the heir has not yet answered for, the dearest first. */
    public static List<Doubt> inDoubt(Estate estate, Draft draft, Wishes wishes, List<ListedLot> lots, PayLimit limit) {
        if (!DivisionRules.of(estate).asksWhatMattersMost()
                || draft.moneyInstead(estate).isPresent()) {
            return List.of();
        }
        long share = limit.shareOfTheThings();
        long dearFrom = Math.max(
                Math.max(1, share / NEVER_DEAR_PART), Math.min(standingOutFrom(lots), share / ALWAYS_DEAR_PART));
        int[] taken = IntStream.range(0, lots.size()).filter(wishes.takes()).toArray();
        double allValues = Arrays.stream(taken)
                .mapToDouble(at -> wishes.values().get(at) * lots.get(at).copies())
                .sum();
        double allPrices = Arrays.stream(taken)
                .mapToDouble(at -> lots.get(at).wholeAppraisal().orElse(0))
                .sum();
        RatingScale scale = draft.scale(estate);
        List<UUID> favourites = draft.look(estate, lots).order();
        boolean inNumbers = draft.isInNumbers(scale, lots);
        List<Doubt> doubts = new ArrayList<>();
        for (int at : taken) {
            ListedLot lot = lots.get(at);
            long price = lot.wholeAppraisal().orElse(0);
            if (price < dearFrom
                    || favourites.contains(lot.id())
                    || draft.typed(question(lot)).equals(price(lot))) {
                continue;
            }
            // Among typed numbers, one can equal a rating's by chance.
            Optional<Rating> rating = scale.ratingOf(lot, draft.typed(lot.id()))
                    .filter(said -> said == Rating.LOWEST || !inNumbers || scale.followsAppraisals());
            boolean low = rating.map(
                            said -> said == Rating.LOWEST || (said == Rating.LIKE && !scale.followsAppraisals()))
                    .orElse(TIMES_TOO_LOW * wishes.values().get(at) * lot.copies() / allValues < price / allPrices);
            if (low) {
                doubts.add(new Doubt(lot, rating));
            }
        }
        doubts.sort(
                Comparator.comparingLong(doubt -> -doubt.lot().wholeAppraisal().orElse(0)));
        return doubts;
    }
}
