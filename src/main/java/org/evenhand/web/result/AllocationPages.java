package org.evenhand.web.result;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.Stories;
import org.evenhand.outcome.Adjustments;
import org.evenhand.outcome.Divisions;
import org.evenhand.outcome.Outcomes;
import org.evenhand.outcome.Review;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.RunStatus;
import org.evenhand.outcome.result.SettlementSheet;
import org.evenhand.valuation.Wishes;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The division: its progress while it runs, then who gets what, and the answers given on that page. */
@Path(Visit.ESTATE)
class AllocationPages {
    @CheckedTemplate(basePath = "result")
    static class Templates {
        static native TemplateInstance progress(Page page, RunStatus runStatus, String worstOff, List<Choice> minutes);

        static native TemplateInstance unshared(
                Page page, @Nullable RunStatus runStatus, @Nullable VerdictView verdict, List<Choice> minutes);

        static native TemplateInstance allocation(
                Page page,
                RunStatus runStatus,
                VerdictView verdict,
                VerdictView computedVerdict,
                AllocationView view,
                @Nullable OwnPart own,
                TotalsView totals,
                ReviewView review,
                TermsView terms,
                @Nullable LopsidedView lopsided,
                boolean payments,
                boolean explained,
                List<Choice> minutes);
    }

    private final Visit visit;
    private final Readings readings;
    private final Outcomes outcomes;
    private final Divisions divisions;
    private final Review review;
    private final Adjustments adjustments;
    private final Album album;
    private final Stories stories;

    AllocationPages(
            Visit visit,
            Readings readings,
            Outcomes outcomes,
            Divisions divisions,
            Review review,
            Adjustments adjustments,
            Album album,
            Stories stories) {
        this.visit = visit;
        this.readings = readings;
        this.outcomes = outcomes;
        this.divisions = divisions;
        this.review = review;
        this.adjustments = adjustments;
        this.album = album;
        this.stories = stories;
    }

    @GET
    @Path("allocation")
    @Transactional
    public Response allocation() {
        Estate estate = visit.estate();
        Person viewer = visit.viewer();
        List<Choice> minutes = Divisions.LONGER_MINUTES.stream()
                .map(each -> Choice.of(each, Words.say("longer_minutes", each)))
                .toList();
        Optional<Outcome> seen = readings.outcome(estate, viewer);
        if (seen.isEmpty()) {
            return withoutAllocation(outcomes.runStatus(estate, viewer), minutes);
        }
        Outcome outcome = seen.get();
        Optional<Wishes> own = readings.sealed(estate, viewer);
        List<UUID> picked = readings.favourites(estate, viewer);
        Map<UUID, List<UUID>> photos = album.index(estate.id());
        AllocationView view = AllocationView.of(estate, outcome, viewer, photos, stories.byItem(estate.id()));
        return visit.html(Templates.allocation(
                visit.page(),
                outcome.runStatus(),
                VerdictView.of(estate, outcome),
                VerdictView.of(estate, outcome.runStatus()),
                view,
                OwnPart.of(estate, outcome, view, viewer, own, picked, photos).orElse(null),
                TotalsView.of(outcome),
                ReviewView.of(estate, outcome, viewer, own),
                TermsView.of(outcome),
                LopsidedView.of(estate, outcome, viewer).orElse(null),
                SettlementSheet.movesMoney(estate, outcome),
                own.isPresent(),
                minutes));
    }

    @POST
    @Path("longer")
    public Response searchLonger() {
        return act(
                () -> divisions.searchLonger(
                        visit.mediator(), Form.number(visit.form().get("minutes"), 0)),
                "");
    }

    @POST
    @Path("share")
    public Response share() {
        return act(() -> review.share(visit.mediator(), visit.form().get("run")), "?done=shared");
    }

    @POST
    @Path("answer")
    public Response answer() {
        Form form = visit.form();
        return act(
                () -> review.answer(
                        visit.heir(),
                        form.get("run"),
                        form.get("seen"),
                        form.get("slip"),
                        form.get("answer").equals("accept"),
                        form.get("comment")),
                "?done=answered");
    }

    @POST
    @Path("proposals/settlement")
    public Response proposeSettlement() {
        return act(
                () -> adjustments.proposeSettlement(
                        visit.viewer(), visit.form().get("run"), visit.form().get("seen")),
                "?done=proposed#changes");
    }

    @POST
    @Path("proposals/{proposal}/answer")
    public Response answerProposal(@RestPath UUID proposal) {
        return act(
                () -> adjustments.answer(
                        visit.heir(),
                        proposal,
                        visit.form().get("answer").equals("agree"),
                        visit.form().optional("seen")),
                "?done=answered");
    }

    @POST
    @Path("proposals/{proposal}/withdraw")
    public Response withdraw(@RestPath UUID proposal) {
        return act(() -> adjustments.withdraw(visit.mediator(), proposal), "?done=saved");
    }

    private Response act(Runnable act, String query) {
        return visit.submit(act, "allocation" + query, this::allocation);
    }

    private Response withoutAllocation(Optional<RunStatus> found, List<Choice> minutes) {
        if (found.isPresent() && visit.estate().phase() == Phase.DIVIDING) {
            RunStatus runStatus = found.get();
            String worstOff = runStatus.worstOffSoFar().map(Words::percent).orElse("");
            return visit.html(Templates.progress(visit.page(), runStatus, worstOff, minutes));
        }
        return visit.html(Templates.unshared(
                visit.page(),
                found.orElse(null),
                found.map(status -> VerdictView.of(visit.estate(), status)).orElse(null),
                minutes));
    }
}
