package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.estate.stages.Lifecycle;
import org.evenhand.platform.Settings;
import org.evenhand.platform.jobs.Jobs;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Facts;
import org.evenhand.record.third.DivisionFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.text.Faults;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.Seals;
import org.evenhand.valuation.Vault;

/** The mediator closes valuation, or asks for a longer search; either queues a run. */
@ApplicationScoped
@Transactional
public class Divisions {
    public static final List<Integer> LONGER_MINUTES = List.of(5, 15, 60);

    private final Estates estates;
    private final Lifecycle lifecycle;
    private final Seals seals;
    private final Vault vault;
    private final Trail trail;
    private final Soundness soundness;
    private final Jobs jobs;
    private final Settings settings;
    private final Clock clock;

    Divisions(
            Estates estates,
            Lifecycle lifecycle,
            Seals seals,
            Vault vault,
            Trail trail,
            Soundness soundness,
            Jobs jobs,
            Settings settings,
            Clock clock) {
        this.estates = estates;
        this.lifecycle = lifecycle;
        this.seals = seals;
        this.vault = vault;
        this.trail = trail;
        this.soundness = soundness;
        this.jobs = jobs;
        this.settings = settings;
        this.clock = clock;
    }

    public Optional<Message> blockerToClosing(Estate estate) {
        if (seals.sealedHeirs(estate).isEmpty()) {
            return Optional.of(Message.of("blocker_no_seals"));
        }
        LocalDate deadline = estate.deadline();
        if (deadline != null
                && estate.deadlineAhead()
                && !seals.silentHeirs(estate).isEmpty()) {
            return Optional.of(Message.of("blocker_before_deadline", deadline));
        }
        return Optional.empty();
    }

    /** @param withoutHeirs the silent heirs whom the mediator has confirmed by name */
    public void closeValuation(Person by, Predicate<Person> withoutHeirs) {
        Estate estate = estates.lockForMediator(by, Phase.VALUING, Phase.DIVIDING, Phase.REVIEW);
        if (estate.phase() != Phase.VALUING) {
            return;
        }
        blockerToClosing(estate).ifPresent(blocker -> {
            throw new Refusal(blocker);
        });
        Faults faults = new Faults();
        seals.silentHeirs(estate).stream()
                .filter(withoutHeirs.negate())
                .forEach(heir -> faults.add("without-" + heir.id(), "close_confirm", heir.name()));
        faults.refuseIfAny();
        Closing closing = vault.closing(estate);
        lifecycle.move(estate, Phase.DIVIDING);
        trail.append(estate.id(), by.actor(), DivisionRules.of(estate).written(new ValuationFact.Closed(closing)));
        soundness.requireVerifiable(estate);
        queue(estate, Canonical.bytes(closing), 1, settings.divisionTimeLimit());
    }

    /** Also the way to try again after a failed run. The input and the draw stay the same. */
    public void searchLonger(Person by, int minutes) {
        Estate estate = estates.lockForMediator(by, Phase.DIVIDING, Phase.REVIEW);
        StoredRun last = StoredRun.in(estate).get(0);
        if (last.state == StoredRun.State.QUEUED) {
            return;
        }
        if (!LONGER_MINUTES.contains(minutes)) {
            throw FieldRefusal.at("minutes", "fault_choose");
        }
        if (StoredRun.best(estate)
                .filter(run -> run.status().equals(Facts.PROVED))
                .isPresent()) {
            throw new Refusal("longer_needless");
        }
        if (estate.phase() == Phase.REVIEW) {
            lifecycle.move(estate, Phase.DIVIDING);
        }
        trail.append(estate.id(), by.actor(), new DivisionFact.Requested(minutes));
        queue(estate, last.closing, last.number + 1, Duration.ofMinutes(minutes));
    }

    private void queue(Estate estate, byte[] closing, int number, Duration limit) {
        StoredRun run = new StoredRun();
        run.estateId = estate.id();
        run.round = estate.round();
        run.number = number;
        run.closing = closing;
        run.limitSeconds = Math.toIntExact(limit.toSeconds());
        run.persist();
        jobs.schedule(number == 1 ? DivisionJob.NAME : LongerSearchJob.NAME, run.id.toString(), clock.instant());
    }
}
