package org.evenhand.web.papers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.clearing.Heap;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.record.third.ClearingFact;
import org.evenhand.sheets.Table;
import org.evenhand.text.Message;
import org.evenhand.text.Sum;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Room;
import org.evenhand.web.page.Words;
import org.evenhand.web.result.TermsView;
import org.jspecify.annotations.Nullable;

/**
 * A list to carry through the house, room by room: what someone collects, what is for sale, or what goes to charity. The page, the
 * PDF and the spreadsheet are all made from this.
 *
 * @param notes the day for collecting, and the promises that concern its reader
 * @param receipt what its receiver signs; empty for a list without a receipt
 */
public record ThingList(String title, List<String> notes, List<Room<Line>> rooms, boolean priced, String receipt) {
    /**
     * @param heap null on a pick-up list
     * @param price empty if there is none
     */
    public record Line(
            Card card, boolean handedOver, @Nullable Heap heap, String price) {}

    /** @param receiver null for the leftovers that are not sold */
    public static ThingList pickUp(
            Estate estate, Clearance clearance, @Nullable UUID receiver, Map<UUID, List<UUID>> album) {
        Outcome outcome = clearance.outcome();
        Map<UUID, ListedLot> sets = new HashMap<>();
        outcome.lots().stream()
                .filter(ListedLot::set)
                .forEach(set -> set.itemIds().forEach(item -> sets.put(item, set)));
        List<Line> lines = clearance.piecesOf(receiver).stream()
                .map(piece -> {
                    ListedLot set = sets.get(piece.item().id());
                    return new Line(
                            Card.of(estate, piece, set == null ? "" : noteOnSet(set), album)
                                    .withoutAppraisal(),
                            clearance.hasCollected(receiver, piece),
                            null,
                            "");
                })
                .toList();
        List<String> notes = new ArrayList<>();
        if (receiver != null) {
            notes.add(TermsView.collectBy(outcome));
            notes.addAll(TermsView.promisesConcerning(outcome, receiver));
            notes.removeIf(String::isEmpty);
        }
        return new ThingList(
                Words.say("pickup_for", nameOf(outcome, receiver)),
                notes,
                byRoom(lines),
                false,
                receiver == null || lines.isEmpty()
                        ? ""
                        : Words.say("pickup_receipt", outcome.receiverName(receiver), estate.name()));
    }

    static Message nameOf(Outcome outcome, @Nullable UUID receiver) {
        return receiver == null ? Message.of("allocation_unwanted") : outcome.nameOf(receiver);
    }

    private static String noteOnSet(ListedLot set) {
        List<String> rooms = Card.roomsOf(set.items());
        return rooms.size() < 2
                ? Words.say("card_piece", set.name())
                : Words.say("pickup_set_rooms", set.name(), Message.list(rooms));
    }

    public static ThingList forSale(Estate estate, Clearance clearance, Map<UUID, List<UUID>> album) {
        return new ThingList(
                Words.say("sale_list_title"),
                List.of(),
                byRoom(lines(estate, clearance, ClearingFact.Fate.SELL, album)),
                true,
                "");
    }

    public static ThingList forCharity(Estate estate, Clearance clearance, Map<UUID, List<UUID>> album) {
        List<Line> lines = lines(estate, clearance, ClearingFact.Fate.GIVE_AWAY, album);
        return new ThingList(
                Words.say("charity_list_title"),
                List.of(),
                byRoom(lines),
                false,
                lines.isEmpty() ? "" : Words.say("charity_receipt", estate.name()));
    }

    private static List<Line> lines(
            Estate estate, Clearance clearance, ClearingFact.Fate fate, Map<UUID, List<UUID>> album) {
        return clearance.heaps().stream()
                .filter(heap -> heap.unsoldWith(fate) && heap.recipient() == null)
                .map(heap -> new Line(
                        Card.of(estate, heap.holding(), null, album).withoutAppraisal(),
                        heap.gone(),
                        heap,
                        fate == ClearingFact.Fate.SELL ? price(estate, heap) : ""))
                .toList();
    }

    private static String price(Estate estate, Heap heap) {
        if (heap.price().isEmpty()) {
            return "";
        }
        Sum each = estate.money(heap.price().getAsLong());
        return heap.portions().size() == 1
                ? Words.say(each)
                : Words.say("sale_price_each", heap.lot().groupSize(), each);
    }

    private static List<Room<Line>> byRoom(List<Line> lines) {
        return Words.byRoom(lines, line -> line.card().room());
    }

    public Stream<Line> lines() {
        return rooms.stream().flatMap(room -> room.things().stream());
    }

    /** The price is for the whole row, so that the column can be added up. */
    public Table table(Amounts amounts) {
        return new Table(
                title,
                Stream.of("column_item", "column_room", "column_description", "column_note", "column_price")
                        .limit(priced ? 5 : 4)
                        .map(Words::say)
                        .toList(),
                lines().map(line -> row(line, amounts)).toList());
    }

    private List<Object> row(Line line, Amounts amounts) {
        Card card = line.card();
        List<Object> row = new ArrayList<>(List.of(
                card.name(),
                card.room(),
                card.description(),
                Words.sentences(Stream.of(
                        card.note(),
                        card.condition().isEmpty() ? "" : Words.say("card_condition", card.condition())))));
        Heap heap = line.heap();
        if (priced) {
            row.add(
                    heap == null || heap.price().isEmpty()
                            ? ""
                            : amounts.decimal(
                                    heap.price().getAsLong() * heap.portions().size()));
        }
        return row;
    }
}
