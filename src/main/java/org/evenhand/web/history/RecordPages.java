package org.evenhand.web.history;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.People;
import org.evenhand.outcome.Records;
import org.evenhand.record.Chain;
import org.evenhand.record.Link;
import org.evenhand.record.Receipt;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.ProxyFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.OpenedSeals;
import org.evenhand.valuation.Vault;
import org.evenhand.valuation.Wishes;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.valuing.LimitWords;

/** Receipts, the downloadable records, and the opening of sealed values. */
@Path(Visit.ESTATE)
class RecordPages {
    @CheckedTemplate(basePath = "history")
    static class Templates {
        static native TemplateInstance receipts(Page page, List<Slip> slips, String confirmed);

        static native TemplateInstance values(
                Page page, List<String> heirs, List<ValueRow> rows, List<OwnLimits> limits);
    }

    record Slip(Timeline.Entry entry, String code) {}

    record ValueRow(String lot, List<String> values) {}

    record OwnLimits(String heir, List<String> sentences) {}

    private final Visit visit;
    private final Trail trail;
    private final Records records;
    private final Vault vault;
    private final Items items;
    private final People people;

    RecordPages(Visit visit, Trail trail, Records records, Vault vault, Items items, People people) {
        this.visit = visit;
        this.trail = trail;
        this.records = records;
        this.vault = vault;
        this.items = items;
        this.people = people;
    }

    @GET
    @Path("receipts")
    @Transactional
    public Response receipts() {
        UUID estate = visit.estate().id();
        // Every heir comes here after sealing, so only the seals and the proxies are read. The final receipt alone
        // needs the rest of the history, for its names.
        return receipts(
                visit.estate().phase() == Phase.FINAL
                        ? trail.links(estate)
                        : trail.links(estate, List.of(ValuationFact.Sealed.class, ProxyFact.Named.class)),
                "");
    }

    @POST
    @Path("receipts")
    public Response checkReceipt() {
        List<Link> links = trail.links(visit.estate().id());
        try {
            Receipt receipt = Receipt.parse(visit.form().get("code"));
            Chain.check(visit.estate().id(), links);
            receipt.checkAgainst(links);
            Timeline.Entry entry =
                    new Timeline(visit.estate(), links).entry(receipt.seq(), links.get(receipt.seq() - 1));
            return receipts(links, Words.say("receipts_confirmed", entry.time(), entry.sentence()));
        } catch (Refusal refusal) {
            visit.form().fault("code", forTheFamily(refusal.reason()));
            return receipts(links, "");
        }
    }

    /** A verifier's own sentences are for auditors, and exist only in English. */
    private static Message forTheFamily(Message finding) {
        return switch (finding.key()) {
            case "verify_receipt_differs" -> new Message("receipt_differs", finding.arguments());
            case "verify_receipt_short" -> new Message("receipt_beyond", finding.arguments());
            default ->
                finding.key().startsWith("verify")
                        ? Message.of("history_broken").then(finding)
                        : finding;
        };
    }

    @GET
    @Path("record.json")
    public Response familyRecord() {
        return Exchange.download(
                "family-record.json",
                MediaType.APPLICATION_JSON,
                records.family(visit.viewer()).json());
    }

    /** A POST, because it is an act that is logged. */
    @POST
    @Path("values/record.json")
    public Response recordWithValues() {
        visit.requireOwnComputer();
        return opening(opened -> Exchange.download(
                "auditor-record.json",
                MediaType.APPLICATION_JSON,
                records.withValues(visit.viewer(), opened).json()));
    }

    @POST
    @Path("values")
    public Response values() {
        return opening(opened -> table(opened.byHeir()));
    }

    private Response opening(Function<OpenedSeals, Response> show) {
        return visit.submit(
                () -> show.apply(vault.open(visit.viewer())),
                this::receipts,
                () -> show.apply(vault.openAgain(visit.viewer())));
    }

    private Response table(Map<UUID, Wishes> opened) {
        Estate estate = visit.estate();
        List<ListedLot> lots = items.lots(estate.id());
        List<OwnLimits> limits = new ArrayList<>();
        people.heirs(estate.id())
                .forEach(heir -> Optional.ofNullable(opened.get(heir.id()))
                        .ifPresent(wishes ->
                                limits.add(new OwnLimits(heir.name(), LimitWords.of(estate, lots, wishes.limits())))));
        return visit.html(Templates.values(
                visit.page(),
                limits.stream().map(OwnLimits::heir).toList(),
                IntStream.range(0, lots.size())
                        .mapToObj(lot -> new ValueRow(
                                Words.say(lots.get(lot).nameOf(1)),
                                opened.values().stream()
                                        .map(each -> Collections.binarySearch(each.spare(), lot) >= 0
                                                ? Words.say("rating_spare")
                                                : each.values().get(lot).toString())
                                        .toList()))
                        .toList(),
                limits.stream().filter(own -> !own.sentences().isEmpty()).toList()));
    }

    private Response receipts(List<Link> links, String confirmed) {
        Timeline timeline = new Timeline(visit.estate(), links);
        List<Slip> slips = new ArrayList<>();
        for (int at = links.size() - 1; at >= 0; at--) {
            Link link = links.get(at);
            int seq = link.event().path("seq").asInt();
            if (link.is(EstateFact.Finalized.class)
                    || (link.is(ValuationFact.Sealed.class)
                            && Timeline.concerned(link)
                                    .contains(visit.viewer().id().toString()))) {
                slips.add(new Slip(
                        timeline.entry(seq, link), Receipt.of(seq, link.hash()).code()));
            }
        }
        return visit.html(Templates.receipts(visit.page(), slips, confirmed));
    }
}
