package org.evenhand.record.third;

import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** The wait before an estate is deleted. */
public sealed interface DeletionFact extends Fact {

    record Scheduled(String at) implements DeletionFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_deletion_scheduled", narration.actor())
                    .then(Message.of("history_deletion", narration.time(at)));
        }
    }

    record Cancelled() implements DeletionFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_deletion_cancelled", narration.actor());
        }
    }
}
