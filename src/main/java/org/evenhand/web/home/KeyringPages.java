package org.evenhand.web.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.evenhand.access.Keyrings;
import org.evenhand.access.LinkAddresses;
import org.evenhand.access.Sessions;
import org.evenhand.estate.Person;
import org.evenhand.print.QrCode;
import org.evenhand.text.Refusal;
import org.evenhand.web.access.LinkGuard;
import org.evenhand.web.access.Welcome;
import org.evenhand.web.page.ErrorPages;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Submissions;
import org.jboss.resteasy.reactive.RestPath;

/** The one link that carries an organiser's estates to another device. */
@Path("/")
class KeyringPages {
    @CheckedTemplate(basePath = "home")
    static class Templates {
        static native TemplateInstance keyring(Page page, String link, RawString code);

        static native TemplateInstance carried(Page page, String token, int estates, boolean replacesAnother);
    }

    private final Exchange exchange;
    private final Submissions submissions;
    private final Keyrings keyrings;
    private final LinkAddresses addresses;
    private final LinkGuard guard;
    private final Welcome welcome;
    private final HomePage home;

    KeyringPages(
            Exchange exchange,
            Submissions submissions,
            Keyrings keyrings,
            LinkAddresses addresses,
            LinkGuard guard,
            Welcome welcome,
            HomePage home) {

        this.exchange = exchange;
        this.submissions = submissions;
        this.keyrings = keyrings;
        this.addresses = addresses;
        this.guard = guard;
        this.welcome = welcome;
        this.home = home;
    }

    @GET
    @Path("my-estates/{key}")
    public Response link(@RestPath String key) {
        return guarded(
                key,
                holders -> exchange.html(Templates.carried(
                        exchange.page(),
                        key,
                        holders.size(),
                        !exchange.keyring().equals(key)
                                && !keyrings.holders(exchange.keyring()).isEmpty())));
    }

    @POST
    @Path("my-estates/{key}")
    public Response use(@RestPath String key) {
        requireOwnComputer();
        return guarded(key, holders -> {
            exchange.setKeyring(key);
            return Exchange.redirect("/");
        });
    }

    @POST
    @Path("open-estate")
    public Response enter() {
        String token = exchange.keyring();
        return submissions.submit(
                () -> {
                    Sessions.SignIn session = keyrings.enter(
                                    token, exchange.form().get("person"))
                            .orElseThrow(() -> new Refusal("keyring_gone"));
                    exchange.setKeyring(token);
                    return welcome.into(session);
                },
                home::show);
    }

    @POST
    @Path("my-estates")
    public Response replace() {
        String token = exchange.keyring();
        String successor = Keyrings.successorOf(token, exchange.form().get("attempt"));
        return submissions.submit(
                () -> {
                    keyrings.replace(token, successor, exchange.sessionMarkers());
                    return shown(successor);
                },
                home::show,
                () -> {
                    if (!keyrings.holders(successor).isEmpty()) {
                        exchange.setKeyring(successor);
                    }
                    return Exchange.redirect("/?done=link_made_before");
                });
    }

    void requireOwnComputer() {
        if (exchange.takesTurns()) {
            throw new Refusal("keyring_shared_computer");
        }
    }

    Response shown(String token) {
        submissions.onceKept(() -> exchange.setKeyring(token));
        String link = addresses.ownLink("/my-estates/" + token);
        return exchange.html(Templates.keyring(exchange.page(), link, new RawString(QrCode.svg(link))));
    }

    private Response guarded(String key, Function<List<Person>, Response> found) {
        return guard.guarded(
                key,
                token -> Optional.of(keyrings.holders(token)).filter(holders -> !holders.isEmpty()),
                found,
                () -> ErrorPages.page(404, "unknown_link", true));
    }
}
