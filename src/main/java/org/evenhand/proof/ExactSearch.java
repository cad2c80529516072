package org.evenhand.proof;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Improves an allocation until it is the leximin one, and writes the certificate that says so. One thread works down
 * from the bound and one up from the allocation. They take turns with what they share in an order that their work
 * decides, so the outcome does not depend on timing. Runs once.
 */
public final class ExactSearch {
    private static final long REPORT_EVERY_NANOS = 100_000_000;
    private static final long GRACE_NANOS = 300_000_000;
    private static final long WORK_PER_TURN = 20_000;

    private final Ledger ledger;
    private final Effort downward = new Effort(() -> this.stopped);
    private final Effort upward = new Effort(() -> this.stopped);
    private final CountDownLatch finished = new CountDownLatch(2);
    private volatile boolean stopped;
    private volatile Standing standing;
    private volatile @Nullable Throwable failure;
    private long started;
    private long deadline;

    /** @param start must keep the rules */
    public ExactSearch(Problem problem, Allocation start) {
        ledger = new Ledger(problem, start, claim -> nanosLeftAfterChecking(claim.checkerWork()) > -GRACE_NANOS);
        standing = standing();
    }

    /** Carries on from a certificate that the checker has accepted for the starting allocation. */
    public void resume(byte[] certificate) {
        CertificateFormat.read(certificate).forEach(ledger::keep);
        standing = standing();
    }

    /**
     * Searches until every rank is proved, or there is only just time left to check the certificate.
     *
     * @param deadline as {@link System#nanoTime}
     * @param listener gets the best allocation and the number of proved ranks, on this thread: at the start, when they
     *     have changed but at most ten times a second, and with the outcome unless it has had that already
     * @return the certificate for the last allocation that the listener got
     */
    public byte[] run(long deadline, ObjIntConsumer<Allocation> listener) throws InterruptedException {
        Standing told = tell(null, listener);
        this.started = System.nanoTime();
        this.deadline = deadline;
        Inquiries inquiries = new Inquiries(ledger);
        Descent descent = new Descent(ledger, inquiries);
        Ascent ascent = new Ascent(ledger, inquiries, new Annealer(ledger, descent, 0));
        Annealer meanwhile = new Annealer(ledger, descent, 1);
        try {
            start(downward, upward, () -> descent.job().orElseGet(meanwhile::job));
            start(upward, downward, ascent::job);
            while (!finished.await(Math.min(REPORT_EVERY_NANOS, nanosLeftAfterChecking(0)), TimeUnit.NANOSECONDS)
                    && nanosLeftAfterChecking(0) > 0) {
                told = tell(told, listener);
            }
        } finally {
            stopped = true;
        }
        finished.await();
        if (failure != null) {
            throw new IllegalStateException("The exact search failed.", failure);
        }
        tell(told, listener);
        return CertificateFormat.write(ledger.claims());
    }

    private Standing tell(@Nullable Standing told, ObjIntConsumer<Allocation> listener) {
        Standing now = standing;
        if (told == null || told.best() != now.best() || told.provedRanks() != now.provedRanks()) {
            listener.accept(now.best(), now.provedRanks());
        }
        return now;
    }

    /** Judges the checker's speed by the search's own on this machine, under its present load. */
    private long nanosLeftAfterChecking(long moreWork) {
        long now = System.nanoTime();
        double nanosPerWork = (now - started + 1e9) / (downward.spent() + 1e9);
        return deadline - now - (long) (nanosPerWork * (standing.checkerWork() + moreWork));
    }

    private void start(Effort own, Effort other, Supplier<Job> jobs) {
        Thread thread = new Thread(() -> work(own, other, jobs), "evenhand-search");
        thread.setDaemon(true);
        thread.start();
    }

    private void work(Effort own, Effort other, Supplier<Job> jobs) {
        try {
            Workbench bench = new Workbench(own);
            own.awaitTurn(other, own == downward);
            while (!ledger.isProved()) {
                Job job = jobs.get();
                own.spend(WORK_PER_TURN);
                job.work().accept(bench);
                own.awaitTurn(other, own == downward);
                job.report().run();
                standing = standing();
            }
        } catch (Effort.Stopped e) {
            // Not a failure: the other thread has finished, or time is up.
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            stopped = true;
            finished.countDown();
        }
    }

    private Standing standing() {
        long checkerWork =
                ledger.claims().stream().mapToLong(Claim::checkerWork).sum();
        return new Standing(ledger.best(), ledger.provedRanks(), checkerWork);
    }

    /** What the calling thread may know of the ledger while the search runs. */
    private record Standing(Allocation best, int provedRanks, long checkerWork) {}
}
