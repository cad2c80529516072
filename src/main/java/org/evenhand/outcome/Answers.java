package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.evenhand.audit.Logged;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.record.third.ReviewFact;

/** The heirs' answers to a division. An acceptance lasts until the division changes; an objection, until its author changes it. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Answers {
    private final Trail trail;

    Answers(Trail trail) {
        this.trail = trail;
    }

    /** By heir. */
    Map<UUID, Outcome.Answer> to(Estate estate, StoredRun run) {
        Map<UUID, Outcome.Answer> answers =
                DivisionRules.of(estate).hasFullReview() ? new HashMap<>() : lastObjections(estate, run);
        StoredAnswer.<StoredAnswer>list("runId", run.id)
                .forEach(answer -> answers.put(
                        answer.heirId,
                        new Outcome.Answer(
                                answer.accepts,
                                answer.comment,
                                answer.beforeLastChange,
                                !answer.accepts || !answer.beforeLastChange)));
        return answers;
    }

    /** The first two rules drop an objection when a change touches its author's things. The history still has its words. */
    private Map<UUID, Outcome.Answer> lastObjections(Estate estate, StoredRun run) {
        Map<UUID, Outcome.Answer> objections = new HashMap<>();
        for (Logged<ReviewFact> answer :
                trail.<ReviewFact>facts(estate.id(), List.of(ReviewFact.Accepted.class, ReviewFact.Objected.class))) {
            UUID heir = Objects.requireNonNull(answer.actor().id());
            objections.remove(heir);
            if (answer.fact() instanceof ReviewFact.Objected objected
                    && objected.run().equals(run.id)) {
                objections.put(heir, new Outcome.Answer(false, objected.reason(), true, false));
            }
        }
        return objections;
    }

    /** Whether that was news. */
    boolean record(StoredRun run, Person heir, boolean accepts, String comment) {
        StoredAnswer answer = StoredAnswer.<StoredAnswer>find("runId = ?1 and heirId = ?2", run.id, heir.id())
                .firstResultOptional()
                .orElseGet(StoredAnswer::new);
        if (answer.accepts == accepts && comment.equals(answer.comment) && !answer.beforeLastChange) {
            return false;
        }
        answer.runId = run.id;
        answer.heirId = heir.id();
        answer.accepts = accepts;
        answer.comment = comment;
        answer.beforeLastChange = false;
        answer.persist();
        trail.append(
                run.estateId,
                heir.actor(),
                accepts ? new ReviewFact.Accepted(run.id, comment) : new ReviewFact.Objected(run.id, comment));
        return true;
    }

    /**
     * Nobody has accepted the changed division yet.
     *
     * @param affected those who gave or got something
     */
    void afterChange(Estate estate, UUID run, Set<UUID> affected) {
        boolean keepsObjections = DivisionRules.of(estate).hasFullReview();
        for (StoredAnswer answer : StoredAnswer.<StoredAnswer>list("runId", run)) {
            if (!answer.accepts && !keepsObjections && affected.contains(answer.heirId)) {
                answer.delete();
            } else {
                answer.beforeLastChange = true;
            }
        }
    }

    /** The same for a change that leaves the things and the payment of every other heir as they were. */
    void afterChangeFor(UUID run, Set<UUID> askedAgain) {
        for (StoredAnswer answer : StoredAnswer.<StoredAnswer>list("runId", run)) {
            answer.beforeLastChange |= !answer.accepts || askedAgain.contains(answer.heirId);
        }
    }
}
