package org.evenhand.web.people;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.evenhand.access.Invitations;
import org.evenhand.estate.Person;
import org.evenhand.print.QrCode;
import org.evenhand.text.Refusal;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** Makes invitations, and shows them once: as links to copy and as letters to print. */
@Path(Visit.ESTATE)
class InvitationPages {
    @CheckedTemplate(basePath = "people")
    static class Templates {
        static native TemplateInstance letters(Page page, List<Letter> letters);

        static native TemplateInstance lettersMade(Page page);
    }

    record Letter(String name, String link, RawString code, String mailedTo) {}

    private final Visit visit;
    private final Invitations invitations;
    private final PeoplePages peoplePages;

    InvitationPages(Visit visit, Invitations invitations, PeoplePages peoplePages) {
        this.visit = visit;
        this.invitations = invitations;
        this.peoplePages = peoplePages;
    }

    @POST
    @Path("invitations")
    public Response inviteAll() {
        Person mediator = visit.mediator();
        return visit.submit(
                () -> {
                    List<Invitations.Invitation> made = invitations.inviteAll(
                            mediator, person -> visit.form().has("invite-" + person.id()));
                    if (made.isEmpty()) {
                        throw new Refusal("invite_nobody");
                    }
                    return letters(made);
                },
                peoplePages::list,
                this::madeBefore);
    }

    @POST
    @Path("people/{person}/invite")
    public Response invite(@RestPath UUID person) {
        return visit.submit(
                () -> letters(List.of(invitations.invite(
                        visit.mediator(), person, visit.form().has("replace")))),
                () -> peoplePages.person(person),
                this::madeBefore);
    }

    private Response madeBefore() {
        return visit.html(Templates.lettersMade(visit.page()));
    }

    private Response letters(List<Invitations.Invitation> made) {
        return visit.html(Templates.letters(
                visit.page(),
                made.stream()
                        .map(invitation -> new Letter(
                                invitation.person().name(),
                                invitation.link(),
                                new RawString(QrCode.svg(invitation.link())),
                                invitation.mailed() ? invitation.person().email() : ""))
                        .toList()));
    }
}
