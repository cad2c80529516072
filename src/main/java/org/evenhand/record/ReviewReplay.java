package org.evenhand.record;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Follows the review of one shared allocation: nothing moves without consent, and no dissent is left out. */
final class ReviewReplay {
    private final Round round;
    private final Closing closing;
    private final Facts.Shared computed;
    private final List<@Nullable UUID> owners;
    private final Map<UUID, OpenProposal> open = new HashMap<>();
    private final Map<UUID, Kind> answers = new HashMap<>();
    private boolean settlementAgreed;

    private record OpenProposal(Round.Change change, Event.Actor proposer, Set<UUID> agreed) {}

    ReviewReplay(Round round, Closing closing, Facts.Shared computed) {
        this.round = round;
        this.closing = closing;
        this.computed = computed;
        this.owners = new ArrayList<>(computed.owners());
    }

    Facts.Shared computed() {
        return computed;
    }

    void answer(Step step) {
        step.requireRun(computed.run());
        answers.put(step.heirIn(round), step.kind());
    }

    void propose(Step step) {
        Round.Change change = round.change(step, closing);
        step.require(
                !open.containsKey(change.proposal())
                        && change.moves().stream().allMatch(move -> move.lot() >= 0 && move.lot() < owners.size()),
                "verify_event_unreadable");
        OpenProposal proposal = new OpenProposal(change, step.event().actor(), new HashSet<>());
        if (!step.isByMediator()) {
            asked(step, proposal);
        }
        open.put(change.proposal(), proposal);
    }

    void agree(Step step) {
        OpenProposal proposal = step.after(open.get(round.proposalOf(step)));
        proposal.agreed().add(asked(step, proposal));
    }

    void decline(Step step) {
        asked(step, take(step));
    }

    /** The actor, who must be one of those whose consent the proposal needs. */
    private UUID asked(Step step, OpenProposal proposal) {
        UUID heir = step.heirIn(round);
        step.require(proposal.change().asks().contains(heir), "verify_actor");
        return heir;
    }

    void withdraw(Step step) {
        UUID proposer = take(step).proposer().id();
        step.require(
                step.isByMediator()
                        || Objects.equals(proposer, step.event().actor().id()),
                "verify_actor");
    }

    void adjust(Step step) {
        OpenProposal proposal = take(step);
        step.require(proposal.agreed().containsAll(proposal.change().asks()), "verify_consent");
        answers.values().removeIf(answer -> answer == Kind.REVIEW_ACCEPTED);
        for (Facts.Move move : proposal.change().moves()) {
            step.require(Objects.equals(owners.set(move.lot(), move.to()), move.from()), "verify_consent");
            answers.remove(move.from());
            answers.remove(move.to());
        }
        settlementAgreed |= proposal.change().settlement();
    }

    Round.End end(Step step) {
        step.require(open.isEmpty(), "verify_sequence");
        Round.End end = round.end(
                step, new Round.Reviewed(whoAnswered(Kind.REVIEW_OBJECTED), whoAnswered(null), settlementAgreed));
        step.require(end.run().equals(computed.run()) && end.owners().equals(owners), "verify_final");
        return end;
    }

    private OpenProposal take(Step step) {
        return step.after(open.remove(round.proposalOf(step)));
    }

    private List<Round.Heir> whoAnswered(@Nullable Kind answer) {
        return round.heirs().stream()
                .filter(heir -> answers.get(heir.id()) == answer)
                .toList();
    }
}
