package org.evenhand.outcome;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.audit.Logged;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.stages.DrawSecrets;
import org.evenhand.outcome.result.Asking;
import org.evenhand.outcome.result.AskingPeriod;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.platform.jobs.Chore;
import org.evenhand.record.Event;
import org.evenhand.record.Facts;
import org.evenhand.record.third.LeftoverFact;
import org.evenhand.record.third.leftovers.LeftoverDraw;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/** Hands out the leftovers that were asked for: once the last day is over, or sooner if nobody needs more time. */
@ApplicationScoped
public class LeftoverSettling implements Chore {
    private final Estates estates;
    private final Outcomes outcomes;
    private final Answers answers;
    private final OpenProposals openProposals;
    private final DrawSecrets secrets;
    private final Trail trail;
    private final Post post;

    LeftoverSettling(
            Estates estates,
            Outcomes outcomes,
            Answers answers,
            OpenProposals openProposals,
            DrawSecrets secrets,
            Trail trail,
            Post post) {
        this.estates = estates;
        this.outcomes = outcomes;
        this.answers = answers;
        this.openProposals = openProposals;
        this.secrets = secrets;
        this.trail = trail;
        this.post = post;
    }

    /** @param seen the {@link Asking#stamp} of the requests that the mediator was shown */
    @Transactional
    public void settleNow(Person by, String runId, String seen) {
        Estate estate = estates.lockForMediator(by, Phase.REVIEW);
        Outcome outcome = outcomes.underReview(estate, by, runId);
        if (outcome.requests().standing().isEmpty()) {
            return;
        }
        Estates.requireSeen(seen, Asking.stamp(outcome), "leftover_stale");
        List<Person> awaited = Asking.awaited(estate, outcome);
        if (!awaited.isEmpty()) {
            throw new Refusal("leftover_waiting", Message.list(Outcome.names(awaited)));
        }
        settle(estate, outcome);
    }

    @Override
    public String name() {
        return "settle-leftovers";
    }

    @Override
    public Duration every() {
        return Duration.ofMinutes(10);
    }

    @Override
    public void run() {
        for (Estate candidate : estates.inReview()) {
            if (mayBeDue(candidate)) {
                QuarkusTransaction.requiringNew()
                        .run(() -> estates.lock(candidate.id())
                                .filter(estate -> estate.phase() == Phase.REVIEW)
                                .ifPresent(this::settleIfDue));
            }
        }
    }

    /** Without reading the whole division. */
    private boolean mayBeDue(Estate estate) {
        List<Logged<LeftoverFact>> facts =
                trail.facts(estate.id(), List.of(LeftoverFact.DaySet.class, LeftoverFact.Settled.class));
        return !facts.isEmpty()
                && facts.get(facts.size() - 1).fact() instanceof LeftoverFact.DaySet set
                && LocalDate.parse(set.day()).isBefore(estate.today());
    }

    private void settleIfDue(Estate estate) {
        outcomes.shared(estate)
                .filter(outcome -> AskingPeriod.of(estate, outcome.requests())
                        .filter(AskingPeriod::isOver)
                        .isPresent())
                .ifPresent(outcome -> settle(estate, outcome));
    }

    private void settle(Estate estate, Outcome before) {
        UUID run = before.runStatus().run();
        Set<UUID> heirs = before.heirs().stream().map(Person::id).collect(Collectors.toSet());
        List<Facts.Move> moves = new LeftoverDraw(
                        before.requests().standing(),
                        heirs,
                        before.portions().stream().map(ListedLot::id).toList(),
                        before.owners())
                .moves(secrets.of(estate).orElseThrow());
        trail.append(estate.id(), Event.Actor.SYSTEM, new LeftoverFact.Settled(run, moves));
        if (!moves.isEmpty()) {
            answers.afterChangeFor(run, LeftoverDraw.askedAgain(moves, heirs, before.settlement()));
            post.tellEveryone(estate, "handed_out");
            openProposals.askAgainWherePaymentsChange(estate, before, before.after(moves));
        }
    }
}
