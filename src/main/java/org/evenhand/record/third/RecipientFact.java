package org.evenhand.record.third;

import java.util.UUID;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** People and charities who can receive things without being heirs. */
public sealed interface RecipientFact extends Fact {
    record Added(UUID person, String name) implements RecipientFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.ANY_TIME);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.roles().addRecipient(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_recipient_added", narration.actor(), name);
        }
    }

    record Removed(UUID person, String name) implements RecipientFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_recipient_removed", narration.actor(), name);
        }
    }

    /** It ends any earlier link of theirs. */
    record LinkMade(UUID person, String name, boolean mailed) implements RecipientFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_recipient_link_made", narration.actor(), name);
        }
    }

    record LinkEnded(UUID person, String name) implements RecipientFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_recipient_link_ended", narration.actor(), name);
        }
    }
}
