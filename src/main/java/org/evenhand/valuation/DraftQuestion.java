package org.evenhand.valuation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.UUID;
import org.evenhand.estate.belongings.ListedLot;

/** One of the things that an heir is asked about a lot. */
public record DraftQuestion(ListedLot lot, Asks asks) {

    public enum Asks {
        VALUE,
        /** How many of its pieces they would take. */
        HOW_MANY
    }

    public static DraftQuestion value(ListedLot lot) {
        return new DraftQuestion(lot, Asks.VALUE);
    }

    public static DraftQuestion howMany(ListedLot lot) {
        return new DraftQuestion(lot, Asks.HOW_MANY);
    }

    /** Its value, and for a lot with copies how many of them. */
    public static List<DraftQuestion> about(ListedLot lot) {
        return lot.copies() == 1 ? List.of(value(lot)) : List.of(value(lot), howMany(lot));
    }

    public static List<UUID> idsAbout(ListedLot lot) {
        return about(lot).stream().map(DraftQuestion::id).toList();
    }

    /**
     * Names the question in forms and in the database. Both kinds have an id, so that one mechanism saves them offline and
     * guards them against a stale tab. Stored drafts and open pages hold these ids, so they cannot be made another way.
     */
    public UUID id() {
        return asks == Asks.VALUE ? lot.id() : UUID.nameUUIDFromBytes(("how many " + lot.id()).getBytes(UTF_8));
    }
}
