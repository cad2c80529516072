package org.evenhand.proof.core;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * One thread's deterministic time: a count of its work, in units of very roughly a nanosecond. Every choice of the
 * search depends on this count and never on the clock, which can only end the search altogether. So a search that
 * finishes repeats anywhere.
 */
public final class WorkCounter {
    private static final int SPINS = 200;
    private static final long PARK_NANOS = 50_000;
    private static final int SHORT_PARKS = 100;
    private static final long PAUSE_NANOS = 2_000_000;
    private static final long WORK_BETWEEN_PAUSES = 500_000;

    private final BooleanSupplier stopped;
    private final BooleanSupplier mayWork;
    private final AtomicLong total = new AtomicLong();
    private long nextPause;

    public WorkCounter(BooleanSupplier stopped) {
        this(stopped, () -> true);
    }

    /** @param mayWork asked now and then; the thread waits for as long as it says no */
    public WorkCounter(BooleanSupplier stopped, BooleanSupplier mayWork) {
        this.stopped = stopped;
        this.mayWork = mayWork;
    }

    /** For a second thread, which stops and pauses when this one does. */
    public WorkCounter another() {
        return new WorkCounter(stopped, mayWork);
    }

    /** @throws Stopped after which whatever was working must not be used again */
    public void add(long work) {
        total.setRelease(total.getPlain() + work);
        checkStopped();
        if (total.getPlain() >= nextPause) {
            nextPause = total.getPlain() + WORK_BETWEEN_PAUSES;
            while (!mayWork.getAsBoolean()) {
                LockSupport.parkNanos(PAUSE_NANOS);
                checkStopped();
            }
        }
    }

    public long total() {
        return total.get();
    }

    /**
     * Waits until this thread has done less work than the other. Until it next adds work, it then has everything they
     * share to itself: a lock whose order is set by work done, not by the scheduler.
     */
    public void awaitTurn(WorkCounter other, boolean winsTies) {
        for (int spins = 0;
                other.total() + (winsTies ? 1 : 0) <= total();
                spins = Math.min(SPINS + SHORT_PARKS, spins + 1)) {
            checkStopped();
            if (spins < SPINS) {
                Thread.onSpinWait();
            } else {
                // A long wait means that the other thread is pausing.
                LockSupport.parkNanos(spins < SPINS + SHORT_PARKS ? PARK_NANOS : 10 * PARK_NANOS);
            }
        }
        checkStopped();
    }

    private void checkStopped() {
        if (stopped.getAsBoolean()) {
            throw new Stopped();
        }
    }

    /** Unwinds a thread of the search from wherever it is. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Stopped() {
            super(null, null, false, false);
        }
    }
}
