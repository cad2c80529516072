package org.evenhand.web.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.evenhand.access.Company;
import org.evenhand.access.Presence;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;

/** Several people of one estate in one browser, one at a time. */
@Path(Visit.ESTATE + "/switch")
class CompanyPages {
    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance company(Page page, List<Choice> people, String current);
    }

    private final Visit visit;
    private final Exchange exchange;
    private final Company company;

    CompanyPages(Visit visit, Exchange exchange, Company company) {
        this.visit = visit;
        this.exchange = exchange;
        this.company = company;
    }

    @GET
    public Response company() {
        return visit.html(Templates.company(
                visit.page(),
                company.all(exchange.ownMarker()).stream()
                        .map(person -> Choice.of(Presence.key(person), Words.who(person)))
                        .toList(),
                Presence.key(visit.viewer())));
    }

    @POST
    public Response switchTo() {
        return visit.submit(
                () -> company.switchTo(exchange.ownMarker(), visit.form().get("who")), "", this::company);
    }
}
