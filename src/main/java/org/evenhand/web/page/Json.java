package org.evenhand.web.page;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.evenhand.record.Canonical;

/** An answer for one of the pages' scripts. */
public final class Json {

    private Json() {}

    public static Response answer(int status, Map<String, Object> members) {
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON)
                .entity(Canonical.bytes(members))
                .build();
    }
}
