package org.evenhand.web.people;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.evenhand.access.Invitations;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.platform.local.PublicAddress;
import org.evenhand.print.QrCode;
import org.evenhand.text.Refusal;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jboss.resteasy.reactive.RestPath;

/** Makes invitations, and shows them once: as links to copy and as letters to print. */
@Path(Visit.ESTATE)
class InvitationPages {
    @CheckedTemplate(basePath = "people")
    static class Templates {
        static native TemplateInstance letters(Page page, List<Letter> letters);

        static native TemplateInstance lettersMade(Page page, List<Person> awaited);
    }

    /** @param text what is printed above the link, in the language of the person who is invited */
    record Letter(String name, String link, RawString code, String mailedTo, String language, String text) {}

    private final Visit visit;
    private final Invitations invitations;
    private final PeoplePages peoplePages;

    private final People people;

    InvitationPages(Visit visit, Invitations invitations, PeoplePages peoplePages, People people) {
        this.people = people;
        this.visit = visit;
        this.invitations = invitations;
        this.peoplePages = peoplePages;
    }

    @POST
    @Path("invitations")
    public Response inviteAll() {
        Person mediator = visit.mediator();
        Predicate<Person> chosen = person -> visit.form().has("invite-" + person.id());
        return visit.submit(
                () -> {
                    List<Invitations.Invitation> made = invitations.inviteAll(mediator, chosen);
                    if (made.isEmpty()) {
                        throw new Refusal("invite_nobody");
                    }
                    return letters(made);
                },
                peoplePages::list,
                () -> madeBefore(chosen));
    }

    @POST
    @Path("people/{person}/invite")
    public Response invite(@RestPath UUID person) {
        return visit.submit(
                () -> letters(List.of(invitations.invite(
                        visit.mediator(), person, visit.form().has("replace")))),
                () -> peoplePages.person(person),
                () -> madeBefore(other -> other.id().equals(person)));
    }

    /**
     * After a double tap the browser never showed the first links, so this page offers to make more. The earlier ones
     * keep working.
     */
    Response madeBefore(Predicate<Person> chosen) {
        return visit.html(Templates.lettersMade(
                visit.page(),
                people.all(visit.estate().id()).stream()
                        .filter(chosen.and(Person::canBeInvited))
                        .toList()));
    }

    Response letters(List<Invitations.Invitation> made) {
        List<Person> everyone = people.all(visit.estate().id());
        return visit.html(Templates.letters(
                visit.page(),
                made.stream()
                        .map(invitation -> Words.in(
                                invitation.person().language().orElse(Words.language()),
                                () -> letter(invitation, everyone)))
                        .toList()));
    }

    private Letter letter(Invitations.Invitation invitation, List<Person> everyone) {
        return new Letter(
                invitation.person().name(),
                invitation.link(),
                new RawString(QrCode.svg(invitation.link())),
                invitation.mailed() ? invitation.person().email() : "",
                Words.language().tag(),
                Words.sentences(Stream.of(
                        Words.say(
                                "letters_text",
                                visit.viewer().name(),
                                visit.estate().name()),
                        PublicAddress.isThisComputer(invitation.link()) ? "" : Words.say("letters_camera"),
                        HostView.of(visit.estate(), everyone).who())));
    }
}
