package org.evenhand.outcome;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** Runs long work on a thread of its own, so that the caller can look in on it and give it up. */
final class WatchedWork {
    private static final long MILLIS_BETWEEN_LOOKS = 500;

    private WatchedWork() {}

    /**
     * Empty, with the work interrupted, as soon as it is no longer wanted.
     *
     * @throws CancellationException if the caller is interrupted, which it then stays
     */
    static <T> Optional<T> run(Callable<T> work, BooleanSupplier stillWanted) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "evenhand-division");
        thread.setDaemon(true);
        thread.start();
        try {
            while (true) {
                try {
                    return Optional.of(task.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS));
                } catch (TimeoutException e) {
                    if (!stillWanted.getAsBoolean()) {
                        return Optional.empty();
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The division was interrupted.");
        } catch (ExecutionException e) {
            throw new IllegalStateException("The division failed.", e.getCause());
        } finally {
            task.cancel(true);
        }
    }
}
