package org.evenhand.web.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.evenhand.access.PersonalLinks;
import org.evenhand.access.Sessions;
import org.evenhand.platform.mail.Outbox;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;

/** A person's own way in: their address, a new link, signing out. */
@Path(Visit.ESTATE)
class AccountPages {
    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance account(Page page, boolean mail);
    }

    private final Visit visit;
    private final Exchange exchange;
    private final PersonalLinks links;
    private final Sessions sessions;
    private final Welcome welcome;
    private final Outbox outbox;

    AccountPages(
            Visit visit, Exchange exchange, PersonalLinks links, Sessions sessions, Welcome welcome, Outbox outbox) {
        this.visit = visit;
        this.exchange = exchange;
        this.links = links;
        this.sessions = sessions;
        this.welcome = welcome;
        this.outbox = outbox;
    }

    @GET
    @Path("account")
    public Response account() {
        return visit.html(Templates.account(visit.page(), outbox.configured()));
    }

    @POST
    @Path("account/email")
    public Response setEmail() {
        return visit.submit(
                () -> links.setOwnEmail(
                        visit.holder(),
                        exchange.sessionToken(),
                        visit.form().edited("email", visit.holder().ownEmail())),
                "account?done=saved",
                this::account);
    }

    @POST
    @Path("account/link")
    public Response newLink() {
        String email = visit.form().get("link-email");
        return visit.submit(
                () -> welcome.withLink(
                        visit.holder(), links.replace(visit.holder(), exchange.sessionToken(), email), email),
                this::account,
                () -> welcome.linkWasMade(visit.holder().estateId()));
    }

    @POST
    @Path("sign-out")
    public Response signOut() {
        UUID estateId = visit.holder().estateId();
        Response answer = visit.submit(
                () -> {
                    sessions.end(exchange.sessionToken());
                    return Exchange.redirect("/");
                },
                this::account);
        exchange.removeSession(estateId);
        // It would let the next person straight back in.
        exchange.removeKeyring();
        return answer;
    }
}
