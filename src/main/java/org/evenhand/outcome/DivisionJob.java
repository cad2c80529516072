package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HexFormat;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.evenhand.division.Divider;
import org.evenhand.division.Progress;
import org.evenhand.fairness.Problem;
import org.evenhand.platform.DatabaseOutage;
import org.evenhand.platform.jobs.Job;
import org.evenhand.text.Failures;
import org.jboss.logging.Logger;

/** Solves a snapshot of the sealed points. If the server dies meanwhile, the job is still queued and runs again. */
@ApplicationScoped
class DivisionJob implements Job {
    static final String NAME = "division";

    private static final Logger LOG = Logger.getLogger(DivisionJob.class);
    private static final long NANOS_BETWEEN_REPORTS = Duration.ofMillis(500).toNanos();

    @Inject
    RunLedger ledger;

    @Inject
    Divider divider;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean heavy() {
        return true;
    }

    @Override
    public void run(String id) {
        UUID runId = UUID.fromString(id);
        try {
            ledger.start(runId)
                    .ifPresent(task -> ledger.finish(
                            runId,
                            divider.divide(
                                    task.problem(),
                                    HexFormat.of().parseHex(task.seed()),
                                    task.limit(),
                                    task.earlier(),
                                    reporter(runId, task.problem()))));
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

    private Consumer<Progress> reporter(UUID runId, Problem problem) {
        AtomicLong lastReport = new AtomicLong();
        AtomicLong ranksReported = new AtomicLong(-1);
        return progress -> {
            if (progress.provedRanks() > ranksReported.getAndSet(progress.provedRanks())
                    || System.nanoTime() - lastReport.get() >= NANOS_BETWEEN_REPORTS) {
                lastReport.set(System.nanoTime());
                try {
                    ledger.progress(
                            runId, progress.provedRanks(), progress.best().totals(problem));
                } catch (RuntimeException e) {
                    // The search needs no database, and that may be back by the time there is a result.
                    LOG.debugf("Division %s could not report its progress.", runId);
                }
            }
        };
    }
}
