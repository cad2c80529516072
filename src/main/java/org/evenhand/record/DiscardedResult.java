package org.evenhand.record;

import org.evenhand.text.Texts;

/**
 * A result that was worked out and then ceased to count.
 *
 * @param event the number of the event that ended it
 * @param reason as typed on reopening; empty if a longer search replaced it
 */
public record DiscardedResult(int event, String by, boolean shared, boolean byLongerSearch, String reason) {
    public String sentence() {
        return Texts.get(
                byLongerSearch ? "verify_discarded_longer" : "verify_discarded_reopened",
                event,
                by,
                shared ? 1 : 0,
                reason);
    }
}
