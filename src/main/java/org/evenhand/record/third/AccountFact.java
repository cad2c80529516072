package org.evenhand.record.third;

import java.util.List;
import java.util.UUID;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** The money that moves after Final. Wherever a person may be null, that stands for the estate itself. */
public sealed interface AccountFact extends Fact {

    /** The entry that this makes, or that it mends. */
    UUID entry();

    /** What its author wrote with it. */
    String reason();

    /** @param person who has the money */
    record Sold(
            UUID entry,
            List<ClearingFact.Thing> items,
            long amount,
            @Nullable UUID person,
            String reason) implements AccountFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.AFTER_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of(
                    "event_account_sold", narration.actor(), narration.money(amount), narration.party(person));
        }
    }

    /** @param person who paid the cost */
    record Spent(UUID entry, long amount, @Nullable UUID person, String reason) implements AccountFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.AFTER_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of(
                    "event_account_spent", narration.actor(), narration.money(amount), narration.party(person));
        }
    }

    /** A sale or a cost counts with this amount and this person from now on. */
    record Corrected(UUID entry, long amount, @Nullable UUID person, String reason) implements AccountFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.AFTER_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of(
                    "event_account_corrected",
                    narration.actor(),
                    narration.entry(entry),
                    narration.money(amount),
                    narration.party(person));
        }
    }

    /** @param agreed whether it is towards a payment of the agreement, and not from the sales and costs */
    record Received(
            UUID entry, @Nullable UUID from, @Nullable UUID to, long amount, boolean agreed, String reason)
            implements AccountFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_HEIR.may(When.AFTER_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return to != null && narration.person(to).equals(narration.actor())
                    ? Message.of(
                            "event_account_received", narration.actor(), narration.money(amount), narration.party(from))
                    : Message.of(
                            "event_account_received_for",
                            narration.actor(),
                            narration.party(to),
                            narration.money(amount),
                            narration.party(from));
        }
    }

    /** The entry no longer counts. */
    record Struck(UUID entry, String reason) implements AccountFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_HEIR.may(When.AFTER_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_account_struck", narration.actor(), narration.entry(entry));
        }
    }
}
