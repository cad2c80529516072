package org.evenhand.web.papers;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.people.People;
import org.evenhand.outcome.Outcomes;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.print.Miniature;
import org.evenhand.print.Pdf;
import org.evenhand.record.Canonical;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.SheetFormat;
import org.evenhand.web.page.Visit;
import org.evenhand.web.result.AllocationView;
import org.evenhand.web.result.ReviewView;
import org.evenhand.web.result.SettlementView;
import org.evenhand.web.result.VerdictView;
import org.evenhand.web.rules.RulesView;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What people take away: the agreement, the settlement and the exports. None of them holds values, limits or totals. */
@Path(Visit.ESTATE)
class PaperPages {
    @CheckedTemplate(basePath = "papers")
    static class Templates {
        static native TemplateInstance papers(Page page, boolean payments);

        static native TemplateInstance settlement(Page page, SettlementView settlement);

        static native TemplateInstance agreement(
                Estate estate,
                Map<UUID, String> pictures,
                String mediator,
                RulesView rules,
                VerdictView verdict,
                AllocationView view,
                ReviewView review,
                @Nullable SettlementView settlement,
                Outcome.Ending ending);
    }

    private final Visit visit;
    private final Outcomes outcomes;
    private final People people;
    private final Album album;

    private final PrintShop printShop;

    PaperPages(Visit visit, Outcomes outcomes, People people, Album album, PrintShop printShop) {
        this.printShop = printShop;
        this.visit = visit;
        this.outcomes = outcomes;
        this.people = people;
        this.album = album;
    }

    @GET
    @Path("papers")
    public Response papers() {
        return visit.estate().phase() == Phase.FINAL
                ? visit.html(Templates.papers(
                        visit.page(),
                        SettlementView.of(visit.estate(), outcome()).isPresent()))
                : visit.redirect("allocation");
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
        Estate estate = visit.estate();
        Outcome outcome = outcome();
        Outcome.Ending ending = Optional.ofNullable(outcome.ending()).orElseThrow(NotAllowed::new);
        Person mediator = people.mediator(estate.id());
        Map<UUID, List<UUID>> photos = album.index(estate.id());
        // Through the mediator's eyes and with nobody's values, so that everyone signs the same paper.
        Function<Function<UUID, String>, String> withPictures = picture -> Templates.agreement(
                        estate,
                        photos.values().stream()
                                .map(ofItem -> ofItem.get(0))
                                .collect(Collectors.toMap(photo -> photo, picture)),
                        mediator.name(),
                        RulesView.of(estate, people.all(estate.id())),
                        VerdictView.of(estate, outcome),
                        AllocationView.of(estate, outcome, mediator, photos),
                        ReviewView.of(estate, outcome, mediator, Optional.empty()),
                        SettlementView.of(estate, outcome).orElse(null),
                        ending)
                .render();
        byte[] pdf = printShop.paper(
                Canonical.sha256(withPictures.apply(UUID::toString).getBytes(UTF_8)),
                () -> Pdf.fromHtml(withPictures.apply(photo -> Miniature.of(album.jpeg(estate.id(), photo, true)))));
        return Exchange.download("agreement.pdf", "application/pdf", pdf);
    }

    @GET
    @Path("allocation." + SheetFormat.ENDING)
    public Response export(@RestPath String format) {
        return SheetFormat.download(
                "allocation", format, AllocationTable.of(visit.estate().amounts(), outcome()));
    }

    private Outcome outcome() {
        return outcomes.seenBy(visit.estate(), visit.viewer()).orElseThrow(NotAllowed::new);
    }
}
