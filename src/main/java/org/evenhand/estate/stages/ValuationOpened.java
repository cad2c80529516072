package org.evenhand.estate.stages;

import java.util.UUID;
import org.evenhand.estate.Estate;

/**
 * Fired in the transaction that opens a round, under the estate's lock.
 *
 * @param before the estate as it was until then
 */
public record ValuationOpened(Estate before) {
    public UUID estateId() {
        return before.id();
    }

    /** Whether the heirs' drafts were made with "Would take", which the new round does not have. */
    public boolean changesTheRatings() {
        return !DivisionRules.ofLastRound(before).asksWhatMattersMost();
    }
}
