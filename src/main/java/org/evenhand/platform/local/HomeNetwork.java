package org.evenhand.platform.local;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.runtime.VertxHttpBuildTimeConfig;
import io.quarkus.vertx.http.runtime.VertxHttpConfig;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.quarkus.vertx.http.runtime.options.HttpServerOptionsUtils;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.evenhand.platform.SettingReader;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Serves the home network from a second listener, beside the one on loopback. So it can be switched while Evenhand runs,
 * follows the address when the router hands out another, and never listens on a public one.
 */
@Singleton
public class HomeNetwork {
    private static final Logger LOG = Logger.getLogger(HomeNetwork.class);
    private static final int SECONDS_BETWEEN_LOOKS = 3;
    private static final int BEFORE_ANY_LINK_IS_MADE = 1;

    private final Vertx vertx;
    private final VertxHttpConfig http;
    private final VertxHttpBuildTimeConfig httpAtBuild;
    private final SettingReader settings;
    private @Nullable ScheduledExecutorService watch;
    private @Nullable HttpServer listener;
    private volatile String address = "";
    private volatile boolean wanted;
    private String refusedAddress = "";

    HomeNetwork(Vertx vertx, VertxHttpConfig http, VertxHttpBuildTimeConfig httpAtBuild, SettingReader settings) {
        this.vertx = vertx;
        this.http = http;
        this.httpAtBuild = httpAtBuild;
        this.settings = settings;
    }

    void startIfAsked(@Observes @Priority(BEFORE_ANY_LINK_IS_MADE) StartupEvent start) {
        serve(settings.flag("lan", false));
    }

    void stop(@Observes ShutdownEvent stop) {
        serve(false);
    }

    public boolean isWanted() {
        return wanted;
    }

    /** What a phone opens. Empty while it is switched off, or the computer is on no such network. */
    public Optional<String> url() {
        return Optional.of(address).filter(own -> !own.isEmpty()).map(own -> "http://" + own + ":" + http.port());
    }

    // The task catches its own failures, so its future has nothing to tell.
    @SuppressWarnings("FutureReturnValueIgnored")
    public synchronized void serve(boolean on) {
        wanted = on;
        follow();
        if (on && watch == null) {
            watch = Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "home-network"));
            watch.scheduleWithFixedDelay(this::follow, SECONDS_BETWEEN_LOOKS, SECONDS_BETWEEN_LOOKS, TimeUnit.SECONDS);
        } else if (!on && watch != null) {
            watch.shutdown();
            watch = null;
        }
    }

    private synchronized void follow() {
        String now = wanted
                ? settings.text("lan-address").or(NetworkAddresses::current).orElse("")
                : "";
        if (now.equals(address)) {
            return;
        }
        try {
            address = "";
            if (listener != null) {
                listener.close().toCompletionStage().toCompletableFuture().join();
                listener = null;
            }
            if (!now.isEmpty()) {
                listener = listenOn(now);
                address = now;
            }
        } catch (CompletionException e) {
            if (!now.equals(refusedAddress)) {
                LOG.warnf("Evenhand cannot listen on the home network, at %s: %s", now, e.getMessage());
            }
            refusedAddress = now;
        }
    }

    /** With the limits and the routes of Quarkus's own listener. */
    private HttpServer listenOn(String host) {
        var options = new HttpServerOptions();
        HttpServerOptionsUtils.applyCommonOptions(options, httpAtBuild, http, List.of());
        return vertx.createHttpServer(options)
                .requestHandler(VertxHttpRecorder.getRootHandler())
                .listen(http.port(), host)
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }
}
