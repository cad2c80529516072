package org.evenhand.web.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.belongings.Item;
import org.evenhand.outcome.result.Holding;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.sheets.Table;
import org.evenhand.text.Message;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Words;

/** Who gets what, for a spreadsheet: a row for each item, or for each owner's part of one. */
final class AllocationTable {
    private AllocationTable() {}

    static Table of(Amounts amounts, Outcome outcome) {
        List<List<Object>> rows = new ArrayList<>();
        for (Outcome.Placing placing : outcome.placings()) {
            for (UUID owner : outcome.receivers()) {
                if (placing.owners().contains(owner)) {
                    Message before = placing.adjusted()
                            ? outcome.ownersInWords(placing.lot(), placing.computed())
                            : outcome.nameOf(owner);
                    outcome.holding(placing, owner)
                            .pieces()
                            .forEach(piece -> rows.add(row(
                                    amounts, outcome, piece, Words.say(outcome.nameOf(owner)), Words.say(before), "")));
                }
            }
        }
        for (Receiver receiver : outcome.everyReceiver()) {
            Stream.concat(outcome.bequestsTo(receiver.id()).stream(), outcome.takenBy(receiver.id()).stream())
                    .forEach(item -> rows.add(row(
                            amounts,
                            outcome,
                            Holding.Piece.whole(item),
                            receiver.name(),
                            "",
                            Card.noteOn(item, outcome.everyReceiver()))));
        }
        outcome.heldBack()
                .forEach(item -> rows.add(row(
                        amounts,
                        outcome,
                        Holding.Piece.whole(item),
                        "",
                        "",
                        Card.noteOn(item, outcome.everyReceiver()))));
        List<String> header = Stream.of(
                        "column_item",
                        "column_room",
                        "column_description",
                        "column_set",
                        "column_appraisal",
                        "column_goes_to",
                        "column_computed",
                        "column_note")
                .map(Words::say)
                .toList();
        return new Table(Words.say("allocation_title"), header, rows);
    }

    private static List<Object> row(
            Amounts amounts, Outcome outcome, Holding.Piece piece, String owner, String computed, String note) {
        Item item = piece.item();
        return List.of(
                Words.say(piece.name()),
                item.room(),
                item.description(),
                item.set(),
                piece.appraisal().isEmpty()
                        ? ""
                        : amounts.decimal(piece.appraisal().getAsLong()),
                owner,
                computed,
                Words.sentences(Stream.of(
                        Card.noteOnEarlier(outcome.earlierNamesOf(List.of(item))),
                        note,
                        item.condition().isEmpty() ? "" : Words.say("card_condition", item.condition()))));
    }
}
