package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.evenhand.audit.Author;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.outcome.result.Asking;
import org.evenhand.outcome.result.AskingPeriod;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Picked;
import org.evenhand.record.Event;
import org.evenhand.record.third.LeftoverFact;
import org.evenhand.record.third.leftovers.Requests;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;

/** Asking for leftovers in review, and objecting to that. {@link LeftoverSettling} then hands them out. */
@ApplicationScoped
@Transactional
public class LeftoverRequests {
    private static final int MOST_DAYS = 90;

    private final Estates estates;
    private final Outcomes outcomes;
    private final OpenProposals openProposals;
    private final People people;
    private final Trail trail;
    private final Post post;

    LeftoverRequests(
            Estates estates, Outcomes outcomes, OpenProposals openProposals, People people, Trail trail, Post post) {
        this.estates = estates;
        this.outcomes = outcomes;
        this.openProposals = openProposals;
        this.people = people;
        this.trail = trail;
        this.post = post;
    }

    /** @param seen the {@link Outcome#ownersStamp} under which the heir was shown the cost */
    public void ask(Person heir, String runId, List<Picked> picks, String seen) {
        Estate estate = estates.lockForHeir(heir, Phase.REVIEW);
        Outcome outcome = outcomes.underReview(estate, heir, runId);
        Estates.requireSeen(seen, outcome.ownersStamp(), "stale_division");
        ask(estate, outcome, heir.actor(), picks);
    }

    /** The caller holds the estate's lock. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void ask(Estate estate, Outcome outcome, Author asker, List<Picked> picks) {
        List<LeftoverFact.Wish> wishes = Asking.wishes(estate, outcome, picks);
        UUID run = outcome.runStatus().run();
        Set<UUID> lots = wishes.stream().map(LeftoverFact.Wish::lot).collect(Collectors.toSet());
        openProposals.makeWay(
                estate,
                outcome,
                proposal -> proposal.settlement()
                        || proposal.moves().stream()
                                .anyMatch(move -> move.from() == null
                                        && lots.contains(outcome.portions()
                                                .get(move.lot())
                                                .id())));
        LocalDate lastDay =
                AskingPeriod.forNewRequest(estate, outcome.requests()).lastDay();
        if (!lastDay.toString().equals(outcome.requests().day())) {
            trail.append(estate.id(), Event.Actor.SYSTEM, new LeftoverFact.DaySet(run, lastDay.toString()));
        }
        trail.append(estate.id(), asker, new LeftoverFact.Asked(run, wishes));
        // Whoever has yet to look at earlier requests has had a letter already.
        people.all(estate.id()).stream()
                .filter(person -> person.role().hasASay()
                        && !person.id().equals(asker.actor().id())
                        && !outcome.requests().awaits(person.id()))
                .forEach(person ->
                        post.tell(estate, person, "requested", asker.actor().name(), lastDay));
    }

    public void withdraw(Person heir, String runId, List<Picked> picks) {
        Estate estate = estates.lockForHeir(heir, Phase.REVIEW);
        withdraw(estate, outcomes.underReview(estate, heir, runId), heir.actor(), picks);
    }

    /** The caller holds the estate's lock. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void withdraw(Estate estate, Outcome outcome, Author asker, List<Picked> picks) {
        trail.append(
                estate.id(),
                asker,
                new LeftoverFact.Withdrawn(
                        outcome.runStatus().run(),
                        named(
                                outcome,
                                picks,
                                lot -> outcome.requests()
                                        .askersOf(lot)
                                        .containsKey(asker.actor().id()))));
    }

    public void object(Person by, String runId, List<Picked> picks, String typedReason) {
        Estate estate = lockForObjector(by);
        Outcome outcome = outcomes.underReview(estate, by, runId);
        Requests requests = outcome.requests();
        List<LeftoverFact.Named> things = named(outcome, picks, requests.lotsAskedFor()::contains);
        Optional<AskingPeriod> over = AskingPeriod.of(estate, requests).filter(AskingPeriod::isOver);
        if (over.isPresent()) {
            throw new Refusal("leftover_objecting_over", over.get().lastDay());
        }
        Faults faults = new Faults();
        String reason = faults.note("reason", typedReason);
        faults.refuseIfAny();
        trail.append(
                estate.id(),
                by.actor(),
                new LeftoverFact.Objected(outcome.runStatus().run(), things, reason));
        outcome.heirs().stream()
                .filter(heir -> !heir.id().equals(by.id())
                        && things.stream()
                                .anyMatch(
                                        thing -> requests.askersOf(thing.lot()).containsKey(heir.id())))
                .forEach(heir -> post.tell(estate, heir, "request_opposed", by.name()));
    }

    /** Others may have relied on the objection, so it can be taken back only while they still have time to make their own. */
    public void relent(Person by, String runId, List<Picked> picks) {
        Estate estate = lockForObjector(by);
        Outcome outcome = outcomes.underReview(estate, by, runId);
        Requests requests = outcome.requests();
        List<LeftoverFact.Named> things =
                named(outcome, picks, lot -> requests.objectionsTo(lot).containsKey(by.id()));
        Optional<AskingPeriod> late = AskingPeriod.of(estate, requests).filter(period -> !period.takesRequests());
        if (late.isPresent()) {
            throw new Refusal("leftover_relent_late", late.get().lastDay());
        }
        trail.append(
                estate.id(),
                by.actor(),
                new LeftoverFact.Relented(outcome.runStatus().run(), things));
    }

