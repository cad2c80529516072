package org.evenhand.platform;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** Puts every request in the {@link WaitingLine}, and tells background work when to stand back for it. */
@ApplicationScoped
public class Traffic {

    private static final int BEFORE_ALL_ROUTES = 1_001;
    private static final long MILLIS_BETWEEN_LOOKS = 50;

    /** Two for each core, since a request spends part of its time waiting for the database. */
    private final WaitingLine line = new WaitingLine(2 * Runtime.getRuntime().availableProcessors(), System::nanoTime);

    void register(@Observes Filters filters) {
        filters.register(this::arrive, BEFORE_ALL_ROUTES);
    }

    public boolean isBusy() {
        return line.isBusy();
    }

    private void arrive(RoutingContext routing) {
        Context context = routing.vertx().getOrCreateContext();
        WaitingLine.Request request = line.join(() -> context.runOnContext(ignored -> routing.next()));
        routing.addEndHandler(ignored -> request.leave());
        moveUpWhileWaiting(request, routing.vertx());
    }

    /** Turns also end by running out of time, so the line is checked even while no request arrives or finishes. */
    private void moveUpWhileWaiting(WaitingLine.Request request, Vertx vertx) {
        line.moveUp();
        if (request.isWaiting()) {
            vertx.setTimer(MILLIS_BETWEEN_LOOKS, timer -> moveUpWhileWaiting(request, vertx));
        }
    }
}
