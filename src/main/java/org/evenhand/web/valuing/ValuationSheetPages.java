package org.evenhand.web.valuing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.sheets.ValuationSheet;
import org.evenhand.sheets.Workbook;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.Drafts;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.SheetFormat;
import org.evenhand.web.page.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** An heir's draft as a spreadsheet, out and in. */
@Path(Visit.ESTATE + "/valuation")
class ValuationSheetPages {
    @CheckedTemplate(basePath = "valuing")
    static class Templates {
        static native TemplateInstance sheet(Page page);
    }

    private final Visit visit;
    private final Items items;
    private final Drafts drafts;

    ValuationSheetPages(Visit visit, Items items, Drafts drafts) {
        this.visit = visit;
        this.items = items;
        this.drafts = drafts;
    }

    @GET
    @Path("sheet")
    public Response sheet() {
        visit.heir();
        return visit.html(Templates.sheet(visit.page()));
    }

    @GET
    @Path("my-values." + SheetFormat.ENDING)
    public Response download(@RestPath String format) {
        Draft draft = drafts.of(visit.heir());
        List<ValuationSheet.Row> rows = items.lots(visit.estate().id()).stream()
                .map(lot -> new ValuationSheet.Row(
                        lot.name(), lot.room(), draft.values().get(lot.id())))
                .toList();
        return SheetFormat.download("my-values", format, ValuationSheet.table(rows));
    }

    @POST
    @Path("sheet")
    public Response upload() {
        Person heir = visit.heir();
        List<ListedLot> lots = items.lots(heir.estateId());
        Runnable upload = () -> {
            Map<Integer, BigDecimal> values = visit.form()
                    .file(
                            "file",
                            file -> ValuationSheet.read(
                                    Workbook.read(file),
                                    lots.stream().map(ListedLot::name).toList()));
            drafts.replace(
                    heir,
                    values.entrySet().stream()
                            .collect(Collectors.toMap(
                                    value -> lots.get(value.getKey()).id(), Map.Entry::getValue)));
        };
        return visit.submit(upload, "valuation/check?done=sheet", this::sheet);
    }
}
