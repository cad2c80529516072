package org.evenhand.web.leftovers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import org.evenhand.access.LeftoverLinks;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.belongings.Album;
import org.evenhand.outcome.LeftoverRequests;
import org.evenhand.outcome.Outcomes;
import org.evenhand.outcome.clearing.Clearances;
import org.evenhand.outcome.clearing.Disposals;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Picked;
import org.evenhand.text.Refusal;
import org.evenhand.web.access.LinkGuard;
import org.evenhand.web.page.ErrorPages;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Submissions;
import org.evenhand.web.papers.Papers;
import org.evenhand.web.papers.ThingList;
import org.evenhand.web.picking.Picker;
import org.jboss.resteasy.reactive.RestPath;

/** What a recipient sees and does through their link, without signing in. */
@Path("/leftovers/{key}")
class GuestPages {
    @CheckedTemplate(basePath = "leftovers")
    static class Templates {
        static native TemplateInstance guest(
                Page page, String key, String estate, String name, GuestView view, Picker picker);
    }

    private final Exchange exchange;
    private final Submissions submissions;
    private final LinkGuard guard;
    private final LeftoverLinks links;
    private final Estates estates;
    private final Outcomes outcomes;
    private final Clearances clearances;
    private final LeftoverRequests requests;
    private final Disposals disposals;
    private final Album album;
    private final Papers papers;

    GuestPages(
            Exchange exchange,
            Submissions submissions,
            LinkGuard guard,
            LeftoverLinks links,
            Estates estates,
            Outcomes outcomes,
            Clearances clearances,
            LeftoverRequests requests,
            Disposals disposals,
            Album album,
            Papers papers) {
        this.exchange = exchange;
        this.submissions = submissions;
        this.guard = guard;
        this.links = links;
        this.estates = estates;
        this.outcomes = outcomes;
        this.clearances = clearances;
        this.requests = requests;
        this.disposals = disposals;
        this.album = album;
        this.papers = papers;
    }

    @GET
    public Response show(@RestPath String key) {
        return asGuest(key, (estate, guest) -> {
            GuestView view = view(estate, guest);
            return exchange.html(Templates.guest(
                    exchange.pageWithNotice(),
                    key,
                    estate.name(),
                    guest.name(),
                    view,
                    Picker.byRoom(exchange.form(), "thing", view.offered())));
        });
    }

    /** The answer leads to a query alone, since where a form led is stored and the key must not be. */
    @POST
    public Response ask(@RestPath String key) {
        Form form = exchange.form();
        if (Picker.isBrowsing(form)) {
            return show(key);
        }
        boolean takesBack = form.has("take-back");
        return asGuest(
                key,
                (unlocked, guest) -> submissions.submit(
                        () -> {
                            act(
                                    links.lockFor(key),
                                    guest,
                                    Picker.picked(form, takesBack ? "mine" : "thing"),
                                    takesBack);
                            return Exchange.redirect(takesBack ? "?done=saved" : "?done=guest_asked");
                        },
                        () -> show(key)));
    }

    private void act(Estate estate, Receiver guest, List<Picked> picks, boolean takesBack) {
        if (estate.phase() == Phase.FINAL) {
            disposals.wish(estate, guest, picks, !takesBack);
            return;
        }
        Outcome outcome = outcomes.shared(estate).orElseThrow(() -> new Refusal("guest_not_yet"));
        if (takesBack) {
            requests.withdraw(estate, outcome, guest.asRecipient(), picks);
        } else {
            requests.ask(estate, outcome, guest.asRecipient(), picks);
        }
    }

    @GET
    @Path("photos/{photo}")
    public Response photo(@RestPath String key, @RestPath UUID photo) {
        return photo(key, photo, false);
    }

    @GET
    @Path("photos/{photo}/small")
    public Response thumbnail(@RestPath String key, @RestPath UUID photo) {
        return photo(key, photo, true);
    }

    private Response photo(String key, UUID photo, boolean small) {
        return asGuest(key, (estate, guest) -> {
            if (!view(estate, guest).shows(photo)) {
                throw new Gone();
            }
            return Response.ok(album.jpeg(estate.id(), photo, small), "image/jpeg")
                    .build();
        });
    }

    @GET
    @Path("pick-up.pdf")
    public Response pickUp(@RestPath String key) {
        return asGuest(key, (estate, guest) -> {
            if (estate.phase() != Phase.FINAL) {
                throw new Gone();
            }
            return Papers.download(
                    "pick-up",
                    papers.list(
                            estate,
                            ThingList.pickUp(estate, clearances.of(estate), guest.id(), album.index(estate.id()))));
        });
    }

    private GuestView view(Estate estate, Receiver guest) {
        Map<UUID, List<UUID>> photos = album.index(estate.id());
        return estate.phase() == Phase.FINAL
                ? GuestView.afterFinal(estate, clearances.of(estate), guest, photos)
                : outcomes.shared(estate)
                        .map(outcome -> GuestView.inReview(estate, outcome, guest, photos))
                        .orElseGet(GuestView::beforeSharing);
    }

    private Response asGuest(String key, BiFunction<Estate, Receiver, Response> answer) {
        return guard.guarded(
                key,
                links::holder,
                guest -> answer.apply(estates.find(guest.estateId()).orElseThrow(Gone::new), guest.recipient()),
                () -> ErrorPages.page(404, "unknown_link", false));
    }
}
