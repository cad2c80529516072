package org.evenhand.record.third;

import java.util.List;
import java.util.UUID;
import org.evenhand.record.Facts;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** What the family does with a result. */
public sealed interface ReviewFact extends Fact {

    /** An answer to a proposal, or its end. */
    interface OnProposal extends Decision {
        UUID proposal();
    }

    /** The computed allocation. The end of its run holds only its hash. */
    record Shared(UUID run, String salt, List<@Nullable UUID> owners) implements ReviewFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.share(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_review_shared", narration.actor());
        }
    }

    record Accepted(UUID run, String reason) implements ReviewFact, Decision {
        @Override
        public Permission permission() {
            return Who.HEIR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.accept(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_review_accepted", narration.actor());
        }
    }

    record Objected(UUID run, String reason) implements ReviewFact, Decision {
        @Override
        public Permission permission() {
            return Who.HEIR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.object(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_review_objected", narration.actor());
        }
    }

    /**
     * A change to the allocation, or turning the money settlement on.
     *
     * @param asks the heirs whose consent it needs
     */
    record Proposed(UUID proposal, List<Facts.Move> moves, boolean settlement, List<UUID> asks, String reason)
            implements ReviewFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_HEIR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.propose(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_review_proposed", narration.actor(), narration.change(proposal));
        }
    }

    record Agreed(UUID proposal) implements ReviewFact, OnProposal {
        @Override
        public Permission permission() {
            return Who.HEIR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.agree(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_review_agreed", narration.actor(), narration.change(proposal));
        }
    }

    record Declined(UUID proposal) implements ReviewFact, OnProposal {
        @Override
        public Permission permission() {
            return Who.HEIR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.decline(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_review_declined", narration.actor(), narration.change(proposal));
        }
    }

    record Withdrawn(UUID proposal) implements ReviewFact, OnProposal {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_HEIR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.withdraw(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_review_withdrawn", narration.actor(), narration.change(proposal));
        }
    }

    /** Everyone who was asked has agreed, and the proposal is carried out. */
    record Adjusted(UUID proposal) implements ReviewFact, OnProposal {
        @Override
        public Permission permission() {
            return Who.SYSTEM.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.adjust(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_review_adjusted", narration.change(proposal));
        }
    }
}
