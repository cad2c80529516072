package org.evenhand.web.result;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evenhand.outcome.Adjustments;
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
        static native TemplateInstance propose(Page page, UUID run, List<Choice> lots, List<Choice> heirs);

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
                        IntStream.range(0, outcome.lots().size())
                                .mapToObj(lot -> Choice.of(
                                        outcome.lots().get(lot).id(),
                                        outcome.lots().get(lot).name() + " ("
                                                + outcome.nameOf(
                                                        outcome.owners().get(lot)) + ")"))),
                Choice.orBlank(
                        "propose_none", outcome.heirs().stream().map(heir -> Choice.of(heir.id(), heir.name())))));
    }

    @POST
    @Path("proposals")
    public Response propose() {
        Form form = visit.form();
        Adjustments.Request request = new Adjustments.Request(
                form.get("run"), form.get("lot"), form.get("swap"), form.get("to"), form.get("reason"));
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
                ReviewView.dissent(outcome.objecting(), outcome.silent()),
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
