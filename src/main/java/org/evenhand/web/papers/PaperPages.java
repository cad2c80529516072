package org.evenhand.web.papers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Phase;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.SettlementSheet;
import org.evenhand.print.Pdf;
import org.evenhand.text.Language;
import org.evenhand.text.Languages;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.SheetFormat;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.result.SettlementView;
import org.jboss.resteasy.reactive.RestPath;

/** What people take away: the agreement, the account and the exports. None of them holds values, limits or totals. */
@Path(Visit.ESTATE)
class PaperPages {
    private static final int MOST_UNPRINTABLE = 20;

    @CheckedTemplate(basePath = "papers")
    static class Templates {
        static native TemplateInstance papers(
                Page page, boolean payments, boolean leftovers, boolean finished, List<String> unprintable);

        static native TemplateInstance settlement(Page page, SettlementView settlement);
    }

    private final Visit visit;
    private final Exchange exchange;
    private final Readings readings;
    private final Papers papers;
    private final ClosedFile closedFile;

    PaperPages(Visit visit, Exchange exchange, Readings readings, Papers papers, ClosedFile closedFile) {
        this.visit = visit;
        this.exchange = exchange;
        this.readings = readings;
        this.papers = papers;
        this.closedFile = closedFile;
    }

    @GET
    @Path("papers")
    public Response papers() {
        if (visit.estate().phase() != Phase.FINAL) {
            return visit.redirect("allocation");
        }
        Clearance clearance = clearance();
        return visit.html(Templates.papers(
                visit.page(),
                SettlementSheet.movesMoney(visit.estate(), outcome()),
                !clearance.heaps().isEmpty(),
                clearance.isEmptyAndPaid(),
                Pdf.unprintableIn(papers.agreementAsPage(
                                visit.estate(), outcome(), visit.estate().language()))
                        .stream()
                        .limit(MOST_UNPRINTABLE)
                        .toList()));
    }

    @GET
    @Path("settlement")
    public Response settlement() {
        return visit.html(Templates.settlement(
                visit.page(), SettlementView.of(visit.estate(), outcome()).orElseThrow(NotAllowed::new)));
    }

    @GET
    @Path("agreement.pdf")
    public Response agreement() {
        return Papers.download("agreement", papers.agreement(visit.estate(), outcome(), language()));
    }

    @GET
    @Path("agreement")
    public Response agreementAsPage() {
        return Response.ok(
                        "<!DOCTYPE html>" + papers.agreementAsPage(visit.estate(), outcome(), language()),
                        "text/html;charset=UTF-8")
                .build();
    }

    /** The one that counts, unless the address names another. */
    private Language language() {
        return Words.asTheReaderWritesIt(
                Languages.find(visit.query("language")).orElse(visit.estate().language()));
    }

    @GET
    @Path("money.pdf")
    public Response account() {
        return Papers.download("account", papers.account(visit.estate(), clearance()));
    }

    @GET
    @Path("allocation." + SheetFormat.ENDING)
    public Response export(@RestPath String format) {
        return SheetFormat.download(
                "allocation", format, () -> AllocationTable.of(visit.estate().amounts(), outcome()));
    }

    @GET
    @Path("closed-file.zip")
    public Response closedFile() {
        return exchange.downloadAndDelete(
                "closed-file.zip", "application/zip", closedFile.write(visit.estate(), clearance(), visit.viewer()));
    }

    private Clearance clearance() {
        return readings.clearance(visit.estate(), visit.viewer());
    }

    private Outcome outcome() {
        return readings.outcome(visit.estate(), visit.viewer()).orElseThrow(NotAllowed::new);
    }
}
