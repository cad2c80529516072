package org.evenhand.web.page;

import io.quarkus.vertx.http.runtime.VertxHttpConfig;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.core.Response;

/** Quarkus answers a body that is past its limit with an empty page. This comes before it, with words. */
@ApplicationScoped
class OversizedUploads {
    /** After the filter that sets the security headers. */
    private static final int BEFORE_THE_SIZE_CHECK = 999;

    /** A browser shows an answer only once it has sent everything. Beyond this, that is not worth waiting for. */
    private static final long MOST_BYTES_DISCARDED = 1L << 30;

    private final long largest;

    OversizedUploads(VertxHttpConfig http) {
        largest = http.limits().maxBodySize().orElseThrow().asLongValue();
    }

    void register(@Observes Filters filters) {
        filters.register(this::check, BEFORE_THE_SIZE_CHECK);
    }

    private void check(RoutingContext routing) {
        HttpServerRequest request = routing.request();
        String stated = request.getHeader("Content-Length");
        long length = stated != null && stated.matches("\\d{1,18}") ? Long.parseLong(stated) : 0;
        if (length <= largest) {
            routing.next();
        } else if (length > MOST_BYTES_DISCARDED || request.headers().contains("Expect")) {
            refuse(routing);
        } else {
            request.handler(discarded -> {}).endHandler(end -> refuse(routing)).resume();
        }
    }

    private static void refuse(RoutingContext routing) {
        routing.response()
                .setStatusCode(Response.Status.REQUEST_ENTITY_TOO_LARGE.getStatusCode())
                .putHeader("Content-Type", "text/html;charset=UTF-8")
                .putHeader("Connection", "close")
                .end(ErrorPages.page(413, "upload_too_large", false).getEntity().toString())
                .onComplete(sent -> routing.request().connection().close());
    }
}
