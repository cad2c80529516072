package org.evenhand.platform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Lets a few requests work at once, in the order in which they came. If all worked at once, each would take as long as the
 * whole crowd. It turns nobody away, and no request can hold up another for long.
 */
final class WaitingLine {

    /**
     * A request that takes longer is waiting for something else, such as a slow upload, and gives up its place. Just after
     * a start, ordinary pages take tenths of a second, and must not all be let in at once.
     */
    private static final long LONGEST_TURN_NANOS = 500_000_000;

    /**
     * A request starts after this wait in any case, so that a stream of slow requests cannot keep everyone else out.
     */
    private static final long LONGEST_WAIT_NANOS = 10_000_000_000L;

    private final int places;
    private final LongSupplier nanoTime;
    private final Deque<Request> waiting = new ArrayDeque<>();
    private final Deque<Request> working = new ArrayDeque<>();

    WaitingLine(int places, LongSupplier nanoTime) {
        this.places = places;
        this.nanoTime = nanoTime;
    }

    /** @param start runs once, in whichever later call of {@link #moveUp} finds that its turn has come */
    synchronized Request join(Runnable start) {
        Request request = new Request(start, nanoTime.getAsLong());
        waiting.add(request);
        return request;
    }

    void moveUp() {
        nextInLine().forEach(request -> request.start.run());
    }

    synchronized boolean isBusy() {
        endLongTurns(nanoTime.getAsLong());
        return !working.isEmpty() || !waiting.isEmpty();
    }

    private synchronized List<Request> nextInLine() {
        long now = nanoTime.getAsLong();
        endLongTurns(now);
        List<Request> next = new ArrayList<>();
        while (!waiting.isEmpty() && (working.size() < places || now - waiting.element().since >= LONGEST_WAIT_NANOS)) {
            Request request = waiting.remove();
            request.since = now;
            working.add(request);
            next.add(request);
        }
        return next;
    }

    private void endLongTurns(long now) {
        while (!working.isEmpty() && now - working.element().since >= LONGEST_TURN_NANOS) {
            working.remove();
        }
    }

    final class Request {

        private final Runnable start;
        private long since;

        private Request(Runnable start, long since) {
            this.start = start;
            this.since = since;
        }

        boolean isWaiting() {
            synchronized (WaitingLine.this) {
                return waiting.contains(this);
            }
        }

        void leave() {
            synchronized (WaitingLine.this) {
                working.remove(this);
                waiting.remove(this);
            }
            moveUp();
        }
    }
}
