package org.evenhand.web.result;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.outcome.result.Explanation;
import org.evenhand.outcome.result.Holding;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.SettlementSheet;
import org.evenhand.valuation.Wishes;
import org.evenhand.web.items.Card;
import org.jspecify.annotations.Nullable;

/**
 * What an heir reads first: their money and their favourites, and then all their things, the most wanted first.
 *
 * @param leftovers what they receive because they offered to take it and nobody else wanted it
 * @param favourites null without a seal of their own in which they wanted something
 */
record OwnPart(
        List<Card> cards,
        List<Card> leftovers,
        String note,
        String money,
        @Nullable FavouritesView favourites) {

    /** @param picked the favourites that their seal was made from, if that is known */
    static Optional<OwnPart> of(
            Estate estate,
            Outcome outcome,
            AllocationView view,
            Person viewer,
            Optional<Wishes> own,
            List<UUID> picked,
            Map<UUID, List<UUID>> album) {
        Map<UUID, Long> values = new HashMap<>();
        own.ifPresent(wishes -> IntStream.range(0, outcome.lots().size())
                .forEach(lot ->
                        values.put(outcome.lots().get(lot).id(), wishes.values().get(lot))));
        List<Holding> holdings = outcome.holdingsOf(viewer.id());
        // A bundle's cards start with its holdings, in their order. Bequests follow, and stay last.
        ToLongFunction<Integer> value = at -> at < holdings.size()
                ? values.getOrDefault(holdings.get(at).lot().id(), 0L)
                : -1;
        Set<UUID> spare = own.stream()
                .flatMap(wishes -> wishes.spare().stream())
                .map(outcome.placings()::get)
                .filter(placing -> placing.computed().contains(viewer.id()))
                .map(placing -> placing.lot().id())
                .collect(Collectors.toSet());
        IntPredicate leftover = at ->
                at < holdings.size() && spare.contains(holdings.get(at).lot().id());
        return view.bundles().stream()
                .filter(AllocationView.Bundle::own)
                .findFirst()
                .map(bundle -> new OwnPart(
                        IntStream.range(0, bundle.cards().size())
                                .filter(leftover.negate())
                                .boxed()
                                .sorted(Comparator.comparingLong(value).reversed())
                                .map(bundle.cards()::get)
                                .toList(),
                        IntStream.range(0, bundle.cards().size())
                                .filter(leftover)
                                .mapToObj(bundle.cards()::get)
                                .toList(),
                        bundle.note(),
                        SettlementSheet.movesMoney(estate, outcome)
                                ? SettlementView.balance(
                                        "own_money", estate, SettlementSheet.balanceOf(viewer, estate, outcome))
                                : "",
                        own.flatMap(wishes -> FavouritesView.of(
                                        estate, new Explanation(outcome, viewer, wishes), picked, album))
                                .orElse(null)));
    }
}
