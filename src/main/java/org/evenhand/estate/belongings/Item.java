package org.evenhand.estate.belongings;

import java.util.UUID;
import org.evenhand.estate.Amounts;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.text.Message;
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
