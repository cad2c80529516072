package org.evenhand.record;

import org.evenhand.text.InEnglish;
import org.evenhand.text.Language;
import org.evenhand.text.Message;

/**
 * A result that was worked out and then ceased to count.
 *
 * @param event the number of the event that ended it
 * @param reason as typed on reopening; empty if a longer search replaced it
 */
public record DiscardedResult(int event, String by, boolean shared, boolean byLongerSearch, String reason) {
    @InEnglish
    public String sentence() {
        return Language.ENGLISH.say(told());
    }

    Message told() {
        return byLongerSearch
                ? Message.of(shared ? "verify_discarded_longer_shown" : "verify_discarded_longer", event, by)
                : Message.of(
                        shared ? "verify_discarded_reopened_shown" : "verify_discarded_reopened", event, by, reason);
    }
}
