package org.evenhand.platform;

import io.quarkus.runtime.BlockingOperationControl;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.common.headers.HeaderUtil;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.MultiPartParserDefinition;

/**
 * Quarkus 3.24 keeps the headers of a form's parts without limit (CVE-2026-16308), and the CSRF check has it read the
 * form on every route. This puts a {@link BoundedMultipart} between its parser and the network.
 */
class MultipartGuard {
    @ServerRequestFilter(priority = 0)
    void guard() {
        ResteasyReactiveRequestContext request = CurrentRequestManager.get();
        // The content type is read exactly as the parser reads it, so that no spelling of it gets past this guard to
        // the parser.
        String type = request.getHttpHeaders().getHeaderString(HttpHeaders.CONTENT_TYPE);
        if (type == null || !type.startsWith(MultiPartParserDefinition.MULTIPART_FORM_DATA)) {
            return;
        }
        String boundary = HeaderUtil.extractQuotedValueFromHeader(type, "boundary");
        // On the event loop the parser would not read from the stream, and so would pass the guard by.
        if (boundary == null || !BlockingOperationControl.isBlockingAllowed()) {
            throw new WebApplicationException(Response.Status.BAD_REQUEST);
        }
        request.setInputStream(new BoundedMultipart(request.getInputStream(), boundary));
    }
}
