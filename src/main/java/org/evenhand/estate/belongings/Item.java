package org.evenhand.estate.belongings;

import java.util.UUID;
import org.evenhand.record.Terms;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the list of belongings.
 *
 * @param appraisal in hundredths of the currency
 */
public record Item(
        UUID id,
        String name,
        String description,
        String room,
        @Nullable Long appraisal,
        String set,
        @Nullable UUID bequestTo,
        boolean heldBack,
        String reason) {
    /** As version 1 of the record writes it. */
    public Terms.Item inFirstFormat() {
        return new Terms.Item(id, name, description, room, appraisal, set, bequestTo, heldBack, reason);
    }
}
