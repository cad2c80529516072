package org.evenhand.record.third;

import java.util.UUID;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** Things that are found after the division is final. */
public sealed interface FurtherFact extends Fact {

    /** @param estate in which they are divided. It has a record of its own. */
    record Started(UUID estate, String name) implements FurtherFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.AFTER_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_further_started", narration.actor(), name);
        }
    }
}
