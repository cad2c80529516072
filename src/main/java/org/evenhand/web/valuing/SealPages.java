package org.evenhand.web.valuing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.record.second.StatedLimits;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.DraftLimits;
import org.evenhand.valuation.Drafts;
import org.evenhand.valuation.Seals;
import org.evenhand.valuation.Wishes;
import org.evenhand.web.items.ItemViews;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/** An heir checks their values and limits, and seals them. Once valuation has closed, the page shows what was sealed. */
@Path(Visit.ESTATE + "/valuation")
class SealPages {
    @CheckedTemplate(basePath = "valuing")
    static class Templates {
        static native TemplateInstance check(
                Page page,
                News news,
                List<ItemViews.Remark> mended,
                List<Wish> wishes,
                List<String> unvalued,
                List<String> unwanted,
                List<String> limits,
                @Nullable PayView pay,
                int conflicts,
                String stamp,
                boolean sealed,
                boolean current,
                boolean tooLate);
    }

    /** @param value of one copy */
    record Wish(String name, long value, String percent) {}

    private final Visit visit;
    private final Readings readings;
    private final Drafts drafts;
    private final Seals seals;
    private final DraftLimits limits;
    private final Briefing briefing;

    SealPages(Visit visit, Readings readings, Drafts drafts, Seals seals, DraftLimits limits, Briefing briefing) {
        this.visit = visit;
        this.readings = readings;
        this.drafts = drafts;
        this.seals = seals;
        this.limits = limits;
        this.briefing = briefing;
    }

    @GET
    @Path("check")
    @Transactional
    public Response check() {
        Person heir = visit.heir();
        Estate estate = visit.estate();
        List<ListedLot> lots = readings.lots(estate);
        Draft draft = readings.draft(heir);
        Optional<Wishes> sealed = readings.sealed(estate, heir);
        boolean open = estate.phase() == Phase.VALUING;
        Wishes shown = open ? readings.drafted(estate, heir) : sealed.orElse(new Wishes(List.of(), StatedLimits.NONE));
        Map<Boolean, List<String>> unwanted = IntStream.range(0, shown.values().size())
                .filter(lot -> shown.values().get(lot) == 0)
                .mapToObj(lots::get)
                .collect(Collectors.partitioningBy(
                        lot -> open && !draft.hasValue(lot), Collectors.mapping(ListedLot::name, Collectors.toList())));
        return visit.html(Templates.check(
                visit.page(),
                briefing.news(estate, heir),
                briefing.mendedSinceSealing(estate, heir),
                wanted(shown.values(), lots),
                unwanted.getOrDefault(true, List.of()),
                unwanted.getOrDefault(false, List.of()),
                LimitWords.of(estate, lots, shown.limits()),
                readings.payLimit(estate, heir)
                        .filter(limit -> open)
                        .map(limit -> PayView.of(estate, limit, draft, shown, lots))
                        .orElse(null),
                open ? draft.conflicts(lots).size() : 0,
                Seals.stamp(estate, heir, lots, shown),
                sealed.isPresent(),
                sealed.equals(Optional.of(shown)),
                !open && readings.changedSinceSealing(estate, heir)));
    }

    private static List<Wish> wanted(List<Long> values, List<ListedLot> lots) {
        long sum = IntStream.range(0, values.size())
                .mapToLong(lot -> values.get(lot) * lots.get(lot).copies())
                .sum();
        return IntStream.range(0, values.size())
                .filter(lot -> values.get(lot) > 0)
                .mapToObj(lot -> new Wish(
                        Words.say(lots.get(lot).nameOf(1)), values.get(lot), Words.percent(values.get(lot), sum)))
                .sorted(Comparator.comparingLong(Wish::value).reversed())
                .toList();
    }

    /** A changed limit on paying is saved, and shown for checking, whichever button sent it. */
    @POST
    @Path("seal")
    public Response seal() {
        Person heir = visit.heir();
        Form form = visit.form();
        return visit.submit(
                () -> {
                    Draft draft = drafts.of(heir);
                    Long mostToPay = PayView.sent(visit.estate(), form, draft);
                    if (form.has("only") || !Objects.equals(mostToPay, draft.mostToPay())) {
                        limits.setMostToPay(heir, mostToPay);
                        return visit.redirect(
                                "valuation/check?done=" + (visit.estate().phase() == Phase.VALUING ? "pay" : "closed"));
                    }
                    seals.seal(heir, form.get("seen"));
                    return visit.redirect("receipts?done=sealed");
                },
                this::check);
    }

    @POST
    @Path("nothing")
    public Response wantNothing() {
        return visit.submit(() -> seals.sealWantingNothing(visit.heir()), "receipts?done=sealed", this::check);
    }
}
