package org.evenhand.web.favourites;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.record.Canonical;
import org.evenhand.text.Message;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.Wishes;
import org.evenhand.valuation.worth.Closeness;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.valuation.worth.RatingScale;
import org.evenhand.valuation.worth.SecondLook;
import org.evenhand.valuation.worth.Worths;
import org.evenhand.web.page.Words;

/**
 * An heir's answers in words that they can judge. It reads the values that would be sealed, so it shows what counts.
 *
 * @param first the id of the first favourite; empty without a second look
 * @param rounded says which things count as equal although the heir told them apart; empty if there are none
 */
public record ReadBack(List<Favourite> favourites, List<Comparison> rest, String first, String stamp, String rounded) {
    public static final ReadBack NONE = new ReadBack(List.of(), List.of(), "", "", "");

    /** Two amounts are "about as much" if neither is more than this many times the other. */
    private static final double ABOUT = 1.25;

    /** Numbers that differ by less than this factor may be rounded to one value without a word. */
    private static final double TOLD_APART = 1.15;

    private static final int MOST_NAMED = 8;

    public record Favourite(Print print, String means) {}

    /** What the things of one rating mean together, and in which directions that can be corrected. */
    public record Comparison(String group, int things, String sentence, boolean more, boolean less) {}

    public static ReadBack of(
            Estate estate, Person heir, Draft draft, Wishes wishes, List<ListedLot> lots, Map<UUID, List<UUID>> album) {
        if (!wishes.wantsSomething() || draft.moneyInstead(estate).isPresent()) {
            return NONE;
        }
        Map<UUID, Long> values = new HashMap<>();
        lots.forEach(lot -> values.put(lot.id(), wishes.values().get(values.size())));
        ToLongFunction<ListedLot> value = lot -> values.getOrDefault(lot.id(), 0L);
        Worths worths = draft.worths(estate, lots);
        RatingScale scale = draft.scale(estate);
        boolean looked = !worths.favourites().isEmpty();
        ListedLot best =
                looked ? worths.favourites().get(0).lot() : Collections.max(lots, Comparator.comparingLong(value));
        List<Comparison> rest = new ArrayList<>();
        if (DivisionRules.of(estate).asksWhatMattersMost() && (looked || !draft.isInNumbers(scale, lots))) {
            for (Worths.Group group : worths.groups()) {
                if (!group.lots().contains(best)) {
                    rest.add(new Comparison(
                            group.key(),
                            group.lots().size(),
                            sentence(
                                    best,
                                    group,
                                    scale,
                                    value,
                                    worths.favourites().stream()
                                            .anyMatch(each -> scale.ratingOf(
                                                            each.lot(),
                                                            draft.typed(
                                                                    each.lot().id()))
                                                    .equals(group.rating()))),
                            looked && worths.couldMeanMore(group),
                            looked
                                    && group.lots().stream()
                                            .anyMatch(lot -> value.applyAsLong(lot) > 1
                                                    || worths.weighed(lot).percent()
                                                            > Closeness.STEPS.get(Closeness.STEPS.size() - 1))));
                }
            }
        }
        return new ReadBack(
                worths.favourites().stream()
                        .map(each -> new Favourite(
                                Print.of(each.lot(), album),
                                Words.say(
                                        each.lot().equals(best)
                                                ? Message.of("look_first")
                                                : Weighing.inWords(each.percent()))))
                        .toList(),
                rest,
                looked ? best.id().toString() : "",
                stamp(heir, draft.look(estate, lots)),
                rounded(lots, worths, value));
    }

    /** Keyed by the seat, so that it gives nothing away. */
    static String stamp(Person heir, SecondLook look) {
        return Canonical.hash(List.of(heir.seat(), look));
    }

    /** @param besidesFavourites whether some favourites have the group's rating too */
    private static String sentence(
            ListedLot best,
            Worths.Group group,
            RatingScale scale,
            ToLongFunction<ListedLot> value,
            boolean besidesFavourites) {
        double together = group.lots().stream()
                .mapToLong(lot -> value.applyAsLong(lot) * lot.copies())
                .sum();
        double own = value.applyAsLong(best);
        double times = Math.max(together / own, own / together);
        ListedLot only = group.lots().get(0);
        String rated = besidesFavourites
                ? "look_beside_others"
                : group.lots().size() == 2 ? "look_beside_two" : "look_beside_rated";
        return Words.say(
                group.lots().size() == 1
                        ? "look_beside_one"
                        : group.rating().isPresent() ? rated : "look_beside_numbers",
                times <= ABOUT ? "level" : own > together ? "above" : "below",
                best.nameOf(1),
                new BigDecimal(times, new MathContext(times < 2 || times >= 10 ? 2 : 1)),
                group.lots().size() == 1
                        ? only.nameOf(only.copies())
                        : group.lots().size(),
                scale.nameOf(group.rating().orElse(Rating.LIKE)));
    }

    private static String rounded(List<ListedLot> lots, Worths worths, ToLongFunction<ListedLot> value) {
        List<ListedLot> merged = lots.stream()
                .filter(lot -> value.applyAsLong(lot) > 0)
                .collect(Collectors.groupingBy(value::applyAsLong, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(equal -> {
                    DoubleSummaryStatistics said = equal.stream()
                            .mapToDouble(lot -> worths.of(lot).doubleValue())
                            .summaryStatistics();
                    return said.getMax() >= TOLD_APART * said.getMin();
                })
                .flatMap(List::stream)
                .toList();
        return merged.isEmpty()
                ? ""
                : Words.say(
                        "look_rounded",
                        Message.clauses(merged.stream()
                                .limit(MOST_NAMED)
                                .map(ListedLot::name)
                                .toList()),
                        Math.max(0, merged.size() - MOST_NAMED));
    }
}
