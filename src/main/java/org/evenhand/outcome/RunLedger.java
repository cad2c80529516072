package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.audit.Trail;
import org.evenhand.division.Progress;
import org.evenhand.division.Verdict;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.rule.Division;
import org.evenhand.estate.rule.Search;
import org.evenhand.estate.stages.Lifecycle;
import org.evenhand.fairness.Problem;
import org.evenhand.record.Canonical;
import org.evenhand.record.Event;
import org.evenhand.record.third.DivisionFact;
import org.evenhand.record.third.frame.EventData;
import org.evenhand.valuation.Vault;
import org.jspecify.annotations.Nullable;

/** The short transactions around a run, which itself takes place outside any. */
@ApplicationScoped
@Transactional
class RunLedger {
    private final EntityManager database;
    private final Estates estates;
    private final People people;
    private final Items items;
    private final Lifecycle lifecycle;
    private final Vault vault;
    private final Trail trail;
    private final Post post;

    RunLedger(
            EntityManager database,
            Estates estates,
            People people,
            Items items,
            Lifecycle lifecycle,
            Vault vault,
            Trail trail,
            Post post) {
        this.database = database;
        this.estates = estates;
        this.people = people;
        this.items = items;
        this.lifecycle = lifecycle;
        this.vault = vault;
        this.trail = trail;
        this.post = post;
    }

    record Task(Search search, Duration limit, Search.@Nullable Earlier earlier, LostFavourites losses) {}

    record Result(Division division, List<LostFavourites.Reason> reasons) {}

    private record Waiting(Estate estate, StoredRun run) {}

    Optional<Task> start(UUID runId) {
        return lockIfWaiting(runId).map(waiting -> {
            Search search = vault.search(waiting.estate, waiting.run.counted());
            waiting.run.wholes = wholes(search.problem());
            log(waiting, new DivisionFact.Started(runId, waiting.run.limitSeconds));
            return new Task(
                    search,
                    Duration.ofSeconds(waiting.run.limitSeconds),
                    StoredRun.best(waiting.estate).map(StoredRun::toCarryOn).orElse(null),
                    new LostFavourites(waiting.run.counted(), items.lots(waiting.estate.id())));
        });
    }

    void progress(UUID runId, Problem problem, Progress progress) {
        StoredRun.update(
                "provedRanks = ?1, totals = ?2, wholes = ?3 where id = ?4 and state = ?5",
                progress.provedRanks(),
                progress.best().totals(problem),
                wholes(problem),
                runId,
                StoredRun.State.QUEUED);
    }

    private static long[] wholes(Problem problem) {
        return IntStream.range(0, problem.heirs()).mapToLong(problem::whole).toArray();
    }

    void finish(UUID runId, Result result) {
        Division division = result.division();
        Verdict verdict = division.drawn().verdict();
        lockIfWaiting(runId).ifPresent(waiting -> {
            StoredRun run = waiting.run;
            run.state = StoredRun.State.DONE;
            run.owners = division.given().owners();
            run.wholes = wholes(division.problem());
            run.caps = Canonical.bytes(division.caps());
            run.totals = verdict.totals().stream().mapToLong(Long::longValue).toArray();
            run.settledLots = division.drawn().settledItems();
            run.reasons = Canonical.bytes(result.reasons());
            run.provedRanks = verdict.provedRanks();
            run.nextRankBound = verdict.nextRankBound().isPresent()
                    ? verdict.nextRankBound().getAsLong()
                    : null;
            StoredCertificate certificate = new StoredCertificate();
            certificate.runId = runId;
            certificate.content = verdict.certificate();
            certificate.workings = division.workings();
            certificate.persist();
            lifecycle.move(waiting.estate, Phase.REVIEW);
            log(waiting, run.finished(waiting.estate));
            post.tellMediators(waiting.estate, "divided");
        });
    }

    void fail(UUID runId) {
        lockIfWaiting(runId).ifPresent(waiting -> {
            waiting.run.state = StoredRun.State.FAILED;
            log(waiting, new DivisionFact.Failed(runId));
            post.tellMediators(waiting.estate, "failed");
            if (StoredRun.best(waiting.estate).isPresent()) {
                lifecycle.move(waiting.estate, Phase.REVIEW);
            }
        });
    }

    boolean isAwaited(UUID runId) {
        return estateOf(runId)
                .flatMap(estates::find)
                .flatMap(estate -> waiting(estate, runId))
                .isPresent();
    }

    /** Empty if the run has ended already, or its estate was reopened or deleted meanwhile. */
    private Optional<Waiting> lockIfWaiting(UUID runId) {
        return estateOf(runId).flatMap(estates::lock).flatMap(estate -> waiting(estate, runId));
    }

    private Optional<UUID> estateOf(UUID runId) {
        return database
                .createQuery("select estateId from StoredRun where id = ?1", UUID.class)
                .setParameter(1, runId)
                .getResultList()
                .stream()
                .findFirst();
    }

    private static Optional<Waiting> waiting(Estate estate, UUID runId) {
        return StoredRun.in(estate).stream()
                .filter(run -> run.id.equals(runId) && run.state == StoredRun.State.QUEUED)
                .findFirst()
                .map(run -> new Waiting(estate, run));
    }

    private void log(Waiting waiting, EventData data) {
        trail.append(waiting.estate.id(), Event.Actor.SYSTEM, data);
    }
}
