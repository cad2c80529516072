package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.outcome.result.Consent;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Proposal;
import org.evenhand.record.Event;
import org.evenhand.record.third.ReviewFact;

/** What other acts in a review do to the proposals that are still open. The caller holds the estate's lock. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class OpenProposals {
    private final Trail trail;
    private final Post post;
    private final People people;

    OpenProposals(Trail trail, Post post, People people) {
        this.trail = trail;
        this.post = post;
        this.people = people;
    }

    /** Ends those that wait for someone absent, where they are in the way of something else. */
    void makeWay(Estate estate, Outcome outcome, Predicate<Proposal> inTheWay) {
        outcome.proposals().stream()
                .filter(proposal -> !outcome.absentFrom(proposal).isEmpty())
                .filter(inTheWay)
                .forEach(proposal -> lapse(estate, outcome, proposal));
    }

    void lapse(Estate estate, Outcome outcome, Proposal proposal) {
        StoredProposal stored = StoredProposal.of(estate, proposal.id());
        stored.state = Proposal.State.LAPSED;
        trail.append(estate.id(), Event.Actor.SYSTEM, new ReviewFact.Lapsed(proposal.id()));
        concernedBy(estate, stored, proposal)
                .forEach(person -> post.tell(estate, person, "lapsed", outcome.inWords(proposal)));
    }

    /** Whoever made it, and all who were asked. */
    Stream<Person> concernedBy(Estate estate, StoredProposal stored, Proposal proposal) {
        return people.all(estate.id()).stream()
                .filter(person -> proposal.mustAgree().contains(person.id())
                        || person.id().equals(stored.proposer));
    }

    /** Whoever agreed to an open change did so at a payment that may no longer be the one it brings. */
    void askAgainWherePaymentsChange(Estate estate, Outcome before, Outcome now) {
        for (Proposal other : now.proposals()) {
            if (other.open()) {
                now.heirs().stream()
                        .filter(heir -> other.agreed().contains(heir.id()))
                        .filter(heir -> Consent.paymentAfter(estate, before, other, heir)
                                != Consent.paymentAfter(estate, now, other, heir))
                        .forEach(heir -> {
                            StoredProposal.of(estate, other.id()).lapse(heir.id());
                            post.tell(estate, heir, "asked_again", now.inWords(other));
                        });
            }
        }
    }
}
