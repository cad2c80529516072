package org.evenhand.estate.belongings;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.Person;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the list of belongings.
 *
 * @param appraisal of the whole quantity, as {@link Amounts} keeps it
 * @param appraisedEach whether the appraisal was typed for one piece
 * @param groupSize how many pieces are given together; it divides the quantity
 * @param takenBy the heir who has it already: it is not divided, and counts for them in the settlement
 * @param condition what whoever gets it has to do
 */
public record Item(
        UUID id,
        String name,
        String description,
        String room,
        @Nullable Long appraisal,
        boolean appraisedEach,
        int quantity,
        int groupSize,
        String set,
        @Nullable UUID bequestTo,
        @Nullable UUID takenBy,
        boolean heldBack,
        String reason,
        String condition) {
    public boolean divided() {
        return bequestTo == null && takenBy == null && !heldBack;
    }

    /**
     * Who gets a thing, and on what condition, is for the mediator alone to say.
     *
     * @param before null for a thing that is added
     * @param after null for one that is removed
     */
    static void requireOnlyListing(Person by, @Nullable Item before, @Nullable Item after) {
        if (!by.role().mediates() && !destinyOf(before).equals(destinyOf(after))) {
            throw new Refusal("lister_no_destiny");
        }
    }

    private static List<Object> destinyOf(@Nullable Item item) {
        return item == null || (item.divided() && item.condition.isEmpty())
                ? List.of()
                : List.of(
                        Optional.ofNullable(item.bequestTo),
                        Optional.ofNullable(item.takenBy),
                        item.heldBack,
                        item.reason,
                        item.condition);
    }

    /** Its name, with how many there are if several. */
    public Message nameWithQuantity() {
        return quantity == 1 ? Message.verbatim(name) : Message.of("item_several", quantity, name);
    }

    public SecondFacts.Wording wording() {
        return new SecondFacts.Wording(name, description, room);
    }

    Item worded(SecondFacts.Wording wording) {
        return new Item(
                id,
                wording.name(),
                wording.description(),
                wording.room(),
                appraisal,
                appraisedEach,
                quantity,
                groupSize,
                set,
                bequestTo,
                takenBy,
                heldBack,
                reason,
                condition);
    }

    /** As the record writes it. */
    public RoundTerms.Item forRecord() {
        return new RoundTerms.Item(
                id,
                name,
                description,
                room,
                appraisal,
                quantity,
                groupSize,
                set,
                bequestTo,
                takenBy,
                heldBack,
                reason,
                condition);
    }
}
