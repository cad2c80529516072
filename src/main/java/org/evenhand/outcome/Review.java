package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Role;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.estate.stages.DrawSecrets;
import org.evenhand.estate.stages.Lifecycle;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Proposal;
import org.evenhand.record.Facts;
import org.evenhand.record.Receipt;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.EventData;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;

/** Sharing the allocation, the heirs' answers to it, and making it final. */
@ApplicationScoped
@Transactional
public class Review {
    private final Estates estates;
    private final Lifecycle lifecycle;
    private final Outcomes outcomes;
    private final Soundness soundness;
    private final Trail trail;
    private final Post post;
    private final DrawSecrets secrets;
    private final People people;

    Review(
            Estates estates,
            Lifecycle lifecycle,
            Outcomes outcomes,
            Soundness soundness,
            Trail trail,
            Post post,
            DrawSecrets secrets,
            People people) {
        this.estates = estates;
        this.lifecycle = lifecycle;
        this.outcomes = outcomes;
        this.soundness = soundness;
        this.trail = trail;
        this.post = post;
        this.secrets = secrets;
        this.people = people;
    }

    public void share(Person by, String runId) {
        Estate estate = estates.lockForMediator(by, Phase.REVIEW);
        StoredRun run = StoredRun.reviewed(estate, runId);
        if (!run.shared) {
            soundness.requireSameInput(estate, run);
            run.shared = true;
            trail.append(estate.id(), by.actor(), run.allocation());
            soundness.requireVerifiable(estate, run);
            post.tellEveryone(estate, "shared");
        }
    }

    public void answer(Person heir, String runId, String seenOwners, boolean accepts, String typedComment) {
        Estate estate = estates.lockForHeir(heir, Phase.REVIEW);
        StoredRun run = StoredRun.sharedForReview(estate, runId);
        Estates.requireSeen(
                seenOwners, outcomes.seenBy(estate, heir).orElseThrow().ownersStamp(), "stale_division");
        Faults faults = new Faults();
        String comment = accepts ? faults.optionalNote("comment", typedComment) : faults.note("comment", typedComment);
        faults.refuseIfAny();
        StoredAnswer answer = StoredAnswer.<StoredAnswer>find("runId = ?1 and heirId = ?2", run.id, heir.id())
                .firstResultOptional()
                .orElseGet(StoredAnswer::new);
        if (answer.accepts != accepts || !comment.equals(answer.comment)) {
            answer.runId = run.id;
            answer.heirId = heir.id();
            answer.accepts = accepts;
            answer.comment = comment;
            answer.persist();
            trail.append(
                    estate.id(),
                    heir.actor(),
                    accepts ? new ReviewFact.Accepted(run.id, comment) : new ReviewFact.Objected(run.id, comment));
            if (!accepts) {
                tellOfObjection(estate, heir);
            }
        }
    }

    /** The mediator has to weigh it. If it is the mediator's own, the other heirs should know. */
    private void tellOfObjection(Estate estate, Person objector) {
        people.all(estate.id()).stream()
                .filter(person -> objector.role().mediates()
                        ? person.role() == Role.HEIR
                        : person.role().mediates())
                .forEach(person -> post.tell(estate, person, "objected", objector.name()));
    }

    /** @param seen the {@link Outcome#stamp} of what the mediator was shown */
    public void finalizeEstate(Person by, String runId, String seen, String typedReason) {
        Estate estate = estates.lockForMediator(by, Phase.REVIEW, Phase.FINAL);
        if (estate.phase() == Phase.FINAL) {
            return;
        }
        StoredRun run = StoredRun.sharedForReview(estate, runId);
        soundness.requireSameInput(estate, run);
        Outcome outcome = outcomes.seenBy(estate, by).orElseThrow();
        if (outcome.proposals().stream().anyMatch(Proposal::open)) {
            throw new Refusal("blocker_proposals");
        }
        Estates.requireSeen(seen, outcome.stamp(), "stale_answers");
        Faults faults = new Faults();
        boolean unanimous = outcome.objecting().isEmpty() && outcome.silent().isEmpty();
        run.finalReason = unanimous ? faults.optionalNote("reason", typedReason) : faults.note("reason", typedReason);
        faults.refuseIfAny();
        lifecycle.move(estate, Phase.FINAL);
        Receipt receipt = trail.append(estate.id(), by.actor(), finalized(estate, run, outcome));
        soundness.requireVerifiable(estate, run);
        run.finalSeq = receipt.seq();
        post.tellEveryone(estate, "final", receipt.code());
    }

    private EventData finalized(Estate estate, StoredRun run, Outcome outcome) {
        String status = outcome.adjusted() ? Facts.ADJUSTED : run.status();
        EstateFact.Finalized end = new EstateFact.Finalized(
                run.id,
                status,
                outcome.owners(),
                outcome.settlement(),
                outcome.objecting().stream().map(Person::id).toList(),
                outcome.silent().stream().map(Person::id).toList(),
                run.finalReason,
                secrets.of(estate).orElse(null));
        return DivisionRules.of(estate).written(end, outcome.heirs());
    }
}
