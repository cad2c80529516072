package org.evenhand.record.third;

import java.util.UUID;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** Who shares the mediator's work. */
public sealed interface OrganiserFact extends Fact {

    enum Task {
        /** All that the mediator may do. */
        CO_EXECUTOR,
        /** Listing, photographing and appraising. */
        LISTER
    }

    /** @param person an heir, or someone who is new to the estate */
    record Added(UUID person, String name, Task task) implements OrganiserFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.ANY_TIME);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.roles().appoint(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of(
                    task == Task.CO_EXECUTOR ? "event_organiser_co_executor" : "event_organiser_lister",
                    narration.actor(),
                    name);
        }
    }

    /** An heir stays an heir. Anyone else leaves the estate. */
    record Removed(UUID person, String name) implements OrganiserFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.ANY_TIME);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.roles().dismiss(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_organiser_removed", narration.actor(), name);
        }
    }

    /** Whether every heir may add things and photos while the list is being made. */
    record HeirsMayAdd(boolean allowed) implements OrganiserFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.BEFORE_FINAL);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.roles().letHeirsAdd(allowed);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of(allowed ? "event_organiser_heirs_add" : "event_organiser_heirs_stop", narration.actor());
        }
    }
}
