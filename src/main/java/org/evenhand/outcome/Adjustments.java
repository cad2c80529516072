package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.outcome.result.ChangeRequest;
import org.evenhand.outcome.result.Consent;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Proposal;
import org.evenhand.outcome.result.SettlementSheet;
import org.evenhand.record.Basis;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Event;
import org.evenhand.record.Facts;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.third.EventData;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/** Changes to the computed allocation. One happens only when every heir it affects has agreed. */
@ApplicationScoped
@Transactional
public class Adjustments {
    private final Estates estates;
    private final Outcomes outcomes;
    private final Trail trail;
    private final Post post;

    private final People people;

    Adjustments(Estates estates, Outcomes outcomes, Trail trail, Post post, People people) {
        this.people = people;
        this.estates = estates;
        this.outcomes = outcomes;
        this.trail = trail;
        this.post = post;
    }

    public void propose(Person by, ChangeRequest request) {
        Estate estate = estates.lockForMediator(by, Phase.REVIEW);
        StoredRun.sharedForReview(estate, request.run());
        Outcome outcome = outcomes.seenBy(estate, by).orElseThrow();
        List<Facts.Move> moves = moves(outcome, request);
        Faults faults = new Faults();
        String reason = faults.note("reason", request.reason());
        faults.refuseIfAny();
        List<UUID> asked = inOrder(outcome, mustAgree(estate, outcome, moves));
        open(estate, by, outcome, new ReviewFact.Proposed(UUID.randomUUID(), moves, false, asked, reason));
    }

    /** Passing pieces between two heirs can move a coin of their appraisal to a third, who may have no coin to spare. */
    private static Set<UUID> mustAgree(Estate estate, Outcome outcome, List<Facts.Move> moves) {
        Set<UUID> asked = new HashSet<>(SecondFacts.Proposed.leastAsked(moves, false, outcome.closing()));
        if (DivisionRules.of(estate).keepsPayLimits() && outcome.settlement()) {
            SettlementSheet now = SettlementSheet.of(estate, outcome);
            SettlementSheet then = SettlementSheet.of(estate, outcome.after(moves));
            outcome.closing().entries().stream()
                    .filter(entry -> entry.basis() == Basis.SEALED)
                    .map(Closing.Entry::heir)
                    .filter(heir -> then.paidBy(heir) > Math.max(0, now.paidBy(heir)))
                    .forEach(asked::add);
        }
        return asked;
    }

    private static List<Facts.Move> moves(Outcome outcome, ChangeRequest request) {
        if (outcome.proposals().stream().anyMatch(proposal -> proposal.open() && proposal.settlement())) {
            throw new Refusal("propose_after_settlement");
        }
        return request.moves(outcome);
    }

    /**
     * What an heir's offer would be, for them to check before they make it. Only the mediator can act for an heir who did
     * not seal, so an offer asks everyone who gives or gets.
     */
    public static Proposal draftOffer(Estate estate, Outcome outcome, Person heir, ChangeRequest request) {
        if (!DivisionRules.of(estate).letsHeirsPropose()) {
            throw new Refusal("offer_first_rule");
        }
        List<Facts.Move> moves = moves(outcome, request);
        Set<UUID> asked = mustAgree(estate, outcome, moves);
        Proposal offer = new Proposal(
                UUID.randomUUID(), moves, false, request.reason(), asked, Set.of(), Set.of(), Proposal.State.OPEN);
        if (!offer.affected().contains(heir.id())) {
            throw new Refusal("offer_not_yours");
        }
        asked.addAll(offer.affected());
        return offer;
    }

    /** @param seen the {@link Outcome#ownersStamp} under which the heir checked it. Making an offer is agreeing to it. */
    public void offer(Person heir, ChangeRequest request, String seen) {
        Estate estate = estates.lockForHeir(heir, Phase.REVIEW);
        StoredRun.sharedForReview(estate, request.run());
        Outcome outcome = outcomes.seenBy(estate, heir).orElseThrow();
        Estates.requireSeen(seen, outcome.ownersStamp(), "stale_division");
        Proposal offer = draftOffer(estate, outcome, heir, request);
        Faults faults = new Faults();
        String reason = faults.optionalNote("reason", request.reason());
        faults.refuseIfAny();
        open(
                estate,
                heir,
                outcome,
                new ReviewFact.Proposed(offer.id(), offer.moves(), false, inOrder(outcome, offer.mustAgree()), reason));
        agree(estate, heir, find(estate, offer.id()));
    }

    /**
     * Asks every heir who sealed, and anyone else who would have to pay. No other change may be open meanwhile, so that
     * the payments stay what each heir was shown. An heir who asks for it has agreed to it.
     */
    public void proposeSettlement(Person by, String runId, String seen) {
        NotAllowed.unless(by.role().mediates() || by.role().inherits());
        Estate estate = estates.lockFor(by, Phase.REVIEW);
        StoredRun.sharedForReview(estate, runId);
        Outcome outcome = outcomes.seenBy(estate, by).orElseThrow();
        Set<UUID> asked = new HashSet<>(SecondFacts.Proposed.leastAsked(List.of(), true, outcome.closing()));
        asked.addAll(SettlementSheet.of(estate, outcome).payers());
        if (outcome.settlement()
                || outcome.proposals().stream().anyMatch(proposal -> proposal.open() && proposal.settlement())) {
            return;
        }
        if (!DivisionRules.of(estate).letsHeirsPropose()) {
            throw new Refusal("propose_settlement_first_rule");
        }
        if (outcome.proposals().stream().anyMatch(Proposal::open)) {
            throw new Refusal("propose_settlement_later");
        }
        Estates.requireSeen(seen, outcome.ownersStamp(), "stale_division");
        if (!by.role().mediates()) {
            asked.add(by.id());
        }
        UUID id = UUID.randomUUID();
        open(estate, by, outcome, new ReviewFact.Proposed(id, List.of(), true, inOrder(outcome, asked), ""));
        if (asked.contains(by.id())) {
            agree(estate, by, find(estate, id));
        }
    }

