package org.evenhand.web.home;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.evenhand.access.Keyrings;
import org.evenhand.access.Tokens;
import org.evenhand.estate.Person;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Visit;

/** Puts an estate on the link for all estates. The route is inside it, since only there does the browser send its session. */
@Path(Visit.ESTATE + "/keyring")
class KeyringEntryPage {
    private final Visit visit;
    private final Exchange exchange;
    private final Keyrings keyrings;
    private final KeyringPages pages;
    private final HomePage home;

    KeyringEntryPage(Visit visit, Exchange exchange, Keyrings keyrings, KeyringPages pages, HomePage home) {
        this.visit = visit;
        this.exchange = exchange;
        this.keyrings = keyrings;
        this.pages = pages;
        this.home = home;
    }

    @POST
    public Response add() {
        Person organiser = visit.lister();
        return visit.submit(
                () -> {
                    pages.requireOwnComputer();
                    if (!keyrings.holders(exchange.keyring()).isEmpty()) {
                        keyrings.add(exchange.keyring(), organiser);
                        return Exchange.redirect("/?done=carried");
                    }
                    String token = Tokens.random();
                    keyrings.add(token, organiser);
                    return pages.shown(token);
                },
                home::show,
                () -> Exchange.redirect("/?done=link_made_before"));
    }
}
