package org.evenhand.record.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.evenhand.record.Event;
import org.evenhand.record.Facts;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.ReviewFact;
import org.jspecify.annotations.Nullable;

/** Follows the review of one shared allocation: nothing moves without consent, and no dissent is left out. */
final class ReviewReplay {
    private final Round round;
    private final ReviewFact.Shared computed;
    private final List<@Nullable UUID> owners;
    private final Map<UUID, OpenProposal> open = new HashMap<>();
    private final Map<UUID, Answer> answers = new HashMap<>();
    private boolean settlementAgreed;

    enum Answer {
        ACCEPTS,
        OBJECTS
    }

    private record OpenProposal(ReviewFact.Proposed change, Event.Actor proposer, Set<UUID> agreed) {}

    ReviewReplay(Round round, ReviewFact.Shared computed) {
        this.round = round;
        this.computed = computed;
        this.owners = new ArrayList<>(computed.owners());
    }

    ReviewFact.Shared computed() {
        return computed;
    }

    void answer(Step step, UUID run, Answer answer) {
        step.require(run.equals(computed.run()), "verify_run");
        answers.put(step.heirIn(round), answer);
    }

    void propose(Step step, ReviewFact.Proposed change) {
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

    void agree(Step step, UUID id) {
        OpenProposal proposal = step.after(open.get(id));
        proposal.agreed().add(asked(step, proposal));
    }

    void decline(Step step, UUID id) {
        asked(step, step.after(open.remove(id)));
    }

    /** The actor, who must be one of those whose consent the proposal needs. */
    private UUID asked(Step step, OpenProposal proposal) {
        UUID heir = step.heirIn(round);
        step.require(proposal.change().asks().contains(heir), "verify_actor");
        return heir;
    }

    void withdraw(Step step, UUID id) {
        UUID proposer = step.after(open.remove(id)).proposer().id();
        step.require(
                step.isByMediator()
                        || Objects.equals(proposer, step.event().actor().id()),
                "verify_actor");
    }

    void adjust(Step step, UUID id) {
        OpenProposal proposal = step.after(open.remove(id));
        step.require(proposal.agreed().containsAll(proposal.change().asks()), "verify_consent");
        answers.values().removeIf(answer -> answer == Answer.ACCEPTS);
        for (Facts.Move move : proposal.change().moves()) {
            step.require(Objects.equals(owners.set(move.lot(), move.to()), move.from()), "verify_consent");
            answers.remove(move.from());
            answers.remove(move.to());
        }
        settlementAgreed |= proposal.change().settlement();
    }

    void end(Step step, EstateFact.Finalized end) {
        step.require(open.isEmpty(), "verify_sequence");
        step.require(
                end.objecting().equals(whoAnswered(Answer.OBJECTS))
                        && end.silent().equals(whoAnswered(null)),
                "verify_dissent");
        step.require(end.settlement() == (round.settlement() || settlementAgreed), "verify_settlement");
        step.require(end.run().equals(computed.run()) && end.owners().equals(owners), "verify_final");
    }

    private List<UUID> whoAnswered(@Nullable Answer answer) {
        return round.heirs().stream()
                .map(Round.Heir::id)
                .filter(heir -> answers.get(heir) == answer)
                .toList();
    }
}