    private static List<UUID> inOrder(Outcome outcome, Set<UUID> heirs) {
        return outcome.heirs().stream().map(Person::id).filter(heirs::contains).toList();
    }

    private void open(Estate estate, Person by, Outcome outcome, ReviewFact.Proposed proposed) {
        EventData content = DivisionRules.of(estate).written(proposed, outcome.portions(), outcome.heirs());
        StoredProposal stored = new StoredProposal();
        stored.id = proposed.proposal();
        stored.runId = outcome.runStatus().run();
        stored.number = outcome.proposals().size() + 1;
        stored.content = Canonical.bytes(content.written());
        stored.proposer = by.id();
        stored.persist();
        trail.append(estate.id(), by.actor(), content);
        Proposal proposal = stored.snapshot(estate, outcome.closing());
        outcome.heirs().stream()
                .filter(proposal::awaits)
                .filter(heir -> by.role().mediates() || !heir.id().equals(by.id()))
                .forEach(heir -> post.tell(estate, heir, "proposed", by.name()));
    }

    /** @param seen the {@link Consent#stamp} of what the heir was shown; empty from a program that does not say */
    public void answer(Person heir, UUID proposalId, boolean agrees, Optional<String> seen) {
        Estate estate = estates.lockForHeir(heir, Phase.REVIEW);
        StoredProposal stored = find(estate, proposalId);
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
        requireOpen(stored);
        stored.agreed = Stream.concat(Arrays.stream(stored.agreed), Stream.of(heir.id()))
                .toArray(UUID[]::new);
        trail.append(estate.id(), heir.actor(), stored.event(estate, ReviewFact.Agreed::new));
        Proposal proposal = snapshot(estate, stored);
        if (proposal.agreed().containsAll(proposal.mustAgree())) {
            Outcome before = outcomes.seenBy(estate, heir).orElseThrow();
            stored.state = Proposal.State.AGREED;
            trail.append(estate.id(), Event.Actor.SYSTEM, stored.event(estate, ReviewFact.Adjusted::new));
            // Nobody has accepted the changed division yet. An objection stands unless the change was about its author.
            StoredAnswer.delete("runId = ?1 and (accepts = true or heirId in ?2)", stored.runId, proposal.affected());
            post.tellEveryone(estate, "adjusted", before.inWords(proposal.moves()));
            askAgainWherePaymentsChange(estate, before, proposal);
        }
    }

    /** Whoever agreed to another open change did so at a payment that may no longer be the one it brings. */
    private void askAgainWherePaymentsChange(Estate estate, Outcome before, Proposal landed) {
        Outcome now = before.after(landed);
        for (Proposal other : before.proposals()) {
            if (other.open() && !other.id().equals(landed.id())) {
                before.heirs().stream()
                        .filter(heir -> other.agreed().contains(heir.id()))
                        .filter(heir -> Consent.paymentAfter(estate, before, other, heir)
                                != Consent.paymentAfter(estate, now, other, heir))
                        .forEach(heir -> {
                            find(estate, other.id()).lapse(heir.id());
                            post.tell(estate, heir, "asked_again", before.inWords(other.moves()));
                        });
            }
        }
    }

    public void withdraw(Person by, UUID proposalId) {
        Estate estate = estates.lockForMediator(by, Phase.REVIEW);
        end(estate, by, find(estate, proposalId), Proposal.State.WITHDRAWN);
    }

    /** Tells whoever made it, and all who were asked. */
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
        Message change = outcomes.seenBy(estate, by).orElseThrow().inWords(proposal.moves());
        people.all(estate.id()).stream()
                .filter(person -> proposal.mustAgree().contains(person.id())
                        || person.id().equals(stored.proposer))
                .filter(person -> !person.id().equals(by.id()))
                .forEach(person -> post.tell(estate, person, declined ? "declined" : "withdrawn", by.name(), change));
    }

    private static Proposal snapshot(Estate estate, StoredProposal stored) {
        return stored.snapshot(estate, StoredRun.best(estate).orElseThrow().counted());
    }

    private static StoredProposal find(Estate estate, UUID id) {
        UUID run = StoredRun.best(estate).orElseThrow().id;
        return StoredProposal.<StoredProposal>find("id = ?1 and runId = ?2", id, run)
                .firstResultOptional()
                .orElseThrow(Gone::new);
    }

    private static void requireOpen(StoredProposal proposal) {
        if (proposal.state != Proposal.State.OPEN) {
            throw new Refusal("propose_settled");
        }
    }
}
