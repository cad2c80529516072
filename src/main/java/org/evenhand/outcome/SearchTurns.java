package org.evenhand.outcome;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.evenhand.platform.Traffic;
import org.evenhand.proof.Pace;

/**
 * Shares this instance's cores among the divisions under way. The one that has had least time goes first, so a short one
 * never waits for a long one. Pages go before them all, but for no more than two thirds of a division's time.
 */
@Singleton
final class SearchTurns {
    private static final long QUANTUM_NANOS = 500_000_000;

    /** Most divisions are done by then, and so need not wait for pages. */
    private static final long HEAD_START_NANOS = 1_000_000_000;

    private final int atOnce;
    private final BooleanSupplier pagesWait;
    private final LongSupplier nanoTime;
    private final List<Turn> turns = new ArrayList<>();
    private long lastTick;

    /** A search has two threads, and one core is left for the pages where there is one to spare. */
    @Inject
    SearchTurns(Traffic traffic) {
        this(Math.max(1, (Runtime.getRuntime().availableProcessors() - 1) / 2), traffic::isBusy, System::nanoTime);
    }

    SearchTurns(int atOnce, BooleanSupplier pagesWait, LongSupplier nanoTime) {
        this.atOnce = atOnce;
        this.pagesWait = pagesWait;
        this.nanoTime = nanoTime;
    }

    synchronized Turn join() {
        tick();
        Turn turn = new Turn();
        turns.add(turn);
        return turn;
    }

    /** Books the time since the last tick, and decides who goes on. */
    private void tick() {
        long now = nanoTime.getAsLong();
        for (Turn turn : turns) {
            turn.book(now - lastTick);
        }
        lastTick = now;
        turns.sort(Comparator.comparingLong(turn -> turn.had / QUANTUM_NANOS));
        boolean busy = pagesWait.getAsBoolean();
        for (int place = 0; place < turns.size(); place++) {
            Turn turn = turns.get(place);
            turn.on = place < atOnce;
            turn.standsBack = busy && turn.had > HEAD_START_NANOS && 3 * turn.leftToPages < 2 * turn.had;
        }
    }

    /** One division's place. Waiting for another division does not count towards its time limit. */
    final class Turn implements Pace, AutoCloseable {
        private boolean on;
        private boolean standsBack;
        private long had;
        private long leftToPages;
        private long owed;

        private void book(long nanos) {
            if (on) {
                had += nanos;
                leftToPages += standsBack ? nanos : 0;
            } else {
                owed += nanos;
            }
        }

        @Override
        public boolean mayWork() {
            synchronized (SearchTurns.this) {
                tick();
                return on && !standsBack;
            }
        }

        @Override
        public long nanosOwed() {
            synchronized (SearchTurns.this) {
                tick();
                return owed;
            }
        }

        @Override
        public void close() {
            synchronized (SearchTurns.this) {
                turns.remove(this);
            }
        }
    }
}
