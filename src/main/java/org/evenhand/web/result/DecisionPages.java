package org.evenhand.web.result;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.evenhand.outcome.Adjustments;
import org.evenhand.outcome.ChangeRequest;
import org.evenhand.outcome.Outcome;
import org.evenhand.outcome.Outcomes;
import org.evenhand.outcome.Proposal;
import org.evenhand.outcome.Review;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;

/** The mediator's decisions in review: proposing a change, and making the division final. */
@Path(Visit.ESTATE)
class DecisionPages {
    @CheckedTemplate(basePath = "result")
    static class Templates {
        static native TemplateInstance propose(
                Page page, UUID run, List<Choice> lots, List<Choice> heirs, boolean quantities);

        static native TemplateInstance finalizing(
                Page page, UUID run, String stamp, VerdictView verdict, String dissent, boolean openProposal);

        static native TemplateInstance tooLate(Page page);
    }

    private final Visit visit;
    private final Outcomes outcomes;
    private final Adjustments adjustments;
    private final Review review;

    DecisionPages(Visit visit, Outcomes outcomes, Adjustments adjustments, Review review) {
        this.visit = visit;
        this.outcomes = outcomes;
        this.adjustments = adjustments;
        this.review = review;
    }

    @GET
    @Path("proposals")
    public Response proposing() {
        return inReview(outcome -> Templates.propose(
                visit.page(),
                outcome.runStatus().run(),
                Choice.orBlank(
                        "propose_none",
                        outcome.receivers().stream()
                                .flatMap(owner -> outcome.holdingsOf(owner).stream()
                                        .map(holding -> Choice.of(
                                                ChangeRequest.keyOf(holding.lot(), owner),
                                                holding.name() + " (" + outcome.nameOf(owner) + ")")))),
                Choice.orBlank(
                        "propose_none",
                        outcome.receivers().stream()
                                .map(owner -> Choice.of(
                                        Objects.toString(owner, ChangeRequest.NOBODY), outcome.nameOf(owner)))),
                outcome.portions().size() > outcome.lots().size()));
    }

    @POST
    @Path("proposals")
    public Response propose() {
        Form form = visit.form();
        ChangeRequest request = new ChangeRequest(
                form.get("run"),
                form.get("lot"),
                form.get("count"),
                form.get("swap"),
                form.get("swap-count"),
                form.get("to"),
                form.get("reason"));
        return visit.submit(
                () -> adjustments.propose(visit.mediator(), request),
                "allocation?done=proposed#changes",
                this::proposing);
    }

    @GET
    @Path("finalize")
    public Response finalizing() {
        return inReview(outcome -> Templates.finalizing(
                visit.page(),
                outcome.runStatus().run(),
                outcome.stamp(),
                VerdictView.of(outcome),
                ReviewView.dissent(outcome),
                outcome.proposals().stream().anyMatch(Proposal::open)));
    }

    @POST
    @Path("finalize")
    public Response finalizeEstate() {
        Form form = visit.form();
        return visit.submit(
                () -> review.finalizeEstate(visit.mediator(), form.get("run"), form.get("seen"), form.get("reason")),
                "allocation?done=final",
                this::finalizing);
    }

    private Response inReview(Function<Outcome, TemplateInstance> page) {
        return outcomes.seenBy(visit.estate(), visit.mediator())
                .filter(outcome -> outcome.runStatus().shared() && outcome.ending() == null)
                .map(outcome -> visit.html(page.apply(outcome)))
                .orElseGet(() -> visit.form().failed()
                        ? visit.html(Templates.tooLate(visit.page()))
                        : visit.redirect("allocation"));
    }
}
