package org.evenhand.web.leftovers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.result.Asking;
import org.evenhand.outcome.result.AskingPeriod;
import org.evenhand.outcome.result.Holding;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.text.Message;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Words;
import org.evenhand.web.picking.Tile;

/**
 * All that a recipient's link shows: the leftovers, what they asked for, and their own things. It has no appraisal, no heir's
 * name or things, and nobody else's request.
 *
 * @param state a sentence on what they can do now
 * @param refused what they asked for in review, and do not get
 * @param ended whether their own things are certain, and can be collected
 */
record GuestView(
        String state, List<Tile> offered, List<Choice> asked, List<String> refused, List<Card> own, boolean ended) {
    static GuestView beforeSharing() {
        return new GuestView(Words.say("guest_not_yet"), List.of(), List.of(), List.of(), List.of(), false);
    }

    static GuestView inReview(Estate estate, Outcome outcome, Receiver guest, Map<UUID, List<UUID>> album) {
        if (!DivisionRules.of(estate).hasFullReview()) {
            return beforeSharing();
        }
        AskingPeriod period = AskingPeriod.forNewRequest(estate, outcome.requests());
        Predicate<Outcome.Placing> isAsked =
                placing -> outcome.requests().askersOf(placing.lot().id()).containsKey(guest.id());
        boolean dayIsSet = period.lastDay().toString().equals(outcome.requests().day());
        List<Tile> offered = Asking.open(outcome).stream()
                .filter(placing -> period.takesRequests() && !isAsked.test(placing))
                .map(placing -> tile(estate, outcome.holding(placing, null), album))
                .toList();
        String state = dayIsSet
                ? Words.say("guest_ask_until", period.lastDayForAsking(), period.lastDay())
                : Words.say("guest_ask");
        if (offered.isEmpty()) {
            state = dayIsSet ? Words.say("guest_asking_over", period.lastDay()) : Words.say("guest_nothing_offered");
        }
        return new GuestView(
                state,
                offered,
                outcome.leftovers().stream()
                        .filter(isAsked)
                        .map(Outcome.Placing::lot)
                        .map(lot -> {
                            Message name = lot.nameOf(
                                    outcome.requests().askersOf(lot.id()).getOrDefault(guest.id(), 1));
                            return Choice.of(
                                    lot.id(),
                                    outcome.requests().objectionsTo(lot.id()).isEmpty()
                                            ? name
                                            : Message.of("guest_not_given", name));
                        })
                        .toList(),
                refused(
                        outcome,
                        guest,
                        lot -> outcome.requests().askersOf(lot.id()).containsKey(guest.id())),
                outcome.holdingsOf(guest.id()).stream()
                        .map(holding -> card(estate, holding, album))
                        .toList(),
                false);
    }

    static GuestView afterFinal(Estate estate, Clearance clearance, Receiver guest, Map<UUID, List<UUID>> album) {
        Map<UUID, Integer> wished = clearance.wishes().getOrDefault(guest.id(), Map.of());
        Map<ListedLot, Integer> copies = new LinkedHashMap<>();
        clearance
                .onOffer()
                .forEach(heap -> copies.merge(heap.lot(), heap.portions().size(), Integer::sum));
        List<Tile> offered = new ArrayList<>();
        List<Choice> asked = new ArrayList<>();
        copies.forEach((lot, count) -> {
            if (wished.containsKey(lot.id())) {
                asked.add(Choice.of(lot.id(), lot.nameOf(Math.min(count, wished.getOrDefault(lot.id(), count)))));
            } else {
                offered.add(tile(estate, new Holding(lot, count, OptionalLong.empty()), album));
            }
        });
        return new GuestView(
                Words.say(offered.isEmpty() ? "guest_nothing_offered" : "guest_ask_mediator"),
                offered,
                asked,
                refused(
                        clearance.outcome(),
                        guest,
                        lot -> copies.containsKey(lot)
                                || clearance.heaps().stream()
                                        .anyMatch(heap -> heap.lot().equals(lot)
                                                && guest.id().equals(heap.recipient()))),
                clearance.piecesOf(guest.id()).stream()
                        .map(piece -> Card.of(estate, piece, "", album).withoutAppraisal())
                        .toList(),
                true);
    }

    /** @param stillOpen whether they may yet get it */
    private static List<String> refused(Outcome outcome, Receiver guest, Predicate<ListedLot> stillOpen) {
        Set<UUID> got = outcome.holdingsOf(guest.id()).stream()
                .map(holding -> holding.lot().id())
                .collect(Collectors.toSet());
        return outcome.lots().stream()
                .filter(lot -> outcome.requests().hasAsked(guest.id(), lot.id())
                        && !got.contains(lot.id())
                        && !stillOpen.test(lot))
                .map(ListedLot::name)
                .toList();
    }

    private static Tile tile(Estate estate, Holding holding, Map<UUID, List<UUID>> album) {
        Card card = card(estate, holding, album);
        return Tile.of(
                holding.lot().id().toString(),
                card,
                holding,
                card.condition().isEmpty() ? "" : Words.say("card_condition", card.condition()));
    }

    private static Card card(Estate estate, Holding holding, Map<UUID, List<UUID>> album) {
        return Card.of(estate, holding, null, album).withoutAppraisal();
    }

    boolean shows(UUID photo) {
        return Stream.concat(offered.stream().map(Tile::card), own.stream())
                .anyMatch(card -> card.photos().contains(photo));
    }
}
