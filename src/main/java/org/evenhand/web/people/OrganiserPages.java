package org.evenhand.web.people;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.evenhand.access.Invitations;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.Organisers;
import org.evenhand.estate.people.People;
import org.evenhand.platform.mail.Outbox;
import org.evenhand.record.third.OrganiserFact;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** Co-executors, people who list, and whether the heirs may add things. */
@Path(Visit.ESTATE + "/organisers")
class OrganiserPages {
    @CheckedTemplate(basePath = "people")
    static class Templates {
        static native TemplateInstance organisers(
                Page page, List<PersonRow> appointed, List<Choice> candidates, List<Choice> tasks, boolean mail);
    }

    private final Visit visit;
    private final People people;
    private final Organisers organisers;
    private final Invitations invitations;
    private final InvitationPages invitationPages;
    private final Outbox outbox;

    OrganiserPages(
            Visit visit,
            People people,
            Organisers organisers,
            Invitations invitations,
            InvitationPages invitationPages,
            Outbox outbox) {
        this.visit = visit;
        this.people = people;
        this.organisers = organisers;
        this.invitations = invitations;
        this.invitationPages = invitationPages;
        this.outbox = outbox;
    }

    @GET
    public Response list() {
        List<Person> everyone = people.all(visit.mediator().estateId());
        return visit.html(Templates.organisers(
                visit.page(),
                PersonRow.of(everyone, Set.of(), Map.of()).stream()
                        .filter(row -> Organisers.isAppointed(row.person()))
                        .toList(),
                ChosenPerson.choices(everyone.stream().filter(Organisers::canBeAppointed)),
                Choice.explained("organiser_task", OrganiserFact.Task.values()),
                outbox.configured()));
    }

    @POST
    public Response appoint() {
        Person mediator = visit.mediator();
        Form form = visit.form();
        return visit.submit(
                () -> {
                    OrganiserFact.Task task = form.choice("task", OrganiserFact.Task.class);
                    UUID heir = ChosenPerson.in(form);
                    if (heir != null) {
                        organisers.appointHeir(mediator, heir, task);
                        return visit.redirect("organisers?done=added");
                    }
                    Person added = organisers.appointOutsider(mediator, form.get("name"), form.get("email"), task);
                    people.setLanguage(added, form.get("language"));
                    return invitationPages.letters(List.of(invitations.invite(mediator, added.id(), false)));
                },
                this::list,
                () -> invitationPages.madeBefore(
                        person -> person.name().equals(form.get("name").strip())));
    }

    @POST
    @Path("{person}/remove")
    public Response remove(@RestPath UUID person) {
        Person mediator = visit.mediator();
        return visit.submit(
                () -> {
                    organisers.remove(mediator, person);
                    return person.equals(mediator.id())
                            ? Exchange.redirect("/")
                            : visit.redirect("organisers?done=removed");
                },
                this::list);
    }

    @POST
    @Path("heirs")
    public Response letHeirsAdd() {
        return visit.submit(
                () -> organisers.letHeirsAdd(
                        visit.mediator(), visit.form().get("allowed").equals("true")),
                "organisers?done=saved",
                this::list);
    }
}
