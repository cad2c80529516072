package org.evenhand.web.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;

/** What anyone can read. */
@Path("/")
class PublicPages {
    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance method(Page page);

        static native TemplateInstance privacy(Page page);
    }

    private final Exchange exchange;
    private final HomePage home;

    PublicPages(Exchange exchange, HomePage home) {
        this.exchange = exchange;
        this.home = home;
    }

    @GET
    public Response home() {
        return home.show();
    }

    @GET
    @Path("method")
    public Response method() {
        return exchange.html(Templates.method(exchange.page()));
    }

    @GET
    @Path("privacy")
    public Response privacy() {
        return exchange.html(Templates.privacy(exchange.page()));
    }
}
