package org.evenhand.record.third;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.record.Facts;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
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
     * A change to the allocation, or turning the money settlement on. With neither, it holds only a {@link Promised promise}.
     *
     * @param asks the heirs whose consent it needs
     */
    record Proposed(UUID proposal, List<Facts.Move> moves, boolean settlement, List<UUID> asks, String reason)
            implements ReviewFact, Decision {
        /** Everyone who gives or gets something, with null for the leftovers. */
        public Set<@Nullable UUID> parties() {
            return moves.stream()
                    .flatMap(move -> Stream.of(move.from(), move.to()))
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }

        /** The parties whose consent it does without. */
        public List<UUID> unasked() {
            return parties().stream()
                    .filter(Objects::nonNull)
                    .filter(party -> !asks.contains(party))
                    .toList();
        }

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
            List<String> unasked = narration.unasked(proposal);
            return unasked.isEmpty()
                    ? Message.of("event_review_adjusted", narration.change(proposal))
                    : Message.of("event_review_adjusted_unasked", narration.change(proposal), Message.list(unasked));
        }
    }

    /**
     * Part of a proposal: what an heir will do if it is carried out.
     *
     * @param reason the promise
     */
    record Promised(UUID proposal, UUID person, String reason) implements ReviewFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_HEIR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.promise(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_review_promised", narration.person(person));
        }
    }

    /** A proposal ends unanswered: it waited for someone who had not joined, or did not ask someone who since has. */
    record Lapsed(UUID proposal) implements ReviewFact, Decision {
        @Override
        public Permission permission() {
            return Who.SYSTEM.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.lapse(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_review_lapsed", narration.change(proposal));
        }
    }

    /** An heir who did not seal puts things that were drawn for them among the leftovers. It needs nobody's consent. */
    record HandedBack(UUID run, List<Facts.Move> moves) implements ReviewFact, Decision {
        @Override
        public Permission permission() {
            return Who.HEIR.may(When.BEFORE_FINAL);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.handBack(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_review_handed_back", narration.actor(), narration.moves(moves));
        }
    }
}
