package org.evenhand.benchmark.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.estate.Silence;
import org.evenhand.estate.belongings.Item;
import org.evenhand.outcome.LostFavouritesProbe;
import org.evenhand.record.Closing;
import org.evenhand.record.second.StatedLimits;
import org.evenhand.record.third.rule.ThirdRound;
import org.evenhand.testing.Household;
import org.evenhand.valuation.Wishes;

/**
 * An estate under the third rule, from drafts as the pages store them. It has prices, quantities and limits on rooms. One
 * in three settles in money, with limits on paying, and one in four has unequal shares.
 */
final class MadeUpEstate {
    private static final int ROOMS = 6;

    private final Random random;
    private final Household house;
    private final double[] qualities;
    private final List<Wishes> wishes = new ArrayList<>();

    /**
     * @param things each piece of a quantity counts as one
     * @param ways each heir who answers takes one of these at random
     * @param silence unless it leaves them out, one heir is silent, or in a family of five or more perhaps two
     */
    MadeUpEstate(int heirs, int things, List<Answering> ways, Silence silence, Random random) {
        this.random = random;
        List<Integer> quantities = quantities(things);
        qualities = quantities.stream()
                .mapToDouble(quantity -> random.nextGaussian() - (quantity > 1 ? 0.5 : 0))
                .toArray();
        List<Item> items = IntStream.range(0, qualities.length)
                .mapToObj(lot ->
                        Household.item(lot, quantities.get(lot) * price(lot), quantities.get(lot), OptionalInt.empty()))
                .toList();
        boolean settlement = random.nextInt(3) == 0;
        boolean unequal = random.nextInt(4) == 0;
        house = new Household(
                ThirdRound.RULE,
                Household.rules("USD", silence, settlement, 0),
                IntStream.range(0, heirs)
                        .mapToObj(heir -> unequal && heir < heirs / 2 ? "2" : "1")
                        .toList(),
                items,
                random.nextInt());
        int silent = silence == Silence.LEFT_OUT ? 0 : heirs < 5 ? 1 : 1 + random.nextInt(2);
        long share = house.lots.stream()
                        .mapToLong(lot -> lot.copies() * lot.appraisal().orElse(0))
                        .sum()
                / heirs;
        while (wishes.size() < heirs - silent) {
            Wishes own = house.wishes(ways.get(random.nextInt(ways.size())).draft(house, qualities, random));
            Long mostToPay = settlement && random.nextInt(3) == 0
                    ? Long.valueOf(share * random.nextInt(30) / 100 / 100 * 100)
                    : null;
            wishes.add(new Wishes(own.values(), own.spare(), new StatedLimits(groups(), mostToPay, null)));
        }
    }

    /** About one entry in 25 is a quantity, such as chairs or glasses. */
    private List<Integer> quantities(int things) {
        List<Integer> quantities = new ArrayList<>();
        for (int left = things; left > 0; left -= quantities.get(quantities.size() - 1)) {
            quantities.add(random.nextInt(25) == 0 ? Math.min(left, 2 + 2 * random.nextInt(6)) : 1);
        }
        return quantities;
    }

    /** In hundredths: whole dollars, and above $20 multiples of five. One thing in twelve has no price. */
    private long price(int lot) {
        double worth = 55 * StrictMath.exp(0.9 * qualities[lot] + random.nextGaussian());
        long dollars = worth > 20 ? 5 * Math.round(worth / 5) : Math.max(1, Math.round(worth));
        return random.nextInt(12) == 0 ? 0 : 100 * dollars;
    }

    /** Half the heirs limit one or two rooms, and each limits a third of the quantities. */
    private List<StatedLimits.Group> groups() {
        List<StatedLimits.Group> groups = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        for (int lot = 0; lot < qualities.length; lot++) {
            int copies = house.lots.get(lot).copies();
            if (copies > 1 && random.nextInt(3) == 0) {
                groups.add(new StatedLimits.Group(List.of(lot), 1 + random.nextInt(copies - 1)));
            } else {
                others.add(lot);
            }
        }
        for (int room :
                random.ints(random.nextBoolean() ? 2 : 0, 0, ROOMS).distinct().toArray()) {
            groups.add(new StatedLimits.Group(
                    others.stream().filter(lot -> lot % ROOMS == room).toList(), 1 + random.nextInt(5)));
        }
        return groups;
    }

    Table table(String name) {
        Closing closing = house.closing(wishes);
        return new Table(
                Table.ESTATE,
                name,
                house.rule.search(house.frozen, closing, house.seals(wishes)),
                (divider, division) -> LostFavouritesProbe.answers(divider, closing, house.lots, division));
    }
}
