package org.evenhand.web.people;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.evenhand.access.LeftoverLinks;
import org.evenhand.estate.Person;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Recipients;
import org.evenhand.platform.mail.Outbox;
import org.evenhand.print.QrCode;
import org.evenhand.text.Languages;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jboss.resteasy.reactive.RestPath;

/** The mediator names those who can receive things without being heirs, and gives each a link to the leftovers. */
@Path(Visit.ESTATE + "/recipients")
class RecipientPages {
    @CheckedTemplate(basePath = "people")
    static class Templates {
        static native TemplateInstance recipients(Page page, List<Receiver> recipients);

        static native TemplateInstance recipient(
                Page page, Receiver recipient, boolean linked, boolean mail, boolean madeBefore);

        static native TemplateInstance leftoverLink(Page page, String name, LeftoverLinks.Made made, RawString code);
    }

    private final Visit visit;
    private final People people;
    private final Recipients recipients;
    private final LeftoverLinks links;
    private final Outbox outbox;

    RecipientPages(Visit visit, People people, Recipients recipients, LeftoverLinks links, Outbox outbox) {
        this.visit = visit;
        this.people = people;
        this.recipients = recipients;
        this.links = links;
        this.outbox = outbox;
    }

    @GET
    public Response list() {
        return visit.html(Templates.recipients(
                visit.page(), people.recipients(visit.mediator().estateId())));
    }

    @POST
    public Response add() {
        return visit.submit(
                () -> recipients.add(visit.mediator(), visit.form().get("name")), "recipients?done=added", this::list);
    }

    @GET
    @Path("{recipient}")
    public Response show(@RestPath UUID recipient) {
        return page(recipient, false);
    }

    @POST
    @Path("{recipient}/link")
    public Response makeLink(@RestPath UUID recipient) {
        Person mediator = visit.mediator();
        return visit.submit(
                () -> {
                    LeftoverLinks.Made made = links.make(
                            mediator,
                            recipient,
                            visit.form().get("email"),
                            Languages.find(visit.form().get("language")).orElse(Words.language()));
                    return visit.html(Templates.leftoverLink(
                            visit.page(),
                            recipients.get(mediator.estateId(), recipient).name(),
                            made,
                            new RawString(QrCode.svg(made.link()))));
                },
                () -> show(recipient),
                () -> page(recipient, true));
    }

    @POST
    @Path("{recipient}/end-link")
    public Response endLink(@RestPath UUID recipient) {
        return visit.submit(
                () -> links.end(visit.mediator(), recipient),
                "recipients/" + recipient + "?done=link_ended",
                () -> show(recipient));
    }

    @POST
    @Path("{recipient}/remove")
    public Response remove(@RestPath UUID recipient) {
        return visit.submit(
                () -> recipients.remove(visit.mediator(), recipient), "recipients?done=removed", () -> show(recipient));
    }

    private Response page(UUID id, boolean madeBefore) {
        UUID estate = visit.mediator().estateId();
        return visit.html(Templates.recipient(
                visit.page(),
                recipients.get(estate, id),
                recipients.hasLink(estate, id),
                outbox.configured(),
                madeBefore));
    }
}
