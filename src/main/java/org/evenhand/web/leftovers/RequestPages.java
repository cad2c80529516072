package org.evenhand.web.leftovers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.outcome.LeftoverRequests;
import org.evenhand.outcome.LeftoverSettling;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.picking.Picker;
import org.evenhand.web.result.InReview;

/** In review: who has asked for which leftovers, objecting to that, and handing them out. */
@Path(Visit.ESTATE + "/leftovers")
class RequestPages {
    @CheckedTemplate(basePath = "leftovers")
    static class Templates {
        static native TemplateInstance requests(Page page, UUID run, RequestsView view);
    }

    private final Visit visit;
    private final InReview review;
    private final LeftoverRequests requests;
    private final LeftoverSettling settling;

    private final Album album;

    RequestPages(Visit visit, InReview review, LeftoverRequests requests, LeftoverSettling settling, Album album) {

        this.visit = visit;
        this.review = review;
        this.requests = requests;
        this.settling = settling;

        this.album = album;
    }

    @GET
    public Response show() {
        Estate estate = visit.estate();
        if (estate.phase() == Phase.FINAL && !visit.form().failed()) {
            return visit.redirect("clearing");
        }
        if (!DivisionRules.of(estate).hasFullReview() && !visit.form().failed()) {
            return visit.redirect("allocation#unwanted");
        }
        return review.page(
                visit.viewer(),
                outcome -> Templates.requests(
                        visit.page(),
                        outcome.runStatus().run(),
                        RequestsView.of(estate, outcome, visit.viewer(), album.index(estate.id()))));
    }

    @POST
    @Path("withdraw")
    public Response withdraw() {
        return act(() -> requests.withdraw(visit.heir(), run(), Picker.picked(visit.form(), "mine")));
    }

    @POST
    @Path("object")
    public Response object() {
        return act(() -> requests.object(
                visit.viewer(),
                run(),
                Picker.picked(visit.form(), "theirs"),
                visit.form().get("reason")));
    }

    @POST
    @Path("relent")
    public Response relent() {
        return act(() -> requests.relent(visit.viewer(), run(), Picker.picked(visit.form(), "opposed")));
    }

    @POST
    @Path("waive")
    public Response waive() {
        return act(() -> requests.waive(visit.heir(), run(), visit.form().get("seen")));
    }

    @POST
    @Path("day")
    public Response setDay() {
        return act(() ->
                requests.setDay(visit.mediator(), run(), stored -> visit.form().edited("day", stored)));
    }

    @POST
    @Path("settle")
    public Response settle() {
        return visit.submit(
                () -> settling.settleNow(visit.mediator(), run(), visit.form().get("seen")),
                "allocation?done=handed_out",
                this::show);
    }

    private String run() {
        return visit.form().get("run");
    }

    private Response act(Runnable act) {
        return visit.submit(act, "leftovers?done=saved", this::show);
    }
}
