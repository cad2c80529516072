package org.evenhand.web.valuing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.Wishes;
import org.evenhand.valuation.worth.MoneyInstead;
import org.evenhand.web.favourites.ReadBack;
import org.evenhand.web.page.Words;

/**
 * What an heir would seal, or has sealed.
 *
 * @param spare what they would take if nobody else wants it
 * @param moneyInstead a sentence on that choice; empty unless they made it
 * @param sealable whether there is anything to seal
 */
record CheckView(
        ReadBack readBack,
        List<Wish> wishes,
        List<String> unvalued,
        List<String> spare,
        List<String> unwanted,
        List<String> limits,
        boolean awaitsSecondLook,
        String moneyInstead,
        boolean sealable) {
    /** @param value of one copy */
    record Wish(String name, long value, String percent) {}

    /** @param shown the draft's wishes while valuation is open, and afterwards the sealed ones */
    static CheckView of(
            Estate estate, boolean open, Draft draft, Wishes shown, List<ListedLot> lots, ReadBack readBack) {

        Optional<MoneyInstead> money = draft.moneyInstead(estate).filter(chosen -> open);
        Map<Boolean, List<String>> unwanted = IntStream.range(0, shown.values().size())
                .filter(shown.takes().negate())
                .mapToObj(lots::get)
                .collect(Collectors.partitioningBy(
                        lot -> open && money.isEmpty() && !draft.hasValue(lot),
                        Collectors.mapping(ListedLot::name, Collectors.toList())));
        List<Wish> wanted = wanted(shown.values(), lots);
        return new CheckView(
                readBack,
                wanted,
                unwanted.getOrDefault(true, List.of()),
                shown.spare().stream().map(lot -> lots.get(lot).name()).toList(),
                unwanted.getOrDefault(false, List.of()),
                LimitWords.of(estate, lots, shown.limits()),
                open && wanted.size() != 1 && draft.awaitsSecondLook(estate, lots),
                money.map(chosen -> wanted.isEmpty()
                                ? Words.say("money_chosen")
                                : Words.say(
                                        "money_chosen_keepsake", wanted.get(0).name()))
                        .orElse(""),
                shown.takesSomething() || money.isPresent());
    }

    /** Where words say what the answers mean, the table of figures is folded away. */
    public boolean inWords() {
        return !readBack.favourites().isEmpty();
    }

    private static List<Wish> wanted(List<Long> values, List<ListedLot> lots) {
        long sum = IntStream.range(0, values.size())
                .mapToLong(lot -> values.get(lot) * lots.get(lot).copies())
                .sum();
        return IntStream.range(0, values.size())
                .filter(lot -> values.get(lot) > 0)
                .mapToObj(lot -> new Wish(
                        Words.say(lots.get(lot).nameOf(1)), values.get(lot), Words.percent(values.get(lot), sum)))
                .sorted(Comparator.comparingLong(Wish::value).reversed())
                .toList();
    }
}
