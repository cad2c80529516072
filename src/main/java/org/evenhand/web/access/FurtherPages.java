package org.evenhand.web.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.evenhand.access.PersonalLinks;
import org.evenhand.access.Sessions;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.FurtherDivisions;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/** The way from a final estate into the further division of things that were found later. */
@Path(Visit.ESTATE + "/further")
class FurtherPages {
    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance further(Page page, @Nullable Estate further, String suggestedName);
    }

    private final Visit visit;
    private final Exchange exchange;
    private final Estates estates;
    private final FurtherDivisions divisions;
    private final PersonalLinks links;
    private final Sessions sessions;
    private final Welcome welcome;

    FurtherPages(
            Visit visit,
            Exchange exchange,
            Estates estates,
            FurtherDivisions divisions,
            PersonalLinks links,
            Sessions sessions,
            Welcome welcome) {
        this.visit = visit;
        this.exchange = exchange;
        this.estates = estates;
        this.divisions = divisions;
        this.links = links;
        this.sessions = sessions;
        this.welcome = welcome;
    }

    @GET
    public Response further() {
        Estate estate = visit.estate();
        if (estate.phase() != Phase.FINAL && !visit.form().failed()) {
            return visit.redirect("");
        }
        return visit.html(Templates.further(
                visit.page(), estates.following(estate).orElse(null), Words.say("further_name", estate.name())));
    }

    @POST
    public Response start() {
        Person mediator = visit.mediator();
        return visit.submit(
                () -> {
                    divisions.start(mediator, visit.form().get("name"));
                    return entered();
                },
                this::further,
                this::enteredBefore);
    }

    @POST
    @Path("enter")
    public Response enter() {
        return visit.submit(this::entered, this::further, this::enteredBefore);
    }

    /**
     * Someone who enters for the first time gets a new personal link, which keeps working after the earlier estate is
     * deleted.
     */
    private Response entered() {
        Person person = links.enterFurther(visit.holder(), exchange.sessionToken());
        return links.hasLink(person) ? welcome.into(sessions.start(person)) : welcome.afterJoining(person);
    }

    private Response enteredBefore() {
        return welcome.linkWasMade(
                estates.following(visit.estate()).orElseThrow(Gone::new).id());
    }
}
