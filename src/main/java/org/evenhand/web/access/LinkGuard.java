package org.evenhand.web.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.evenhand.platform.RateLimits;
import org.evenhand.platform.Settings;
import org.evenhand.web.page.ErrorPages;
import org.evenhand.web.page.Exchange;

/** Looks up the token of a link. After too many wrong links even a right one must wait, or guessing could simply go on. */
@RequestScoped
public class LinkGuard {
    private final Exchange exchange;
    private final RateLimits limits;
    private final Settings settings;

    LinkGuard(Exchange exchange, RateLimits limits, Settings settings) {
        this.exchange = exchange;
        this.limits = limits;
        this.settings = settings;
    }

    public <T> Response guarded(
            String token,
            Function<String, Optional<T>> lookUp,
            Function<T, Response> found,
            Supplier<Response> unknown) {
        if (limits.exhausted("links", exchange.address(), settings.wrongLinksPerHour())) {
            return ErrorPages.page(429, "too_many", false);
        }
        return lookUp.apply(token).map(found).orElseGet(() -> {
            // Each wrong link counts only once, since someone who taps the same dead link again is not guessing.
            if (limits.tryConsume("same-link", exchange.address() + " " + token, 1)) {
                limits.tryConsume("links", exchange.address(), settings.wrongLinksPerHour());
            }
            return unknown.get();
        });
    }
}
