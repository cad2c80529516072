package org.evenhand.web.valuing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.fairness.Scaling;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.Drafts;
import org.evenhand.valuation.Seals;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;

/** An heir checks their scaled points and seals them. Once valuation has closed, the page shows what was sealed. */
@Path(Visit.ESTATE + "/valuation")
class SealPages {
    @CheckedTemplate(basePath = "valuing")
    static class Templates {
        static native TemplateInstance check(
                Page page,
                List<Wish> wishes,
                List<String> unvalued,
                List<String> unwanted,
                int budget,
                String stamp,
                boolean sealed,
                boolean current);
    }

    record Wish(String name, long points, String percent) {}

    private final Visit visit;
    private final Items items;
    private final Drafts drafts;
    private final Seals seals;

    SealPages(Visit visit, Items items, Drafts drafts, Seals seals) {
        this.visit = visit;
        this.items = items;
        this.drafts = drafts;
        this.seals = seals;
    }

    @GET
    @Path("check")
    public Response check() {
        Person heir = visit.heir();
        Estate estate = visit.estate();
        List<ListedLot> lots = items.lots(estate.id());
        Draft draft = drafts.of(heir);
        Optional<List<Long>> sealed = seals.ownPoints(estate, heir);
        boolean open = estate.phase() == Phase.VALUING;
        List<Long> points = open ? draft.points(lots) : sealed.orElse(List.of());
        int budget = Scaling.budget(lots.size());
        Map<Boolean, List<String>> withoutPoints = IntStream.range(0, points.size())
                .filter(lot -> points.get(lot) == 0)
                .mapToObj(lots::get)
                .collect(Collectors.partitioningBy(
                        lot -> open && !draft.values().containsKey(lot.id()),
                        Collectors.mapping(ListedLot::name, Collectors.toList())));
        List<Wish> wishes = IntStream.range(0, points.size())
                .filter(lot -> points.get(lot) > 0)
                .mapToObj(
                        lot -> new Wish(lots.get(lot).name(), points.get(lot), Words.percent(points.get(lot), budget)))
                .sorted(Comparator.comparingLong(Wish::points).reversed())
                .toList();
        return visit.html(Templates.check(
                visit.page(),
                wishes,
                withoutPoints.getOrDefault(true, List.of()),
                withoutPoints.getOrDefault(false, List.of()),
                budget,
                Seals.stamp(estate, heir, points),
                sealed.isPresent(),
                sealed.equals(Optional.of(points))));
    }

    @POST
    @Path("seal")
    public Response seal() {
        return visit.submit(
                () -> seals.seal(visit.heir(), visit.form().get("seen")), "receipts?done=sealed", this::check);
    }

    @POST
    @Path("nothing")
    public Response wantNothing() {
        return visit.submit(() -> seals.sealWantingNothing(visit.heir()), "receipts?done=sealed", this::check);
    }
}
