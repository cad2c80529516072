package org.evenhand.proof;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.TieOrder;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.tree.WorkerContext;
import org.jspecify.annotations.Nullable;

/**
 * Improves an allocation until it is the leximin one, and writes the certificate that says so. One thread lowers the
 * upper bound and one improves the incumbent. They take turns with what they share in an order that their work decides,
 * so the outcome does not depend on timing. Runs once.
 */
public final class ExactSearch {
    private static final long REPORT_EVERY_NANOS = 100_000_000;
    private static final long GRACE_NANOS = 300_000_000;
    private static final long WORK_PER_TURN = 20_000;

    private final SearchState state;
    private final Pace pace;
    private final WorkCounter dualWork;
    private final WorkCounter primalWork;
    private final CountDownLatch finished = new CountDownLatch(2);
    private volatile boolean stopped;
    private volatile Snapshot snapshot;
    private volatile @Nullable Throwable failure;
    private volatile long workAtLastCommit;
    private long started;
    private long deadline;
    private long overtimeNanos;
    private Predicate<Allocation> earnsOvertime = best -> false;
    private boolean carriesOnOlderVersion;

    /** @param start must keep the rules */
    public ExactSearch(Problem problem, Allocation start) {
        this(problem, start, Pace.ALONE);
    }

    public ExactSearch(Problem problem, Allocation start, Pace pace) {
        this.pace = pace;
        dualWork = new WorkCounter(() -> stopped, pace::mayWork);
        primalWork = new WorkCounter(() -> stopped, pace::mayWork);
        state = new SearchState(problem, start, claim -> nanosLeftAfterChecking(claim.checkerWork()) > -GRACE_NANOS);
        snapshot = snapshot();
    }

    /** Carries on from a certificate that the checker has accepted for the starting allocation. */
    public void resume(byte[] certificate) {
        CertificateFormat.read(certificate).forEach(state::addUnlessDominated);
        carriesOnOlderVersion = CertificateFormat.versionNumber(certificate) < CertificateVersion.THIRD.number();
        snapshot = snapshot();
    }

    /**
     * Lets the search run so much past its deadline, for as long as its best allocation passes the test.
     *
     * @param test is called on any of the search's threads
     */
    public void allowOvertime(long nanos, Predicate<Allocation> test) {
        overtimeNanos = nanos;
        earnsOvertime = test;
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
        search(deadline, listener);
        return CertificateFormat.write(CertificateVersion.oldestFor(state.problem), state.claims(), new byte[0]);
    }

    /**
     * The same, and once every rank is proved, settles ties. That is budgeted by work, and so can pass the deadline.
     *
     * @return an allocation as fair as the last that the listener got, with its certificate of version 2
     */
    public Result run(long deadline, TieOrder order, ObjIntConsumer<Allocation> listener) throws InterruptedException {
        return run(deadline, order, CertificateVersion.SECOND, listener);
    }

    /**
     * The same with a certificate of this version, which must be the second or a later one. A search that was resumed from
     * an older one stays in version 2, since the third would read its steps differently.
     */
    public Result run(long deadline, TieOrder order, CertificateVersion wanted, ObjIntConsumer<Allocation> listener)
            throws InterruptedException {
        if (wanted == CertificateVersion.FIRST) {
            throw new IllegalArgumentException("A certificate of version 1 cannot settle ties.");
        }
        CertificateVersion version = carriesOnOlderVersion ? CertificateVersion.SECOND : wanted;
        state.allowStepsOf(version);
        search(deadline, listener);
        if (!state.isProved()) {
            return new Result(state.incumbent(), CertificateFormat.write(version, state.claims(), new byte[0]));
        }
        Thread caller = Thread.currentThread();
        TieSearch ties =
                new TieSearch(state, order, workAtLastCommit, new WorkCounter(caller::isInterrupted, pace::mayWork));
        try {
            ties.run();
        } catch (WorkCounter.Stopped e) {
            throw new InterruptedException();
        }
        return new Result(ties.allocation(), CertificateFormat.write(version, state.claims(), ties.proof()));
    }

