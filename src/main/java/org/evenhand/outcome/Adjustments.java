package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.outcome.result.ChangeRequest;
import org.evenhand.outcome.result.Consent;
import org.evenhand.outcome.result.Drafting;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Proposal;
import org.evenhand.record.Event;
import org.evenhand.record.Facts;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.frame.EventData;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/** Changes to the computed allocation. One happens only when every heir it asks has agreed. */
@ApplicationScoped
@Transactional
public class Adjustments {
    private final Estates estates;
    private final Outcomes outcomes;
    private final Trail trail;
    private final Post post;
    private final Answers answers;
    private final OpenProposals openProposals;

    Adjustments(
            Estates estates, Outcomes outcomes, Trail trail, Post post, Answers answers, OpenProposals openProposals) {
        this.estates = estates;
        this.outcomes = outcomes;
        this.trail = trail;
        this.post = post;
        this.answers = answers;
        this.openProposals = openProposals;
    }

    public void propose(Person by, ChangeRequest request) {
        Estate estate = estates.lockForMediator(by, Phase.REVIEW);
        Outcome outcome = outcomes.underReview(estate, by, request.run());
        open(estate, by, outcome, Drafting.ofMediator(estate, outcome, request));
    }

    /** @param seen the {@link Outcome#ownersStamp} under which the heir checked it. Making an offer is agreeing to it. */
    public void offer(Person heir, ChangeRequest request, String seen) {
        Estate estate = estates.lockForHeir(heir, Phase.REVIEW);
        Outcome outcome = outcomes.underReview(estate, heir, request.run());
        Estates.requireSeen(seen, outcome.ownersStamp(), "stale_division");
        agree(estate, heir, open(estate, heir, outcome, Drafting.ofHeir(estate, outcome, heir, request)));
    }

    /**
     * No other change may be open meanwhile, so that the payments stay what each heir was shown. An heir who asks for it has agreed to it.
     */
    public void proposeSettlement(Person by, String runId, String seen) {
        NotAllowed.unless(by.role().mediates() || by.role().inherits());
        Estate estate = estates.lockFor(by, Phase.REVIEW);
        Outcome outcome = outcomes.underReview(estate, by, runId);
        if (outcome.settlement()
                || outcome.proposals().stream().anyMatch(proposal -> proposal.open() && proposal.settlement())) {
            return;
        }
        if (!DivisionRules.of(estate).letsHeirsPropose()) {
            throw new Refusal("propose_settlement_first_rule");
        }
        if (!outcome.pending().isEmpty() || !outcome.requests().lotsAskedFor().isEmpty()) {
            throw new Refusal("propose_settlement_later");
        }
        Estates.requireSeen(seen, outcome.ownersStamp(), "stale_division");
        Proposal proposal = Drafting.ofSettlement(estate, outcome, by);
        StoredProposal stored = open(estate, by, outcome, proposal);
        if (proposal.mustAgree().contains(by.id())) {
            agree(estate, by, stored);
        }
    }

    private StoredProposal open(Estate estate, Person by, Outcome outcome, Proposal draft) {
        Set<Integer> portions = draft.moves().stream().map(Facts.Move::lot).collect(Collectors.toSet());
        openProposals.makeWay(estate, outcome, other -> draft.settlement() || other.restsOnAnyOf(portions));
        List<UUID> asked = outcome.heirs().stream()
                .map(Person::id)
                .filter(draft.mustAgree()::contains)
                .toList();
        EventData content = DivisionRules.of(estate)
                .written(
                        new ReviewFact.Proposed(draft.id(), draft.moves(), draft.settlement(), asked, draft.reason()),
                        outcome.portions(),
                        outcome.heirs());
        StoredProposal stored = StoredProposal.add(outcome, draft.id(), by, content.written());
        trail.append(estate.id(), by.actor(), content);
        Proposal.Promise promise = draft.promise();
        if (promise != null) {
            stored.promiser = promise.heir();
            stored.promise = promise.text();
            trail.append(estate.id(), by.actor(), new ReviewFact.Promised(draft.id(), promise.heir(), promise.text()));
        }
        outcome.heirs().stream()
                .filter(snapshot(estate, stored)::awaits)
                .filter(heir -> by.role().mediates() || !heir.id().equals(by.id()))
                .forEach(heir -> post.tell(estate, heir, "proposed", by.name()));
        return stored;
    }

