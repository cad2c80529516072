package org.evenhand.web.access;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.web.page.Exchange;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Opens a link that was copied with the punctuation or the space that followed it in a message. */
class StrayEndings {
    private static final Pattern LINK_AND_MORE = Pattern.compile(
            "(/(?:return|invitation|my-estates)/\\p{XDigit}{40}|/estates/[\\p{XDigit}-]{36})[^\\p{Alnum}/][^/]*");

    @ServerRequestFilter(preMatching = true)
    Optional<Response> withoutThem(RoutingContext routing) {
        Matcher path = LINK_AND_MORE.matcher(routing.request().path());
        return routing.request().method() == HttpMethod.GET && path.matches()
                ? Optional.of(Exchange.redirect(path.group(1)))
                : Optional.empty();
    }
}
