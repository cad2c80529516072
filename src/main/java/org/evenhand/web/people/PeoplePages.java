package org.evenhand.web.people;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Person;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.Role;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.people.Register;
import org.evenhand.platform.mail.MailTrouble;
import org.evenhand.platform.mail.Outbox;
import org.evenhand.record.Canonical;
import org.evenhand.valuation.Seals;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Edits;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jboss.resteasy.reactive.RestPath;

/** The heirs, their shares and the auditor. */
@Path(Visit.ESTATE)
class PeoplePages {
    @CheckedTemplate(basePath = "people")
    static class Templates {
        static native TemplateInstance people(
                Page page,
                List<PersonRow> rows,
                List<Receiver> recipients,
                List<Person> uninvited,
                boolean auditorNamed,
                boolean mail);

        static native TemplateInstance person(Page page, Person person, boolean mail, String mailTrouble);

        static native TemplateInstance auditor(Page page, boolean mail);

        static native TemplateInstance shares(Page page, List<Person> heirs, String stamp);
    }

    private final Visit visit;
    private final People people;
    private final Register register;
    private final Seals seals;
    private final Outbox outbox;

    private final Post post;

    PeoplePages(Visit visit, People people, Register register, Seals seals, Outbox outbox, Post post) {
        this.post = post;
        this.visit = visit;
        this.people = people;
        this.register = register;
        this.seals = seals;
        this.outbox = outbox;
    }

    @GET
    @Path("people")
    public Response list() {
        List<Person> everyone = people.all(visit.estate().id());
        return visit.html(Templates.people(
                visit.page(),
                PersonRow.of(everyone, seals.sealedHeirs(visit.estate()), post.undeliveredInvitations(everyone)),
                people.recipients(visit.estate().id()),
                everyone.stream().filter(Person::awaitsInvitation).toList(),
                everyone.stream().anyMatch(person -> person.role() == Role.AUDITOR),
                outbox.configured()));
    }

    @POST
    @Path("people")
    public Response addHeir() {
        return visit.submit(
                () -> setLanguage(register.addHeir(
                        visit.mediator(), visit.form().get("name"), visit.form().get("email"))),
                "people?done=added",
                this::list);
    }

    @GET
    @Path("people/{person}")
    public Response person(@RestPath UUID person) {
        Person stored = people.get(visit.mediator().estateId(), person);
        if (stored.role() == Role.PROXY) {
            return visit.redirect("acting");
        }
        MailTrouble trouble = post.undeliveredInvitations(List.of(stored)).get(person);
        return visit.html(Templates.person(
                visit.page(),
                stored,
                outbox.configured(),
                trouble == null ? "" : Words.say(Words.key("people_mail", trouble), stored.name())));
    }

    @POST
    @Path("people/{person}")
    public Response change(@RestPath UUID person) {
        Person mediator = visit.mediator();
        return visit.submit(
                () -> {
                    Person stored = people.get(mediator.estateId(), person);
                    Edits edits = visit.form().edits();
                    String name = edits.of("name", stored.name());
                    String email = edits.of("email", stored.email());
                    String language = edits.of("language", stored.languageTag(), Choice::languages);
                    register.change(mediator, person, name, email, edits.basedOn(stored.stamp()));
                    if (!stored.joinedInPerson()) {
                        people.setLanguage(stored, language);
                    }
                },
                "people?done=saved",
                () -> person(person));
    }

    @POST
    @Path("people/{person}/remove")
    public Response remove(@RestPath UUID person) {
        return visit.submit(
                () -> register.remove(visit.mediator(), person), "people?done=removed", () -> person(person));
    }

    @POST
    @Path("mediator-inherits")
    public Response setMediatorInherits() {
        return visit.submit(
                () -> register.setMediatorInherits(
                        visit.mediator(), visit.form().get("inherits").equals("true")),
                "people?done=saved",
                () -> person(visit.viewer().id()));
    }

    @GET
    @Path("auditor")
    public Response auditor() {
        visit.mediator();
        return visit.html(Templates.auditor(visit.page(), outbox.configured()));
    }

    @POST
    @Path("auditor")
    public Response nameAuditor() {
        return visit.submit(
                () -> setLanguage(register.nameAuditor(
                        visit.mediator(), visit.form().get("name"), visit.form().get("email"))),
                "people?done=added",
                this::auditor);
    }

    @GET
    @Path("shares")
    public Response shares() {
        List<Person> heirs = people.heirs(visit.mediator().estateId());
        return visit.html(Templates.shares(visit.page(), heirs, Canonical.hash(Register.sharesByName(heirs))));
    }

    @POST
    @Path("shares")
    public Response setShares() {
        List<Person> heirs = people.heirs(visit.mediator().estateId());
        Edits edits = visit.form().edits();
        Map<UUID, String> typed = heirs.stream()
                .collect(Collectors.toMap(Person::id, heir -> edits.of("share-" + heir.id(), heir.share())));
        return visit.submit(
                () -> register.setShares(
                        visit.mediator(), typed, edits.basedOn(Canonical.hash(Register.sharesByName(heirs)))),
                "people?done=saved",
                this::shares);
    }

    private void setLanguage(Person added) {
        people.setLanguage(added, visit.form().get("language"));
    }
}
