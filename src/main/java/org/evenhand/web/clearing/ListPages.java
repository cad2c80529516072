package org.evenhand.web.clearing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.clearing.Disposals;
import org.evenhand.outcome.clearing.Heap;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Edits;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.SheetFormat;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.papers.Papers;
import org.evenhand.web.papers.ThingList;
import org.jboss.resteasy.reactive.RestPath;

/** The list for a sale and the list for a charity: as a page, a PDF or a spreadsheet. */
@Path(Visit.ESTATE)
class ListPages {
    private static final String LIST = "{list:sale|charity}-list";

    @CheckedTemplate(basePath = "clearing")
    static class Templates {
        static native TemplateInstance list(Page page, String name, ThingList list);

        static native TemplateInstance prices(Page page, List<Priced> things);
    }

    record Priced(Card card, String field, String label, String price) {}

    private final Visit visit;
    private final Readings readings;
    private final Disposals disposals;
    private final Album album;
    private final Papers papers;

    ListPages(Visit visit, Readings readings, Disposals disposals, Album album, Papers papers) {
        this.visit = visit;
        this.readings = readings;
        this.disposals = disposals;
        this.album = album;
        this.papers = papers;
    }

    @GET
    @Path(LIST)
    public Response show(@RestPath String list) {
        return visit.html(Templates.list(visit.page(), list + "-list", things(list)));
    }

    @GET
    @Path(LIST + ".pdf")
    public Response paper(@RestPath String list) {
        return Papers.download(list + "-list", papers.list(visit.estate(), things(list)));
    }

    @GET
    @Path(LIST + "." + SheetFormat.ENDING)
    public Response export(@RestPath String list, @RestPath String format) {
        return SheetFormat.download(
                list + "-list", format, () -> things(list).table(visit.estate().amounts()));
    }

    @GET
    @Path("prices")
    public Response pricing() {
        visit.mediator();
        return visit.html(Templates.prices(
                visit.page(),
                things("sale")
                        .lines()
                        .map(line -> {
                            Heap heap = Objects.requireNonNull(line.heap());
                            return new Priced(
                                    line.card(),
                                    field(heap),
                                    Words.say(
                                            heap.portions().size() == 1 ? "price_label" : "price_label_each",
                                            heap.lot().groupSize(),
                                            line.card().name()),
                                    typed(heap));
                        })
                        .toList()));
    }

    @POST
    @Path("prices")
    public Response price() {
        Person mediator = visit.mediator();
        Edits edits = visit.form().edits();
        return visit.submit(
                () -> disposals.price(mediator, heap -> edits.of(field(heap), typed(heap)), edits::requireNoConflict),
                "sale-list?done=saved",
                this::pricing);
    }

    private static String field(Heap heap) {
        return "price-" + heap.lot().id();
    }

    private String typed(Heap heap) {
        return heap.price().isEmpty()
                ? ""
                : visit.estate().amounts().typed(heap.price().getAsLong());
    }

    private ThingList things(String list) {
        Estate estate = visit.estate();
        Clearance clearance = readings.clearance(estate, visit.viewer());
        return list.equals("sale")
                ? ThingList.forSale(estate, clearance, album.index(estate.id()))
                : ThingList.forCharity(estate, clearance, album.index(estate.id()));
    }
}
