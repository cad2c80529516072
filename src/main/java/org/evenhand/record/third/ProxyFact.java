package org.evenhand.record.third;

import java.util.UUID;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** Someone acts for an heir, in the open: a carer, the parent of a minor, an attorney. */
public sealed interface ProxyFact extends Fact {

    /**
     * The mediator asks an heir who has joined to name this person.
     *
     * @param person null for someone who is not yet in the estate
     */
    record Suggested(UUID heir, @Nullable UUID person, String name, String ground) implements ProxyFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_proxy_suggested", narration.actor(), name, narration.person(heir), ground);
        }
    }

    /** The actor does not want the person who was suggested. */
    record Declined() implements ProxyFact, Note {
        @Override
        public Permission permission() {
            return Who.HEIR.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_proxy_declined", narration.actor());
        }
    }

    /** By the heir, or by the mediator for an heir who has never joined. */
    record Named(UUID heir, UUID person, String name, String ground) implements ProxyFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_HEIR.may(When.ANY_TIME);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.roles().nameProxy(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_proxy_named", narration.actor(), name, narration.person(heir), ground);
        }
    }

    /** The actor takes it on, and can act for the heir from here. */
    record Accepted(UUID heir) implements ProxyFact, Decision {
        @Override
        public Permission permission() {
            return Who.ANY_PERSON.may(When.ANY_TIME);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.roles().acceptAsProxy(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_proxy_accepted", narration.actor(), narration.person(heir));
        }
    }

    /** The actor is the system where it follows from something else, such as a new invitation for either of the two. */
    record Ended(UUID heir, UUID person) implements ProxyFact, Decision {
        @Override
        public Permission permission() {
            return Who.ANY_PERSON_OR_SYSTEM.may(When.ANY_TIME);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.roles().endProxy(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_proxy_ended", narration.actor(), narration.person(person), narration.person(heir));
        }
    }
}
