package org.evenhand.web.valuing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.valuation.DearThings;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.DraftLimits;
import org.evenhand.valuation.Drafts;
import org.evenhand.valuation.PayLimit;
import org.evenhand.valuation.Seals;
import org.evenhand.valuation.Wishes;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.web.favourites.ReadBack;
import org.evenhand.web.items.ItemViews;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;
import org.jspecify.annotations.Nullable;

/** An heir checks their values and limits, and seals them. Once valuation has closed, the page shows what was sealed. */
@Path(Visit.ESTATE + "/valuation")
class SealPages {
    @CheckedTemplate(basePath = "valuing")
    static class Templates {
        static native TemplateInstance check(
                Page page,
                boolean open,
                News news,
                List<ItemViews.Remark> mended,
                CheckView view,
                List<PriceQuestion> prices,
                @Nullable PayView pay,
                int conflicts,
                String stamp,
                boolean sealed,
                boolean current,
                boolean tooLate);
    }

    private final Visit visit;
    private final Readings readings;
    private final Drafts drafts;
    private final Seals seals;
    private final DraftLimits limits;
    private final Briefing briefing;
    private final Album album;

    SealPages(
            Visit visit,
            Readings readings,
            Drafts drafts,
            Seals seals,
            DraftLimits limits,
            Briefing briefing,
            Album album) {
        this.visit = visit;
        this.readings = readings;
        this.drafts = drafts;
        this.seals = seals;
        this.limits = limits;
        this.briefing = briefing;
        this.album = album;
    }

    @GET
    @Path("check")
    @Transactional
    public Response check() {
        Estate estate = visit.estate();
        boolean hadTurn = estate.hosting().hasHadTurn(visit.heir());
        Person heir = hadTurn ? visit.heir() : visit.answeringHeir();
        List<ListedLot> lots = readings.lots(estate);
        Draft draft = readings.draft(heir);
        Optional<Wishes> sealed = readings.sealed(estate, heir);
        boolean open = estate.phase() == Phase.VALUING && !hadTurn;
        Wishes shown = open ? readings.drafted(estate, heir) : sealed.orElse(Wishes.nothingOf(0));
        Map<UUID, List<UUID>> photos = open ? album.index(estate.id()) : Map.of();
        Optional<PayLimit> payLimit = readings.payLimit(estate, heir).filter(limit -> open);
        return visit.html(Templates.check(
                visit.page(),
                open,
                open ? briefing.news(estate, heir) : News.NONE,
                briefing.mendedSinceSealing(estate, heir),
                CheckView.of(
                        estate,
                        open,
                        draft,
                        shown,
                        lots,
                        open ? ReadBack.of(estate, heir, draft, shown, lots, photos) : ReadBack.NONE),
                payLimit.stream()
                        .flatMap(limit -> DearThings.inDoubt(estate, draft, shown, lots, limit).stream())
                        .map(doubt -> PriceQuestion.of(estate, draft, doubt, photos))
                        .toList(),
                payLimit.map(limit -> PayView.of(estate, limit, draft, shown, lots))
                        .orElse(null),
                open ? draft.conflicts(lots).size() : 0,
                Seals.stamp(estate, heir, lots, shown),
                sealed.isPresent(),
                sealed.equals(Optional.of(shown)),
                !open && readings.changedSinceSealing(estate, heir)));
    }

    /** A changed limit on paying, or a thing given up for its price, is saved and shown for checking, whichever button sent it. */
    @POST
    @Path("seal")
    public Response seal() {
        Person heir = visit.answeringHeir();
        Form form = visit.form();
        return visit.submit(
                () -> {
                    Draft draft = drafts.of(heir);
                    Long mostToPay = PayView.sent(visit.estate(), form, draft);
                    List<ListedLot> lots = readings.lots(visit.estate());
                    Map<UUID, String> prices = PriceQuestion.answersIn(form, lots);
                    boolean paying = form.has("only") || !Objects.equals(mostToPay, draft.mostToPay());
                    if (paying || lots.stream().map(ListedLot::id).anyMatch(prices::containsKey)) {
                        limits.setMostToPay(heir, mostToPay);
                        drafts.replace(heir, prices);
                        String done = paying ? "pay" : "prices";
                        return visit.redirect(
                                "valuation/check?done=" + (visit.estate().phase() == Phase.VALUING ? done : "closed"));
                    }
                    PriceQuestion.requireAnswers(form, lots);
                    seals.seal(heir, form.get("seen"));
                    drafts.replace(heir, prices);
                    return visit.redirect(afterSealing(heir));
                },
                this::check);
    }

    /** For the things that have no answer yet. */
    @POST
    @Path("spare")
    public Response offerToTakeTheRest() {
        Person heir = visit.answeringHeir();
        Estate estate = visit.estate();
        return visit.submit(
                () -> drafts.rateTheRest(estate, heir, readings.lots(estate), Rating.LOWEST),
                "valuation/check" + (estate.phase() == Phase.VALUING ? "" : "?done=closed"),
                this::check);
    }

    @POST
    @Path("nothing")
    public Response wantNothing() {
        Person heir = visit.answeringHeir();
        return visit.submit(() -> seals.sealWantingNothing(heir), afterSealing(heir), this::check);
    }

    private String afterSealing(Person heir) {
        return visit.estate().hosting().sealsOnce(heir) ? "receipts?done=sealed_once" : "receipts?done=sealed";
    }
}
