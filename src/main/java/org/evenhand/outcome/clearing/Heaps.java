package org.evenhand.outcome.clearing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.evenhand.audit.Logged;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.outcome.result.Holding;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.record.third.ClearingFact;
import org.jspecify.annotations.Nullable;

/** Sorts the leftovers of a final division into heaps, by what the history says about them. */
final class Heaps {
    private record State(ClearingFact.Fate fate, @Nullable UUID recipient, boolean sold) {}

    private static final State UNDECIDED = new State(ClearingFact.Fate.UNDECIDED, null, false);

    private final Outcome outcome;
    private final BiPredicate<UUID, @Nullable UUID> handedOver;
    private final Map<Integer, State> byPortion = new HashMap<>();
    private final Map<UUID, Long> prices = new HashMap<>();

    Heaps(
            Outcome outcome,
            List<Logged<ClearingFact>> events,
            Ledger ledger,
            BiPredicate<UUID, @Nullable UUID> handedOver) {
        this.outcome = outcome;
        this.handedOver = handedOver;
        for (Logged<ClearingFact> event : events) {
            if (event.fact() instanceof ClearingFact.Planned planned) {
                put(planned.items(), new State(planned.fate(), planned.person(), false));
            } else if (event.fact() instanceof ClearingFact.Priced priced) {
                priced.items().forEach(price -> prices.compute(price.lot(), (lot, earlier) -> price.each()));
            }
        }
        ledger.counting(Ledger.Kind.SALE)
                .forEach(sale -> put(sale.things(), new State(ClearingFact.Fate.SELL, null, true)));
    }

    private void put(List<ClearingFact.Thing> things, State state) {
        things.forEach(thing -> thing.portions().forEach(portion -> byPortion.put(portion, state)));
    }

    List<Heap> all() {
        return outcome.leftovers().stream()
                .flatMap(placing -> of(placing).stream())
                .toList();
    }

    private List<Heap> of(Outcome.Placing placing) {
        ListedLot lot = placing.lot();
        Map<State, List<Integer>> alike = placing.portionsOf(null).stream()
                .collect(Collectors.groupingBy(
                        portion -> byPortion.getOrDefault(portion, UNDECIDED),
                        LinkedHashMap::new,
                        Collectors.toList()));
        OptionalLong whole = outcome.holding(placing, null).appraisal();
        long[] parts = outcome.pricing()
                .split(
                        whole.orElse(0),
                        alike.values().stream().mapToLong(List::size).toArray());
        List<Heap> heaps = new ArrayList<>();
        alike.forEach((state, portions) -> heaps.add(new Heap(
                new Holding(lot, portions.size(), whole.isPresent() ? OptionalLong.of(parts[heaps.size()]) : whole),
                portions,
                state.fate(),
                state.recipient(),
                state.sold(),
                state.sold() || lot.itemIds().stream().allMatch(item -> handedOver.test(item, state.recipient())),
                price(lot))));
        return heaps;
    }

    private OptionalLong price(ListedLot lot) {
        Long set = prices.get(lot.id());
        long coin = outcome.pricing().smallestCoin();
        return set != null
                ? OptionalLong.of(set)
                : lot.appraisal().stream().map(each -> each / coin * coin).findFirst();
    }
}
