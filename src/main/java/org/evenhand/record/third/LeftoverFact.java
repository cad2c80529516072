package org.evenhand.record.third;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.evenhand.record.Facts;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.record.third.leftovers.Requests;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** Asking, in review, for things that the division gave to nobody. */
public sealed interface LeftoverFact extends Fact {

    /** @param name of the lot, for the history */
    record Wish(UUID lot, String name, int copies) {}

    /** @param name of the lot, for the history */
    record Named(UUID lot, String name) {}

    /** The run whose review this belongs to. */
    UUID run();

    /** @param actor null for the system */
    void enterIn(Requests requests, @Nullable UUID actor);

    /** @param day the last one for objecting, such as 2026-03-01 */
    record DaySet(UUID run, String day) implements LeftoverFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_SYSTEM.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.followLeftovers(this);
        }

        @Override
        public void enterIn(Requests requests, @Nullable UUID actor) {
            requests.setDay(day);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_leftover_day_set", narration.actor(), narration.day(day));
        }
    }

    record Asked(UUID run, List<Wish> items) implements LeftoverFact, Decision {
        @Override
        public Permission permission() {
            return Who.HEIR_OR_RECIPIENT.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.askForLeftovers(this);
        }

        @Override
        public void enterIn(Requests requests, @Nullable UUID actor) {
            requests.ask(Objects.requireNonNull(actor), items);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_leftover_asked", narration.actor(), items.size());
        }
    }

    record Withdrawn(UUID run, List<Named> items) implements LeftoverFact, Decision {
        @Override
        public Permission permission() {
            return Who.HEIR_OR_RECIPIENT.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.followLeftovers(this);
        }

        @Override
        public void enterIn(Requests requests, @Nullable UUID actor) {
            requests.withdraw(Objects.requireNonNull(actor), items);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_leftover_withdrawn", narration.actor(), items.size());
        }
    }

    /** These things stay leftovers, whoever asks for them. */
    record Objected(UUID run, List<Named> items, String reason) implements LeftoverFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_HEIR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.followLeftovers(this);
        }

        @Override
        public void enterIn(Requests requests, @Nullable UUID actor) {
            requests.object(Objects.requireNonNull(actor), items, reason);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_leftover_objected", narration.actor(), items.size());
        }
    }

    /** The actor takes back their objection. */
    record Relented(UUID run, List<Named> items) implements LeftoverFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_HEIR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.followLeftovers(this);
        }

        @Override
        public void enterIn(Requests requests, @Nullable UUID actor) {
            requests.relent(Objects.requireNonNull(actor), items);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_leftover_relented", narration.actor(), items.size());
        }
    }

    /** The actor has seen the requests so far, and needs no more time. */
    record Waived(UUID run) implements LeftoverFact, Decision {
        @Override
        public Permission permission() {
            return Who.HEIR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.followLeftovers(this);
        }

        @Override
        public void enterIn(Requests requests, @Nullable UUID actor) {
            requests.waive(Objects.requireNonNull(actor));
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_leftover_waived", narration.actor());
        }
    }

    record Settled(UUID run, List<Facts.Move> moves) implements LeftoverFact, Decision {
        @Override
        public Permission permission() {
            return Who.SYSTEM.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.settleLeftovers(this);
        }

        @Override
        public void enterIn(Requests requests, @Nullable UUID actor) {
            requests.settle(moves);
        }

        @Override
        public Message told(Narration narration) {
            return moves.isEmpty()
                    ? Message.of("event_leftover_settled_none")
                    : Message.of("event_leftover_settled", narration.moves(moves));
        }
    }
}
