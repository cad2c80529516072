package org.evenhand.record.third;

import java.util.List;
import java.util.UUID;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** What becomes of the things that nobody has once the division is final. */
public sealed interface ClearingFact extends Fact {

    enum Fate {
        UNDECIDED,
        SELL,
        GIVE_AWAY,
        THROW_OUT
    }

    /**
     * Some copies of one lot.
     *
     * @param portions their places in an allocation
     */
    record Thing(String name, List<Integer> portions) {}

    /** @param each for one copy; null for the appraisal */
    record Price(UUID lot, String name, @Nullable Long each) {}

    /** @param person the recipient, if the things are given to one by name */
    record Planned(List<Thing> items, Fate fate, @Nullable UUID person) implements ClearingFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.AFTER_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return person != null
                    ? Message.of("event_clearing_given", narration.actor(), items.size(), narration.person(person))
                    : Message.of("event_clearing_planned", narration.actor(), items.size(), fate.name());
        }
    }

    record Priced(List<Price> items) implements ClearingFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.AFTER_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_clearing_priced", narration.actor(), items.size());
        }
    }

    /** A recipient would like these. With no copies, they take a wish back. */
    record Wished(List<LeftoverFact.Wish> items) implements ClearingFact, Note {
        @Override
        public Permission permission() {
            return Who.RECIPIENT.may(When.AFTER_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_clearing_wished", narration.actor(), items.size());
        }
    }
}
