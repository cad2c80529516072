package org.evenhand.web.papers;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Amounts;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.clearing.Heap;
import org.evenhand.sheets.Table;
import org.evenhand.text.Message;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Words;

/** What became of each leftover. */
public final class LeftoverTable {
    private LeftoverTable() {}

    static Table of(Amounts amounts, Clearance clearance) {
        return new Table(
                Words.say("allocation_unwanted"),
                Stream.of("column_item", "column_room", "column_appraisal", "column_fate", "column_gone")
                        .map(Words::say)
                        .toList(),
                clearance.heaps().stream()
                        .map(heap -> List.<Object>of(
                                Words.say(heap.holding().name()),
                                Words.say(Message.list(Card.roomsOf(heap.lot().items()))),
                                heap.holding().appraisal().isEmpty()
                                        ? ""
                                        : amounts.decimal(
                                                heap.holding().appraisal().getAsLong()),
                                fate(clearance, heap),
                                Words.say(heap.gone() ? "choice_yes" : "choice_no")))
                        .toList());
    }

    public static String fate(Clearance clearance, Heap heap) {
        UUID recipient = heap.recipient();
        if (heap.sold()) {
            return Words.say("clearing_sold");
        }
        return recipient == null
                ? Words.of("fate", heap.fate())
                : Words.say("clearing_for", clearance.outcome().receiverName(recipient));
    }
}
