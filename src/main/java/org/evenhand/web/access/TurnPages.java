package org.evenhand.web.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Optional;
import org.evenhand.access.Invitations;
import org.evenhand.access.Sessions;
import org.evenhand.estate.Person;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;

/** One computer that is passed round. */
@Path(Visit.ESTATE + "/turn")
class TurnPages {
    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance turns(Page page);

        static native TemplateInstance turn(Page page);

        static native TemplateInstance handedOver(Page page, Person next, String invitation);
    }

    private final Visit visit;
    private final Exchange exchange;
    private final Sessions sessions;
    private final Invitations invitations;
    private final Welcome welcome;

    TurnPages(Visit visit, Exchange exchange, Sessions sessions, Invitations invitations, Welcome welcome) {
        this.visit = visit;
        this.exchange = exchange;
        this.sessions = sessions;
        this.invitations = invitations;
        this.welcome = welcome;
    }

    @GET
    public Response turn() {
        return visit.html(
                exchange.takesTurns() && !visit.form().failed()
                        ? Templates.turn(visit.page())
                        : Templates.turns(visit.page()));
    }

    @POST
    public Response begin() {
        Person viewer = visit.holder();
        return visit.submit(
                () -> welcome.toFirstTurn(new Sessions.SignIn(viewer, exchange.sessionToken())), this::turn, () -> {
                    welcome.shareThisComputer();
                    return welcome.linkWasMade(viewer.estateId());
                });
    }

    /** The mediator can name someone who has yet to join, whose invitation is then on the screen. */
    @POST
    @Path("end")
    public Response end() {
        Person viewer = visit.holder();
        return visit.submit(
                () -> {
                    Optional<Invitations.Invitation> next = invitationOfNext();
                    signOutEverywhere(viewer);
                    return next.map(made -> exchange.html(Templates.handedOver(
                                    exchange.page(),
                                    made.person(),
                                    URI.create(made.link()).getPath())))
                            .orElseGet(() -> Exchange.redirect("/enter?done=turn_ended"));
                },
                this::turn);
    }

    @POST
    @Path("stop")
    public Response stop() {
        Person viewer = visit.holder();
        exchange.setTakesTurns(false);
        exchange.setSession(new Sessions.SignIn(viewer, exchange.sessionToken()));
        return visit.redirect("");
    }

    private Optional<Invitations.Invitation> invitationOfNext() {
        String next = visit.form().get("next");
        return next.isEmpty()
                ? Optional.empty()
                : invitations
                        .inviteAll(
                                visit.mediator(),
                                person -> person.id().toString().equals(next))
                        .stream()
                        .findFirst();
    }

    /** They may also have entered a further division here, where they have the same name. */
    private void signOutEverywhere(Person viewer) {
        for (String marker : exchange.sessionMarkers()) {
            sessions.marked(marker)
                    .filter(other -> other.name().equals(viewer.name()))
                    .ifPresent(other -> {
                        sessions.endMarked(marker);
                        exchange.removeSession(other.estateId());
                    });
        }
        sessions.end(exchange.sessionToken());
        exchange.removeSession(viewer.estateId());
    }
}
