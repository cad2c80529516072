package org.evenhand.platform;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.concurrent.atomic.AtomicInteger;

/** Knows whether someone is waiting for a page, so that background work can stand back. */
@ApplicationScoped
public class Traffic {
    /** A request that takes longer is held up by something else, such as a slow upload. */
    private static final long URGENT_NANOS = 100_000_000;

    private static final int BEFORE_ALL_ROUTES = 1_001;

    private final AtomicInteger underWay = new AtomicInteger();
    private volatile long lastBegan;

    void register(@Observes Filters filters) {
        filters.register(
                routing -> {
                    lastBegan = System.nanoTime();
                    underWay.incrementAndGet();
                    routing.addEndHandler(ignored -> underWay.decrementAndGet());
                    routing.next();
                },
                BEFORE_ALL_ROUTES);
    }

    public boolean isBusy() {
        return underWay.get() > 0 && System.nanoTime() - lastBegan < URGENT_NANOS;
    }
}
