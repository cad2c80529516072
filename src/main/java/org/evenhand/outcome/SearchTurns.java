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
 * never waits for a long one. Pages go before them all, for as long as each one's {@link Haste} allows.
 */
@Singleton
final class SearchTurns {
    private static final long QUANTUM_NANOS = 500_000_000;

    /** How far a division stands back for pages. */
    enum Haste {
        /** Someone is watching. Most are done within their head start. */
        FIRST_DIVISION(1_000_000_000, 2.0 / 3),
        LONGER_SEARCH(0, 0.9);

        private final long headStartNanos;
        private final double mostLeftToPages;

        Haste(long headStartNanos, double mostLeftToPages) {
            this.headStartNanos = headStartNanos;
            this.mostLeftToPages = mostLeftToPages;
        }
    }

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

    synchronized Turn join(Haste haste) {
        tick();
        Turn turn = new Turn(haste);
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
            turn.standsBack = busy
                    && turn.had > turn.haste.headStartNanos
                    && turn.leftToPages < turn.haste.mostLeftToPages * turn.had;
        }
    }

    /** One division's place. Waiting for another division does not count towards its time limit. */
    final class Turn implements Pace, AutoCloseable {
        private final Haste haste;
        private boolean on;
        private boolean standsBack;
        private long had;
        private long leftToPages;
        private long owed;

        private Turn(Haste haste) {
            this.haste = haste;
        }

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
