package org.evenhand.record.third;

import java.util.UUID;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** Papers that the mediator keeps with the estate, such as the will. */
public sealed interface DocumentFact extends Fact {
    record Attached(UUID document, String name, String sha256) implements DocumentFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_document_attached", narration.actor(), name);
        }
    }

    record Removed(UUID document, String name, String sha256) implements DocumentFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_document_removed", narration.actor(), name);
        }
    }
}
