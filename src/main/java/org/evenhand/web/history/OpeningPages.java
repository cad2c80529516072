package org.evenhand.web.history;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.evenhand.access.Invitations;
import org.evenhand.estate.Estate;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.record.third.rule.OpeningConsents;
import org.evenhand.text.FieldRefusal;
import org.evenhand.valuation.LaterOpenings;
import org.evenhand.valuation.Seals;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jboss.resteasy.reactive.RestPath;

/** The heirs agree, or do not, to open their values to someone who will check the proof. */
@Path(Visit.ESTATE + "/opening")
class OpeningPages {
    @CheckedTemplate(basePath = "history")
    static class Templates {
        static native TemplateInstance opening(
                Page page,
                boolean due,
                List<Request> requests,
                boolean mayAnswer,
                boolean mayAsk,
                List<Choice> insiders,
                List<String> unable);

        static native TemplateInstance readerInvited(Page page, Invitations.Invitation invitation);
    }

    /** @param agreed whether the viewer has agreed */
    record Request(
            Person reader,
            String stamp,
            List<Answer> answers,
            boolean granted,
            boolean blocked,
            boolean agreed,
            boolean refused) {}

    record Answer(String heir, String words, boolean agrees) {}

    private final Visit visit;
    private final People people;
    private final Seals seals;
    private final LaterOpenings openings;
    private final Invitations invitations;

    OpeningPages(Visit visit, People people, Seals seals, LaterOpenings openings, Invitations invitations) {
        this.visit = visit;
        this.people = people;
        this.seals = seals;
        this.openings = openings;
        this.invitations = invitations;
    }

    @GET
    public Response opening() {
        Estate estate = visit.estate();
        Person viewer = visit.viewer();
        List<Person> everyone = people.all(estate.id());
        Set<UUID> sealed = seals.sealedHeirs(estate);
        List<Person> sealers =
                everyone.stream().filter(person -> sealed.contains(person.id())).toList();
        OpeningConsents consents = openings.consents(estate);
        return visit.html(Templates.opening(
                visit.page(),
                LaterOpenings.canBeAskedFor(estate),
                everyone.stream()
                        .filter(person -> consents.readers().contains(person.id()))
                        .map(reader -> new Request(
                                reader,
                                LaterOpenings.stamp(estate, reader),
                                sealers.stream()
                                        .map(heir -> answer(heir, consents.answerOf(reader.id(), heir.id())))
                                        .toList(),
                                consents.opensTo(reader.id(), sealed),
                                sealed.stream()
                                        .anyMatch(heir -> !consents.answerOf(reader.id(), heir)
                                                .orElse(true)),
                                consents.answerOf(reader.id(), viewer.id()).orElse(false),
                                !consents.answerOf(reader.id(), viewer.id()).orElse(true)))
                        .toList(),
                openings.mayAnswer(estate, viewer),
                viewer.role().hasASay(),
                Choice.orBlank(
                        "opening_outsider",
                        everyone.stream()
                                .filter(person -> !consents.readers().contains(person.id()))
                                .map(person -> Choice.of(person.id(), person.name()))),
                sealers.stream()
                        .filter(heir -> heir.reinvited() && !openings.mayAnswer(estate, heir))
                        .map(Person::name)
                        .toList()));
    }

    @POST
    public Response ask() {
        Person by = askingPerson();
        Form form = visit.form();
        return visit.submit(
                () -> {
                    if (form.get("person").isEmpty()) {
                        return invited(openings.askAboutOutsider(by, form.get("name")));
                    }
                    if (!form.get("name").isBlank()) {
                        throw FieldRefusal.at("name", "opening_one_only");
                    }
                    openings.askAbout(
                            by,
                            people.all(by.estateId()).stream()
                                    .map(Person::id)
                                    .filter(id -> id.toString().equals(form.get("person")))
                                    .findFirst()
                                    .orElseThrow(() -> FieldRefusal.at("person", "fault_choose")));
                    return visit.redirect("opening?done=saved");
                },
                this::opening,
                this::opening);
    }

    /** The invitation is shown once, so whoever has mislaid it makes another. */
    @POST
    @Path("{person}/invite")
    public Response inviteAgain(@RestPath UUID person) {
        Person by = askingPerson();
        return visit.submit(() -> invited(openings.awaitedOutsider(by, person)), this::opening, this::opening);
    }

    @POST
    @Path("{person}/answer")
    public Response answer(@RestPath UUID person) {
        Person heir = visit.heir();
        return visit.submit(
                () -> openings.answer(
                        heir,
                        person,
                        visit.form().get("agrees").equals("true"),
                        visit.form().get("seen")),
                "opening?done=answered",
                this::opening);
    }

    private Person askingPerson() {
        NotAllowed.unless(visit.viewer().role().hasASay());
        return visit.viewer();
    }

    private Response invited(Person reader) {
        return visit.html(Templates.readerInvited(visit.page(), invitations.inviteLaterAuditor(reader)));
    }

    private static Answer answer(Person heir, Optional<Boolean> said) {
        return new Answer(
                heir.name(),
                Words.say(said.map(agrees -> agrees ? "opening_agrees" : "opening_refuses")
                        .orElse("opening_no_answer")),
                said.orElse(false));
    }
}
