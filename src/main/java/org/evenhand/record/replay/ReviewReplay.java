package org.evenhand.record.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.record.Event;
import org.evenhand.record.Facts;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.LeftoverFact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.leftovers.LeftoverDraw;
import org.jspecify.annotations.Nullable;

/** Follows the review of one shared allocation: nothing moves without consent, and no dissent is left out. */
final class ReviewReplay {
    private final Round round;
    private final ReviewFact.Shared computed;
    private final List<@Nullable UUID> owners;
    private final Map<UUID, OpenProposal> open = new HashMap<>();
    private final Map<UUID, Answer> answers = new HashMap<>();
    private final Actors actors;
    private final LeftoverReplay leftovers;
    private final Set<UUID> withPromise = new HashSet<>();
    private final Set<UUID> unasked = new HashSet<>();
    private final Set<UUID> handedBackBy = new HashSet<>();
    private boolean settlementAgreed;

    enum Answer {
        ACCEPTS,
        OBJECTS
    }

    private record OpenProposal(ReviewFact.Proposed change, Event.Actor proposer, Set<UUID> agreed) {}

    ReviewReplay(Round round, ReviewFact.Shared computed, Actors actors) {
        this.actors = actors;
        this.round = round;
        this.computed = computed;
        this.owners = new ArrayList<>(computed.owners());
        leftovers = new LeftoverReplay(round, computed, Collections.unmodifiableList(owners));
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
        for (UUID party : proposal.change().unasked()) {
            if (!actors.isRecipient(party)) {
                step.require(!round.hasFullReview() || !actors.hasActed(party), "verify_consent");
                unasked.add(party);
            }
        }
        forgetAcceptances();
        carryOut(step, proposal.change().moves());
        if (!round.hasFullReview()) {
            proposal.change().parties().forEach(answers::remove);
        }
        settlementAgreed |= proposal.change().settlement();
    }

    /** It must come before any consent, which is then consent to the promise too. */
    void promise(Step step, ReviewFact.Promised promised) {
        OpenProposal proposal = step.after(open.get(promised.proposal()));
        step.require(proposal.agreed().isEmpty() && withPromise.add(promised.proposal()), "verify_sequence");
        step.require(
                Objects.equals(proposal.proposer().id(), step.event().actor().id()), "verify_actor");
        step.require(proposal.change().asks().contains(promised.person()), "verify_consent");
    }

    void lapse(Step step, UUID id) {
        step.after(open.remove(id));
    }

    void handBack(Step step, UUID heir, ReviewFact.HandedBack handedBack) {
        step.require(handedBack.run().equals(computed.run()), "verify_run");
        step.require(
                !handedBack.moves().isEmpty()
                        && handedBack.moves().stream()
                                .allMatch(move -> move.lot() >= 0
                                        && move.lot() < owners.size()
                                        && heir.equals(computed.owners().get(move.lot()))
                                        && heir.equals(move.from())
                                        && move.to() == null),
                "verify_consent");
        carryOut(step, handedBack.moves());
        handedBackBy.add(heir);
        forgetAcceptances();
    }

    LeftoverReplay leftovers() {
        return leftovers;
    }

    void settleLeftovers(Step step, LeftoverFact.Settled settled) {
        leftovers.settle(step, settled);
        carryOut(step, settled.moves());
        Set<UUID> heirs = round.heirs().stream().map(Round.Heir::id).collect(Collectors.toSet());
        LeftoverDraw.askedAgain(settled.moves(), heirs, round.settlement() || settlementAgreed)
                .forEach(heir -> answers.remove(heir, Answer.ACCEPTS));
    }

    private void carryOut(Step step, List<Facts.Move> moves) {
        for (Facts.Move move : moves) {
            step.require(Objects.equals(owners.set(move.lot(), move.to()), move.from()), "verify_consent");
        }
    }

    void forgetAcceptances() {
        answers.values().removeIf(answer -> answer == Answer.ACCEPTS);
    }

    /** Handing out leftovers takes nothing from what was proved, so it does not count. */
    boolean isAdjusted() {
        return !owners.equals(leftovers.requests().handedOutFrom(computed.owners()));
    }

    int leftoversHandedOut() {
        return leftovers.requests().settlings().stream().mapToInt(List::size).sum();
    }

    List<String> unasked() {
        return namesOf(unasked);
    }

    List<String> handedBack() {
        return namesOf(handedBackBy);
    }

    private List<String> namesOf(Set<UUID> heirs) {
        return round.heirs().stream()
                .filter(heir -> heirs.contains(heir.id()))
                .map(Round.Heir::name)
                .toList();
    }

    void end(Step step, EstateFact.Finalized end) {
        step.require(open.isEmpty(), "verify_sequence");
        leftovers.end(step, end);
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
