package org.evenhand.web.result;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.ToLongFunction;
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
 * What an heir reads first: their own things, the most wanted first, and then their money.
 *
 * @param favourites null without a seal of their own in which they wanted something
 */
record OwnPart(
        List<Card> cards,
        String note,
        String money,
        @Nullable FavouritesView favourites) {

    static Optional<OwnPart> of(
            Estate estate,
            Outcome outcome,
            AllocationView view,
            Person viewer,
            Optional<Wishes> own,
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
        return view.bundles().stream()
                .filter(AllocationView.Bundle::own)
                .findFirst()
                .map(bundle -> new OwnPart(
                        IntStream.range(0, bundle.cards().size())
                                .boxed()
                                .sorted(Comparator.comparingLong(value).reversed())
                                .map(bundle.cards()::get)
                                .toList(),
                        bundle.note(),
                        SettlementSheet.movesMoney(estate, outcome)
                                ? SettlementView.balance(
                                        "own_money", estate, SettlementSheet.balanceOf(viewer, estate, outcome))
                                : "",
                        own.flatMap(wishes ->
                                        FavouritesView.of(estate, new Explanation(outcome, viewer, wishes), album))
                                .orElse(null)));
    }
}
