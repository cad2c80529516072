package org.evenhand.testing;

import io.quarkus.test.Mock;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** The application's clock in tests. It moves only for the thread that asks, so that background work keeps real time. */
@Mock
@Singleton
public class MovableClock extends Clock {
    private static final ThreadLocal<Duration> AHEAD = ThreadLocal.withInitial(() -> Duration.ZERO);

    public static void after(Duration wait, Runnable work) {
        AHEAD.set(wait);
        try {
            work.run();
        } finally {
            AHEAD.remove();
        }
    }

    @Override
    public Instant instant() {
        return Instant.now().plus(AHEAD.get());
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.offset(Clock.system(zone), AHEAD.get());
    }
}