    /** @param seen the {@link Consent#stamp} of what the heir was shown; empty from a program that does not say */
    public void answer(Person heir, UUID proposalId, boolean agrees, Optional<String> seen) {
        Estate estate = estates.lockForHeir(heir, Phase.REVIEW);
        StoredProposal stored = StoredProposal.of(estate, proposalId);
        Proposal proposal = snapshot(estate, stored);
        NotAllowed.unless(proposal.mustAgree().contains(heir.id()));
        if (!agrees) {
            end(
                    estate,
                    heir,
                    stored,
                    heir.id().equals(stored.proposer) ? Proposal.State.WITHDRAWN : Proposal.State.DECLINED);
        } else if (!proposal.agreed().contains(heir.id())) {
            requireOpen(stored);
            Outcome outcome = outcomes.seenBy(estate, heir).orElseThrow();
            seen.ifPresent(stamp ->
                    Estates.requireSeen(stamp, Consent.stamp(estate, outcome, proposal, heir), "propose_changed"));
            agree(estate, heir, stored);
        } else if (proposal.state() != Proposal.State.AGREED) {
            requireOpen(stored);
        }
    }

    private void agree(Estate estate, Person heir, StoredProposal stored) {
        stored.agreed = Stream.concat(Arrays.stream(stored.agreed), Stream.of(heir.id()))
                .toArray(UUID[]::new);
        trail.append(estate.id(), heir.actor(), stored.event(estate, ReviewFact.Agreed::new));
        Proposal proposal = snapshot(estate, stored);
        if (!proposal.agreed().containsAll(proposal.mustAgree())) {
            return;
        }
        Outcome before = outcomes.seenBy(estate, heir).orElseThrow();
        if (before.unaskedBy(proposal).stream().anyMatch(Person::everJoined)) {
            // They have joined since it was made, and so must be asked about their own things.
            openProposals.lapse(estate, before, proposal);
            return;
        }
        stored.state = Proposal.State.AGREED;
        trail.append(estate.id(), Event.Actor.SYSTEM, stored.event(estate, ReviewFact.Adjusted::new));
        answers.afterChange(estate, stored.runId, proposal.affected());
        post.tellEveryone(estate, "adjusted", before.inWords(proposal));
        openProposals.askAgainWherePaymentsChange(
                estate, before, outcomes.seenBy(estate, heir).orElseThrow());
    }

    public void withdraw(Person by, UUID proposalId) {
        Estate estate = estates.lockForMediator(by, Phase.REVIEW);
        end(estate, by, StoredProposal.of(estate, proposalId), Proposal.State.WITHDRAWN);
    }

    private void end(Estate estate, Person by, StoredProposal stored, Proposal.State state) {
        if (stored.state == state) {
            return;
        }
        requireOpen(stored);
        stored.state = state;
        boolean declined = state == Proposal.State.DECLINED;
        trail.append(
                estate.id(),
                by.actor(),
                stored.event(estate, declined ? ReviewFact.Declined::new : ReviewFact.Withdrawn::new));
        Proposal proposal = snapshot(estate, stored);
        Message change = outcomes.seenBy(estate, by).orElseThrow().inWords(proposal);
        openProposals
                .concernedBy(estate, stored, proposal)
                .filter(person -> !person.id().equals(by.id()))
                .forEach(person -> post.tell(estate, person, declined ? "declined" : "withdrawn", by.name(), change));
    }

    private static Proposal snapshot(Estate estate, StoredProposal stored) {
        return stored.snapshot(estate, StoredRun.best(estate).orElseThrow().counted());
    }

    private static void requireOpen(StoredProposal proposal) {
        if (proposal.state != Proposal.State.OPEN) {
            throw new Refusal("propose_settled");
        }
    }
}
