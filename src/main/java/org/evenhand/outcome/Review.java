package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.estate.stages.DrawSecrets;
import org.evenhand.estate.stages.Lifecycle;
import org.evenhand.outcome.result.HandingBack;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.record.Facts;
import org.evenhand.record.Receipt;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.frame.EventData;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.SpentAnswers;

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
    private final Answers answers;
    private final OpenProposals openProposals;
    private final SpentAnswers spentAnswers;

    Review(
            Estates estates,
            Lifecycle lifecycle,
            Outcomes outcomes,
            Soundness soundness,
            Trail trail,
            Post post,
            DrawSecrets secrets,
            People people,
            Answers answers,
            OpenProposals openProposals,
            SpentAnswers spentAnswers) {
        this.estates = estates;
        this.lifecycle = lifecycle;
        this.outcomes = outcomes;
        this.soundness = soundness;
        this.trail = trail;
        this.post = post;
        this.secrets = secrets;
        this.people = people;
        this.answers = answers;
        this.openProposals = openProposals;
        this.spentAnswers = spentAnswers;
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

    /** @param slipCode as typed from a paper slip; empty if the answer was not given on one */
    public void answer(
            Person heir, String runId, String seenOwners, String slipCode, boolean accepts, String typedComment) {
        Estate estate = estates.lockForHeir(heir, Phase.REVIEW);
        StoredRun run = StoredRun.sharedForReview(estate, runId);
        Outcome outcome = outcomes.seenBy(estate, heir).orElseThrow();
        Estates.requireSeen(seenOwners, outcome.ownersStamp(), "stale_division");
        Faults faults = new Faults();
        // The code has no letter O, but its zero is easily read as one.
        if (!slipCode.isBlank()
                && !slipCode.strip().toUpperCase(Locale.ROOT).replace('O', '0').equals(outcome.slipCode())) {
            faults.add("slip", "pen_slip_earlier");
        }
        String comment = accepts ? faults.optionalNote("comment", typedComment) : faults.note("comment", typedComment);
        faults.refuseIfAny();
        if (answers.record(run, heir, accepts, comment) && !accepts) {
            tellOfObjection(estate, heir);
        }
    }

    /** The mediator has to weigh it. If it is the mediator's own, the other heirs should know. */
    private void tellOfObjection(Estate estate, Person objector) {
        people.all(estate.id()).stream()
                .filter(person -> !person.id().equals(objector.id()))
                .filter(person -> objector.role().mediates()
                        ? person.role().hasASay()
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
        if (!outcome.pending().isEmpty()) {
            throw new Refusal("blocker_proposals");
        }
        if (!outcome.requests().standing().isEmpty()) {
            throw new Refusal("blocker_requests");
        }
        List<Person> payingMore = HandingBack.payingMoreUnasked(estate, outcome);
        if (!payingMore.isEmpty()) {
            throw new Refusal("blocker_handed_back", Message.list(Outcome.names(payingMore)));
        }
        Estates.requireSeen(seen, outcome.stamp(), "stale_answers");
        Faults faults = new Faults();
        boolean unanimous = outcome.objecting().isEmpty() && outcome.silent().isEmpty();
        run.finalReason = unanimous ? faults.optionalNote("reason", typedReason) : faults.note("reason", typedReason);
        faults.refuseIfAny();
        openProposals.makeWay(estate, outcome, any -> true);
        lifecycle.move(estate, Phase.FINAL);
        Receipt receipt = trail.append(estate.id(), by.actor(), finalized(estate, run, outcome));
        soundness.requireVerifiable(estate, run);
        run.finalSeq = receipt.seq();
        post.tellEveryone(estate, "final", receipt.code());
        // Last, because locking the drafts detaches every row that was read before.
        spentAnswers.remove(estate);
    }

    private EventData finalized(Estate estate, StoredRun run, Outcome outcome) {
        String status = outcome.adjusted() ? Facts.ADJUSTED : run.status();
        Map<UUID, Outcome.Answer> inRecord = new HashMap<>(outcome.answers());
        inRecord.values().removeIf(answer -> !answer.inRecord());
        EstateFact.Finalized end = new EstateFact.Finalized(
                run.id,
                status,
                outcome.owners(),
                outcome.settlement(),
                outcome.objecting().stream()
                        .map(Person::id)
                        .filter(inRecord::containsKey)
                        .toList(),
                outcome.heirs().stream()
                        .map(Person::id)
                        .filter(heir -> !inRecord.containsKey(heir))
                        .toList(),
                run.finalReason,
                secrets.of(estate).orElse(null));
        return DivisionRules.of(estate).written(end, outcome.heirs());
    }
}
