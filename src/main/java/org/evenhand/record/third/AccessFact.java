package org.evenhand.record.third;

import java.util.UUID;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** Invitations and personal links. */
public sealed interface AccessFact extends Fact {

    record Invited(UUID person, String name, boolean mailed) implements AccessFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_access_invited", narration.actor(), name);
        }
    }

    /** It ends the links of someone who had joined. */
    record Reinvited(UUID person, String name, boolean mailed) implements AccessFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_access_reinvited", narration.actor(), name);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.changeHolder(person);
        }
    }

    record Claimed() implements AccessFact, Note {
        @Override
        public Permission permission() {
            return Who.ANY_PERSON.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_access_claimed", narration.actor());
        }
    }

    record LinkMade() implements AccessFact, Note {
        @Override
        public Permission permission() {
            return Who.ANY_PERSON.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_access_link_made", narration.actor());
        }
    }

    record EmailSet() implements AccessFact, Note {
        @Override
        public Permission permission() {
            return Who.ANY_PERSON.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_access_email_set", narration.actor());
        }
    }

    record LinkMailed(UUID person, String name) implements AccessFact, Note {
        @Override
        public Permission permission() {
            return Who.SYSTEM.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_access_link_mailed", name);
        }
    }

    /** Whoever runs the server made a new link for the mediator. */
    record LinkRecovered(UUID person, String name) implements AccessFact, Note {
        @Override
        public Permission permission() {
            return Who.SYSTEM.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_access_link_recovered", name);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.changeHolder(person);
        }
    }
}
