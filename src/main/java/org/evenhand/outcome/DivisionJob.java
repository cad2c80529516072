package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.evenhand.division.Divider;
import org.evenhand.division.Progress;
import org.evenhand.estate.rule.Division;
import org.evenhand.fairness.Problem;
import org.evenhand.platform.DatabaseOutage;
import org.evenhand.platform.jobs.Job;
import org.evenhand.text.Failures;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Solves a snapshot of the sealed values. If the server dies meanwhile, the job is still queued and runs again. */
@ApplicationScoped
class DivisionJob implements Job {
    static final String NAME = "division";

    private static final Logger LOG = Logger.getLogger(DivisionJob.class);

    private final RunLedger ledger;
    private final Divider divider;
    private final SearchTurns turns;

    private record Step(Problem problem, Progress progress) {}

    DivisionJob(RunLedger ledger, Divider divider, SearchTurns turns) {
        this.turns = turns;
        this.ledger = ledger;
        this.divider = divider;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Weight weight() {
        return Weight.HEAVY;
    }

    @Override
    public void run(String id) {
        run(id, SearchTurns.Haste.FIRST_DIVISION);
    }

    void run(String id, SearchTurns.Haste haste) {
        UUID runId = UUID.fromString(id);
        try {
            ledger.start(runId)
                    .flatMap(task -> search(runId, task, haste))
                    .ifPresent(result -> ledger.finish(runId, result));
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (failure instanceof CancellationException
                    || Thread.currentThread().isInterrupted()
                    || DatabaseOutage.isCauseOf(failure)) {
                throw failure;
            }
            LOG.errorf("Division %s failed. %s", runId, Failures.withoutMessages(failure));
            ledger.fail(runId);
        }
    }

    /**
     * Empty if the estate was reopened or deleted meanwhile. The search is then stopped, because it could slow the
     * others for an hour.
     */
    private Optional<RunLedger.Result> search(UUID runId, RunLedger.Task task, SearchTurns.Haste haste) {
        AtomicReference<@Nullable Step> unreported = new AtomicReference<>();
        try (SearchTurns.Turn turn = turns.join(haste)) {
            return WatchedWork.run(
                    () -> divide(
                            divider.at(turn), task, (problem, progress) -> unreported.set(new Step(problem, progress))),
                    () -> report(runId, unreported.getAndSet(null)));
        }
    }

    private static RunLedger.Result divide(
            Divider divider, RunLedger.Task task, BiConsumer<Problem, Progress> progress) {
        Division division = task.search().way().divide(divider, task.limit(), task.earlier(), progress);
        return new RunLedger.Result(
                division,
                task.losses()
                        .reasons(divider, division.problem(), division.drawn().verdict()));
    }

    /** Returns whether the result is still awaited. */
    private boolean report(UUID runId, @Nullable Step step) {
        try {
            if (step != null) {
                ledger.progress(runId, step.problem(), step.progress());
            }
            return ledger.isAwaited(runId);
        } catch (RuntimeException e) {
            // The search needs no database, and that may be back by the time there is a result.
            LOG.debugf("Division %s could not report its progress.", runId);
            return true;
        }
    }
}
