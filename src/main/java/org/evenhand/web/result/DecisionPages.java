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
import java.util.stream.Stream;
import org.evenhand.estate.Person;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.estate.stages.RuleBook;
import org.evenhand.outcome.Adjustments;
import org.evenhand.outcome.Review;
import org.evenhand.outcome.result.ChangeRequest;
import org.evenhand.outcome.result.HandingBack;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Picked;
import org.evenhand.text.Message;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.picking.Picker;
import org.jspecify.annotations.Nullable;

/** The mediator's decisions in review: proposing a change, and making the division final. */
@Path(Visit.ESTATE)
class DecisionPages {
    @CheckedTemplate(basePath = "result")
    static class Templates {
        static native TemplateInstance propose(
                Page page, UUID run, List<Choice> lots, List<Choice> heirs, boolean quantities);

        static native TemplateInstance finalizing(
                Page page,
                UUID run,
                String stamp,
                VerdictView verdict,
                String dissent,
                List<ReviewView.Answer> answers,
                boolean openProposal,
                boolean openRequests,
                boolean lapsing,
                String payingMore);
    }

    private final Visit visit;
    private final Adjustments adjustments;
    private final Review review;
    private final InReview inReview;
    private final RuleBook ruleBook;

    DecisionPages(Visit visit, Adjustments adjustments, Review review, InReview inReview, RuleBook ruleBook) {
        this.visit = visit;
        this.adjustments = adjustments;
        this.review = review;
        this.inReview = inReview;
        this.ruleBook = ruleBook;
    }

    @GET
    @Path("proposals")
    public Response proposing() {
        return inReview.page(
                visit.mediator(),
                outcome -> Templates.propose(
                        visit.page(),
                        outcome.runStatus().run(),
                        Choice.orBlank(
                                "propose_none",
                                receivers(outcome)
                                        .flatMap(owner -> outcome.holdingsOf(owner).stream()
                                                .map(holding -> Choice.of(
                                                        ChangeRequest.keyOf(holding.lot(), owner),
                                                        Message.of(
                                                                "with_aside",
                                                                holding.name(),
                                                                outcome.nameOf(owner)))))),
                        Choice.orBlank(
                                "propose_none",
                                receivers(outcome)
                                        .map(owner -> Choice.of(
                                                Objects.toString(owner, ChangeRequest.NOBODY), outcome.nameOf(owner)))),
                        outcome.portions().size() > outcome.lots().size()));
    }

    @POST
    @Path("proposals")
    public Response propose() {
        return visit.submit(
                () -> adjustments.propose(visit.mediator(), request(visit.form())),
                "allocation?done=proposed#changes",
                this::proposing);
    }

    /** The record of an earlier rule has no way to move anything to or from a recipient. */
    private Stream<@Nullable UUID> receivers(Outcome outcome) {
        return outcome.receivers().stream()
                .filter(id -> DivisionRules.of(visit.estate()).hasFullReview() || !outcome.isRecipient(id));
    }

    static ChangeRequest request(Form form) {
        return new ChangeRequest(
                form.get("run"),
                picked(form, "lot", "count"),
                picked(form, "swap", "swap-count"),
                form.get("to"),
                form.get("reason"),
                form.get("promise"),
                form.get("promiser"));
    }

    /** A form that chooses one thing from a list has one field for its number. */
    private static List<Picked> picked(Form form, String field, String countField) {
        List<Picked> picks = Picker.picked(form, field);
        return picks.size() == 1 && form.has(countField)
                ? List.of(new Picked(picks.get(0).key(), form.get(countField), countField))
                : picks;
    }

    @GET
    @Path("finalize")
    public Response finalizing() {
        return inReview.page(
                visit.mediator(),
                outcome -> Templates.finalizing(
                        visit.page(),
                        outcome.runStatus().run(),
                        outcome.stamp(),
                        VerdictView.of(visit.estate(), outcome),
                        Words.say(Message.sentences(ReviewView.dissent(outcome))),
                        ReviewView.answersIn(outcome),
                        !outcome.pending().isEmpty(),
                        !outcome.requests().standing().isEmpty(),
                        outcome.proposals().stream()
                                .anyMatch(proposal ->
                                        !outcome.absentFrom(proposal).isEmpty()),
                        Words.say(
                                Message.list(Outcome.names(HandingBack.payingMoreUnasked(visit.estate(), outcome))))));
    }

    @POST
    @Path("finalize")
    public Response finalizeEstate() {
        Person mediator = visit.mediator();
        Form form = visit.form();
        return visit.submit(
                () -> {
                    if (form.has("deceased")) {
                        ruleBook.nameTheDeceased(
                                mediator, form.edited("deceased", visit.estate().deceased()));
                    }
                    review.finalizeEstate(mediator, form.get("run"), form.get("seen"), form.get("reason"));
                },
                "allocation?done=final",
                this::finalizing);
    }
}
