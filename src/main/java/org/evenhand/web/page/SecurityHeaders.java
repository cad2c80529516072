package org.evenhand.web.page;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.evenhand.platform.Settings;

/** Hardens every response, whichever layer makes it. */
@ApplicationScoped
class SecurityHeaders {
    private static final String POLICY = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; "
            + "connect-src 'self'; form-action 'self'; base-uri 'none'; ";
    private static final int BEFORE_ALL_ROUTES = 1_000;

    private final Settings settings;

    SecurityHeaders(Settings settings) {
        this.settings = settings;
    }

    void register(@Observes Filters filters) {
        filters.register(
                routing -> {
                    boolean framed = Exchange.takesTurns(routing);
                    routing.addHeadersEndHandler(ignored -> harden(routing, framed));
                    routing.next();
                },
                BEFORE_ALL_ROUTES);
    }

    private void harden(RoutingContext routing, boolean framed) {
        boolean tls = "https".equals(routing.request().scheme())
                || settings.publicUrl().startsWith("https:");
        MultiMap headers = routing.response().headers();
        // A turn at a shared computer runs in a frame, since browsers keep a frame's addresses out of their history.
        headers.set(
                "Content-Security-Policy",
                framed ? POLICY + "frame-src 'self'; frame-ancestors 'self'" : POLICY + "frame-ancestors 'none'");
        headers.set("Referrer-Policy", "no-referrer");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("X-Robots-Tag", "noindex");
        if (!headers.contains("Cache-Control")) {
            headers.set("Cache-Control", "no-store");
        }
        if (tls) {
            headers.set("Strict-Transport-Security", "max-age=31536000");
        }
        // Vert.x keeps the request's and the response's cookies in one jar, and sends back those that were changed.
        for (Cookie cookie : routing.request().cookies()) {
            if (cookie.getPath() != null) {
                cookie.setHttpOnly(true).setSameSite(CookieSameSite.LAX).setSecure(tls);
            }
        }
    }
}
