package org.evenhand.platform;

import io.quarkus.runtime.BlockingOperationControl;
import io.quarkus.vertx.http.runtime.VertxHttpConfig;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormDataParser;
import org.jboss.resteasy.reactive.server.core.multipart.FormEncodedDataDefinition;

/**
 * Quarkus REST applies its max-parameters setting to multipart forms only, and stops any other at 1,000 fields. A valuation
 * has more. This runs the same parser first, with the configured limit; Quarkus then finds the form already read.
 */
class LargeForms {
    private final FormEncodedDataDefinition definition;

    LargeForms(VertxHttpConfig http) {
        definition = new FormEncodedDataDefinition()
                .setMaxParams(http.limits().maxParameters())
                .setMaxAttributeSize(http.limits().maxFormAttributeSize().asLongValue());
    }

    @ServerRequestFilter(priority = 0)
    void read() throws Exception {
        ResteasyReactiveRequestContext request = CurrentRequestManager.get();
        FormDataParser parser = definition.create(request, Set.of());
        if (parser == null || !BlockingOperationControl.isBlockingAllowed()) {
            return;
        }
        byte[] body = request.getInputStream().readAllBytes();
        request.setInputStream(new ByteArrayInputStream(body));
        try {
            parser.parseBlocking();
        } catch (RuntimeException e) {
            // The cause is dropped, because its message quotes the field that could not be decoded.
            boolean tooLarge = e instanceof WebApplicationException
                    || String.valueOf(e.getMessage()).startsWith("Param limit");
            throw new WebApplicationException(
                    tooLarge ? Response.Status.REQUEST_ENTITY_TOO_LARGE : Response.Status.BAD_REQUEST);
        }
        request.setInputStream(new ByteArrayInputStream(body));
    }
}
