package org.evenhand.web.history;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Function;
import org.evenhand.audit.Trail;

/**
 * Keeps the histories that people are looking at, so that each event is checked once and not on every view. Every view
 * still has the database hash all that it stores, and a history that was altered meanwhile is checked anew.
 */
@Singleton
class CheckedHistories {
    private static final int MOST_ESTATES = 32;
    private static final Duration KEPT = Duration.ofMinutes(30);

    private final Trail trail;
    private final Cache<UUID, CheckedHistory> kept = Caffeine.newBuilder()
            .maximumSize(MOST_ESTATES)
            .softValues()
            .expireAfterAccess(KEPT)
            .scheduler(Scheduler.systemScheduler())
            .build();

    CheckedHistories(Trail trail) {
        this.trail = trail;
    }

    /** @param reader has the history to itself, and must keep no part of it */
    <T> T read(UUID estate, Function<CheckedHistory, T> reader) {
        // It is out of the cache while in use, so no two requests share one, and a failure leaves none half read.
        CheckedHistory history = kept.asMap().remove(estate);
        if (history == null || !history.catchUp(trail)) {
            history = new CheckedHistory(estate);
            history.catchUp(trail);
        }
        T read = reader.apply(history);
        kept.put(estate, history);
        return read;
    }
}
