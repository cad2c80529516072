package org.evenhand.record.third;

import java.util.Map;
import java.util.UUID;
import org.evenhand.record.third.frame.ListChange;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** Who takes part, and with what share. */
public sealed interface PersonFact extends Fact {

    /** @param email the address that the mediator typed. The one that a person gave themselves is never here. */
    record Details(UUID id, String name, String role, String email) {}

    record Added(String name, Details after) implements PersonFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.WHILE_LISTING);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.roles().add(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_person_added", narration.actor(), name);
        }
    }

    record Changed(String name, Details before, Details after) implements PersonFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.BEFORE_FINAL);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.change(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_person_changed", narration.actor(), name);
        }
    }

    record Removed(String name, Details before) implements PersonFact, ListChange {
        @Override
        public Message told(Narration narration) {
            return Message.of("event_person_removed", narration.actor(), name);
        }
    }

    /** Both hold the shares as they were typed, by the name of each heir. */
    record SharesSet(Map<String, String> before, Map<String, String> after) implements PersonFact, ListChange {
        @Override
        public Message told(Narration narration) {
            return Message.of("event_person_shares_set", narration.actor());
        }
    }
}
