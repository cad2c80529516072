package org.evenhand.proof;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * One thread's count of its work, in units of very roughly a nanosecond. Every choice of the search depends on this
 * count and never on the clock, which can only end the search altogether. So a search that finishes repeats anywhere.
 */
final class Effort {
    private static final int SPINS = 200;
    private static final long NAP_NANOS = 50_000;

    private final BooleanSupplier stopped;
    private final AtomicLong spent = new AtomicLong();

    Effort(BooleanSupplier stopped) {
        this.stopped = stopped;
    }

    /** @throws Stopped after which whatever was working must not be used again */
    void spend(long work) {
        spent.setRelease(spent.getPlain() + work);
        checkStopped();
    }

    long spent() {
        return spent.get();
    }

    /**
     * Waits until this thread has done less work than the other. Until it next spends, it then has everything they
     * share to itself: a lock whose order is set by work done, not by the scheduler.
     */
    void awaitTurn(Effort other, boolean winsTies) {
        for (int spins = 0; other.spent() + (winsTies ? 1 : 0) <= spent(); spins = Math.min(SPINS, spins + 1)) {
            checkStopped();
            if (spins < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(NAP_NANOS);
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
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Stopped() {
            super(null, null, false, false);
        }
    }
}
