package org.evenhand.web.valuing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.belongings.Mendings;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.sheets.LimitColumns;
import org.evenhand.sheets.Table;
import org.evenhand.sheets.ValuationSheet;
import org.evenhand.valuation.sheet.DraftSheets;
import org.evenhand.valuation.sheet.FilledSheet;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.SheetFormat;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jboss.resteasy.reactive.RestPath;

/** An heir's draft as a spreadsheet, out and in. */
@Path(Visit.ESTATE + "/valuation")
class ValuationSheetPages {
    @CheckedTemplate(basePath = "valuing")
    static class Templates {
        static native TemplateInstance sheet(Page page, boolean compares);
    }

    private final Visit visit;
    private final Items items;
    private final DraftSheets sheets;

    private final Mendings mendings;

    ValuationSheetPages(Visit visit, Items items, DraftSheets sheets, Mendings mendings) {
        this.mendings = mendings;
        this.visit = visit;
        this.items = items;
        this.sheets = sheets;
    }

    @GET
    @Path("sheet")
    public Response sheet() {
        visit.answeringHeir();
        return visit.html(
                Templates.sheet(visit.page(), DivisionRules.of(visit.estate()).asksWhatMattersMost()));
    }

    @GET
    @Path("my-values." + SheetFormat.ENDING)
    public Response download(@RestPath String format) {
        Person heir = visit.answeringHeir();
        visit.requireOwnComputer();
        return SheetFormat.download(
                "my-values",
                format,
                () -> ValuationSheet.translated(table(sheets.of(visit.estate(), heir)), Words.language()));
    }

    private static Table table(DraftSheets.Content content) {
        String title = Words.say("valuation_sheet_title");
        Table values = content.answers()
                .map(answers -> ValuationSheet.table(title, content.rows(), answers))
                .orElseGet(() -> ValuationSheet.table(title, content.rows()));
        return content.limits()
                .map(limits -> LimitColumns.addTo(values, content.pieces(), labelled(limits)))
                .orElse(values);
    }

    private static LimitColumns.Stated labelled(LimitColumns.Stated limits) {
        List<LimitColumns.Group> groups = new ArrayList<>();
        limits.groups()
                .forEach(group -> groups.add(new LimitColumns.Group(
                        Words.say("valuation_sheet_group", groups.size() + 1), group.items(), group.most())));
        return new LimitColumns.Stated(limits.howMany(), groups, limits.mostToPay());
    }

    @POST
    @Path("sheet")
    public Response upload() {
        Person heir = visit.answeringHeir();
        List<ListedLot> lots = items.lots(heir.estateId());
        return visit.submit(
                () -> {
                    FilledSheet filled = visit.form()
                            .file(
                                    "file",
                                    file -> FilledSheet.read(
                                            file, visit.estate(), lots, mendings.formerNames(heir.estateId())));
                    boolean whole = sheets.adopt(visit.estate(), heir, filled);
                    String done =
                            visit.estate().phase() != Phase.VALUING ? "closed" : whole ? "sheet" : "sheet_without_pay";
                    return visit.redirect("valuation/check?done=" + done + "&count=" + filled.answered());
                },
                this::sheet);
    }
}
