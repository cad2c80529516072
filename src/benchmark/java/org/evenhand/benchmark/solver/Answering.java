package org.evenhand.benchmark.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.testing.Household;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.worth.Closeness;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.valuation.worth.RatingScale;
import org.evenhand.valuation.worth.SecondLook;
import org.evenhand.valuation.worth.Worths;

/** The ways in which the pages let an heir answer. */
enum Answering {
    /** Ratings by the heir's own taste, then the second look. */
    LOOKED,
    /** Ratings alone, of which three in four are the family's common one. */
    AGREED,
    /** Starts from the appraisals, strikes out one thing in twenty, and raises one in twenty. */
    PRICED;

    /** Of a standard normal liking, from "If nobody else wants it" up. */
    private static final double[] RATING_STARTS_AT = {-0.28, 0.1, 0.92, 1.56};

    /** @param qualities by lot, standard normal: what the family thinks of it */
    Draft draft(Household house, double[] qualities, Random random) {
        RatingScale scale = new RatingScale(house.estate.amounts(), house.estate.ratingUnit(), this == PRICED, true);
        double[] likings =
                Arrays.stream(qualities).map(quality -> liking(quality, random)).toArray();
        Map<UUID, BigDecimal> numbers = new HashMap<>();
        for (int lot = 0; lot < likings.length; lot++) {
            Rating rating = this == PRICED ? besideThePrice(random) : rating(likings[lot]);
            numbers.put(house.lots.get(lot).id(), scale.number(house.lots.get(lot), rating));
        }
        SecondLook look = this == LOOKED ? secondLook(house.lots, likings, numbers, scale) : SecondLook.NONE;
        return new Draft(numbers, Set.of(), Map.of(), 0, List.of(), null, this == PRICED, look, null);
    }

    private double liking(double quality, Random random) {
        if (this == AGREED) {
            return random.nextInt(4) == 0 ? random.nextGaussian() : quality;
        }
        return 0.6 * quality + 0.8 * random.nextGaussian();
    }

    private static Rating rating(double liking) {
        return Rating.at((int)
                Arrays.stream(RATING_STARTS_AT).filter(start -> liking >= start).count());
    }

    private static Rating besideThePrice(Random random) {
        return switch (random.nextInt(40)) {
            case 0, 1 -> Rating.NOT_FOR_ME;
            case 2 -> Rating.LOVE;
            case 3 -> Rating.TREASURED;
            default -> Rating.LIKE;
        };
    }

    /** The favourites, and then the typical things that the page picks, each at the nearest step of the slider. */
    private static SecondLook secondLook(
            List<ListedLot> lots, double[] likings, Map<UUID, BigDecimal> numbers, RatingScale scale) {
        List<Integer> ranked = IntStream.range(0, lots.size())
                .filter(lot -> numbers.get(lots.get(lot).id()).signum() > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(lot -> -likings[lot]))
                .toList();
        Map<UUID, SecondLook.Compared> compared = new HashMap<>();
        for (int lot : ranked) {
            double percent = Closeness.FIRST * StrictMath.exp(1.6 * (likings[lot] - likings[ranked.get(0)]));
            UUID id = lots.get(lot).id();
            compared.put(id, new SecondLook.Compared(id, Closeness.STEPS.get(Closeness.nearestStep(percent))));
        }
        List<SecondLook.Compared> favourites = ranked.stream()
                .limit(SecondLook.MOST_FAVOURITES)
                .map(lot -> compared.get(lots.get(lot).id()))
                .toList();
        Worths asked = new Worths(lots, lot -> numbers.get(lot.id()), scale, new SecondLook(favourites, List.of()));
        List<SecondLook.Compared> typical = new ArrayList<>();
        for (Worths.Group group : asked.groups()) {
            asked.typicalOf(group)
                    .forEach(each -> typical.add(compared.get(each.lot().id())));
        }
        return new SecondLook(favourites, typical);
    }
}