    /** An allocation, and the certificate for it. */
    public static final class Result {
        private final Allocation allocation;
        private final byte[] certificate;

        Result(Allocation allocation, byte[] certificate) {
            this.allocation = allocation;
            this.certificate = certificate;
        }

        public Allocation allocation() {
            return allocation;
        }

        public byte[] certificate() {
            return certificate.clone();
        }
    }

    private void search(long deadline, ObjIntConsumer<Allocation> listener) throws InterruptedException {
        Snapshot reported = report(null, listener);
        this.started = now();
        this.deadline = deadline - pace.nanosOwed();
        TreeSearchCache treeSearches = new TreeSearchCache(state);
        DualSearch dualSearch = new DualSearch(state, treeSearches);
        PrimalSearch primalSearch =
                new PrimalSearch(state, treeSearches, new AnnealingRestarts(state, dualSearch, treeSearches, 0));
        AnnealingRestarts fallback = new AnnealingRestarts(state, dualSearch, treeSearches, 1);
        try {
            start(dualWork, primalWork, () -> dualSearch.nextTask().orElseGet(fallback::nextTask));
            start(primalWork, dualWork, primalSearch::nextTask);
            while (!finished.await(Math.min(REPORT_EVERY_NANOS, nanosLeftAfterChecking(0)), TimeUnit.NANOSECONDS)
                    && nanosLeftAfterChecking(0) > 0) {
                reported = report(reported, listener);
            }
        } finally {
            stopped = true;
        }
        finished.await();
        if (failure != null) {
            throw new IllegalStateException("The exact search failed.", failure);
        }
        report(reported, listener);
    }

    private Snapshot report(@Nullable Snapshot reported, ObjIntConsumer<Allocation> listener) {
        Snapshot now = snapshot;
        if (reported == null || reported.best() != now.best() || reported.provedRanks() != now.provedRanks()) {
            listener.accept(now.best(), now.provedRanks());
        }
        return now;
    }

    /** Judges the checker's speed by the search's own on this machine, under its present load. */
    private long nanosLeftAfterChecking(long moreWork) {
        long now = now();
        double nanosPerWork = (now - started + 1e9) / (dualWork.total() + 1e9);
        long left = deadline - now - (long) (nanosPerWork * (snapshot.checkerWork() + moreWork));
        return left <= 0 && earnsOvertime.test(snapshot.best()) ? left + overtimeNanos : left;
    }

    /** A clock that stands still while the search waits for others. */
    private long now() {
        return System.nanoTime() - pace.nanosOwed();
    }

    private void start(WorkCounter own, WorkCounter other, Supplier<SearchTask> tasks) {
        startThread(() -> work(own, other, tasks));
    }

    static void startThread(Runnable task) {
        Thread thread = new Thread(task, "evenhand-search");
        thread.setDaemon(true);
        thread.start();
    }

    private void work(WorkCounter own, WorkCounter other, Supplier<SearchTask> tasks) {
        try {
            WorkerContext worker = new WorkerContext(own, state.version());
            own.awaitTurn(other, own == dualWork);
            while (!state.isProved()) {
                SearchTask task = tasks.get();
                own.add(WORK_PER_TURN);
                task.compute().accept(worker);
                own.awaitTurn(other, own == dualWork);
                task.commit().run();
                workAtLastCommit = own.total();
                snapshot = snapshot();
            }
        } catch (WorkCounter.Stopped e) {
            // Not a failure: the other thread has finished, or time is up.
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            stopped = true;
            finished.countDown();
        }
    }

    private Snapshot snapshot() {
        long checkerWork = state.claims().stream().mapToLong(Claim::checkerWork).sum();
        return new Snapshot(state.incumbent(), state.provedRanks(), checkerWork);
    }

    /** What the calling thread may know of the shared state while the search runs. */
    private record Snapshot(Allocation best, int provedRanks, long checkerWork) {}
}