    /** @param seen the {@link Asking#stamp} of the requests that the heir was shown */
    public void waive(Person heir, String runId, String seen) {
        Estate estate = estates.lockForHeir(heir, Phase.REVIEW);
        Outcome outcome = outcomes.underReview(estate, heir, runId);
        Estates.requireSeen(seen, Asking.stamp(outcome), "leftover_stale");
        if (outcome.requests().awaits(heir.id())) {
            trail.append(
                    estate.id(),
                    heir.actor(),
                    new LeftoverFact.Waived(outcome.runStatus().run()));
        }
    }

    /** @param edit gives, for the last day as it is stored, what was typed */
    public void setDay(Person by, String runId, UnaryOperator<String> edit) {
        Estate estate = estates.lockForMediator(by, Phase.REVIEW);
        Outcome outcome = outcomes.underReview(estate, by, runId);
        if (!DivisionRules.of(estate).hasFullReview()) {
            throw new Refusal("leftover_earlier_rule");
        }
        String stored = outcome.requests().day();
        Faults faults = new Faults();
        LocalDate day = faults.optionalDay("day", edit.apply(stored));
        if (day != null && day.toString().equals(stored)) {
            return;
        }
        LocalDate earliest = estate.today().plusDays(AskingPeriod.DAYS_ONLY_FOR_OBJECTING + 1);
        LocalDate latest = estate.today().plusDays(MOST_DAYS);
        if (day == null || day.isBefore(earliest) || day.isAfter(latest)) {
            faults.add("day", "leftover_day_range", earliest, latest);
        }
        faults.refuseIfAny();
        AskingPeriod period = new AskingPeriod(Objects.requireNonNull(day), estate.today());
        trail.append(
                estate.id(),
                by.actor(),
                new LeftoverFact.DaySet(
                        outcome.runStatus().run(), period.lastDay().toString()));
        post.tellEveryone(estate, "request_day", period.lastDayForAsking(), period.lastDay());
    }

    private Estate lockForObjector(Person by) {
        NotAllowed.unless(by.role().mediates() || by.role().inherits());
        return estates.lockFor(by, Phase.REVIEW);
    }

    private static List<LeftoverFact.Named> named(Outcome outcome, List<Picked> picks, Predicate<UUID> allowed) {
        Set<String> keys = picks.stream().map(Picked::key).collect(Collectors.toSet());
        List<LeftoverFact.Named> things = outcome.lots().stream()
                .filter(lot -> keys.contains(lot.id().toString()) && allowed.test(lot.id()))
                .map(lot -> new LeftoverFact.Named(lot.id(), lot.name()))
                .toList();
        if (keys.isEmpty() || things.size() < keys.size()) {
            throw new Refusal(keys.isEmpty() ? "picker_none" : "picker_stale");
        }
        return things;
    }
}
