package org.evenhand.web.papers;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.people.Organisers;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Proxies;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.SettlementSheet;
import org.evenhand.print.Miniature;
import org.evenhand.print.Pdf;
import org.evenhand.record.Canonical;
import org.evenhand.text.Language;
import org.evenhand.web.money.MoneyView;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Words;
import org.evenhand.web.result.AllocationView;
import org.evenhand.web.result.ReviewView;
import org.evenhand.web.result.SettlementView;
import org.evenhand.web.result.TermsView;
import org.evenhand.web.result.VerdictView;
import org.evenhand.web.rules.RulesView;
import org.jspecify.annotations.Nullable;

/** Makes the PDFs. Each is made without anyone's values, and is the same paper for everyone who asks. */
@ApplicationScoped
public class Papers {
    private static final String LINKED_STYLES = "<link rel=\"stylesheet\" href=\"/assets/paper.css\"/>";
    /** A PDF loads nothing, so these take the place of the link. */
    private static final String STYLES = "<style>" + stylesOfPapers() + "</style>";

    /** Their thumbnails take some 5 MB. */
    private static final int PHOTOS_READ_AT_ONCE = 100;

    @CheckedTemplate(basePath = "papers")
    static class Templates {
        static native TemplateInstance agreement(
                Estate estate,
                PaperPhotos pictures,
                String mediator,
                Signers signers,
                RulesView rules,
                VerdictView verdict,
                AllocationView view,
                ReviewView review,
                TermsView terms,
                List<Glance> glance,
                @Nullable SettlementView settlement,
                Outcome.Ending ending,
                String version);

        static native TemplateInstance earlierAgreement(
                Estate estate,
                PaperPhotos pictures,
                String mediator,
                Signers signers,
                RulesView rules,
                VerdictView verdict,
                AllocationView view,
                ReviewView review,
                TermsView terms,
                @Nullable SettlementView settlement,
                Outcome.Ending ending,
                String version);

        static native TemplateInstance listPaper(Estate estate, PaperPhotos pictures, ThingList list);

        static native TemplateInstance accountPaper(Estate estate, String reference, MoneyView view);
    }

    /** @param money what the heir pays or gets; empty if no money moves */
    record Glance(String heir, int things, String money) {}

    private final People people;
    private final Album album;
    private final PrintShop printShop;
    private final Proxies proxies;
    private final Organisers organisers;

    Papers(People people, Album album, PrintShop printShop, Proxies proxies, Organisers organisers) {
        this.people = people;
        this.album = album;
        this.printShop = printShop;
        this.proxies = proxies;
        this.organisers = organisers;
    }

    public static Response download(String name, byte[] pdf) {
        return Exchange.download(name + ".pdf", "application/pdf", pdf);
    }

    byte[] agreement(Estate estate, Outcome outcome, Language language) {
        return inWordsOf(outcome, language, () -> print(estate, hasPhotos(estate), agreement(estate, outcome)));
    }

    /** The same as a page, for a browser to print with its own fonts. */
    String agreementAsPage(Estate estate, Outcome outcome, Language language) {
        PaperPhotos linked =
                new PaperPhotos(hasPhotos(estate), photo -> Exchange.base(estate.id()) + "/photos/" + photo + "/small");
        return inWordsOf(
                outcome,
                language,
                () -> agreement(estate, outcome).apply(linked).render());
    }

    private boolean hasPhotos(Estate estate) {
        return !album.index(estate.id()).isEmpty();
    }

    private static <T> T inWordsOf(Outcome outcome, Language language, Supplier<T> work) {
        return Words.in(endingOf(outcome).earlierPaper() ? language.forEarlierAgreements() : language, work);
    }

    private static Outcome.Ending endingOf(Outcome outcome) {
        return Optional.ofNullable(outcome.ending()).orElseThrow(NotAllowed::new);
    }

    /** An agreement of an earlier release was written in English alone, and says nothing of languages there. */
    private static String whichCounts(Estate estate, Outcome.Ending ending) {
        boolean counts = Words.language().isSameAs(estate.language());
        return counts && ending.earlierPaper()
                ? ""
                : Words.say(
                        counts ? "agreement_counts" : "agreement_translated",
                        estate.language().locale());
    }

    private Function<PaperPhotos, TemplateInstance> agreement(Estate estate, Outcome outcome) {
        Outcome.Ending ending = endingOf(outcome);
        String version = whichCounts(estate, ending);
        List<Person> everyone = people.all(estate.id());
        Person mediator = people.mediator(estate.id());
        Map<UUID, List<UUID>> photos = album.index(estate.id());
        AllocationView view = AllocationView.of(estate, outcome, mediator, photos, Map.of());
        Optional<SettlementSheet> sheet = SettlementSheet.inForce(estate, outcome);
        List<Glance> glance = outcome.heirs().stream()
                .map(heir -> new Glance(
                        heir.name(),
                        thingsOf(outcome, heir),
                        sheet.map(inForce ->
                                        SettlementView.balance("agreement_money", estate, inForce.paidBy(heir.id())))
                                .orElse("")))
                .toList();
        RulesView rules = RulesView.of(estate, everyone);
        VerdictView verdict = VerdictView.of(estate, outcome);
        ReviewView review = ReviewView.of(estate, outcome, mediator, Optional.empty());
        TermsView terms = TermsView.of(outcome);
        Signers signers = Signers.of(outcome, proxies.untilFinal(estate), organisers.coExecutorsAtFinal(estate));
        SettlementView settlement = SettlementView.of(estate, outcome).orElse(null);
        return pictures -> ending.earlierPaper()
                ? Templates.earlierAgreement(
                        estate,
                        pictures,
                        mediator.name(),
                        signers,
                        rules,
                        verdict,
                        view,
                        review,
                        terms,
                        settlement,
                        ending,
                        version)
                : Templates.agreement(
                        estate,
                        pictures,
                        mediator.name(),
                        signers,
                        rules,
                        verdict,
                        view,
                        review,
                        terms,
                        glance,
                        settlement,
                        ending,
                        version);
    }

    public byte[] list(Estate estate, ThingList list) {
        return print(
                estate,
                list.lines().anyMatch(line -> !line.card().photos().isEmpty()),
                pictures -> Templates.listPaper(estate, pictures, list));
    }

    byte[] account(Estate estate, Clearance clearance) {
        MoneyView view = MoneyView.of(estate, clearance);
        return print(
                estate,
                false,
                pictures -> Templates.accountPaper(
                        estate, clearance.outcome().wording().reference(), view));
    }

    /** The page has the photos' ids in their place, so it shows whether this very paper has been made already. */
    private byte[] print(Estate estate, boolean anyPhoto, Function<PaperPhotos, TemplateInstance> page) {
        return print(estate, anyPhoto, Miniature::of, page);
    }

    /** For a paper from which someone has to know the things by their photos. */
    public byte[] printWithLargePhotos(Estate estate, boolean anyPhoto, Function<PaperPhotos, TemplateInstance> page) {
        return print(estate, anyPhoto, Miniature::large, page);
    }

    private byte[] print(
            Estate estate,
            boolean anyPhoto,
            Function<byte[], String> shrink,
            Function<PaperPhotos, TemplateInstance> page) {
        Set<UUID> shown = new HashSet<>();
        String withIds = page.apply(new PaperPhotos(anyPhoto, photo -> {
                    shown.add(photo);
                    return photo.toString();
                }))
                .render();
        return printShop.paper(
                Canonical.sha256(withIds.getBytes(UTF_8)),
                () -> Pdf.fromHtml(
                        withIds.replace(LINKED_STYLES, STYLES), miniatures(estate, List.copyOf(shown), shrink)));
    }

    /** By the photos' ids. Shrinking is most of the work of a paper with thousands, so all cores do it. */
    private Map<String, String> miniatures(Estate estate, List<UUID> photos, Function<byte[], String> shrink) {
        Map<String, String> miniatures = new ConcurrentHashMap<>();
        for (int from = 0; from < photos.size(); from += PHOTOS_READ_AT_ONCE) {
            List<UUID> some = photos.subList(from, Math.min(photos.size(), from + PHOTOS_READ_AT_ONCE));
            List.copyOf(album.thumbnails(estate.id(), some).entrySet()).parallelStream()
                    .forEach(photo -> miniatures.put(photo.getKey().toString(), shrink.apply(photo.getValue())));
        }
        return miniatures;
    }

    private static String stylesOfPapers() {
        try (InputStream in = Papers.class.getResourceAsStream("/META-INF/resources/assets/paper.css")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Three chairs are three things, although they are one line. */
    private static int thingsOf(Outcome outcome, Person heir) {
        return outcome.holdingsOf(heir.id()).stream()
                        .mapToInt(holding -> holding.lot().set()
                                ? holding.lot().items().stream()
                                        .mapToInt(Item::quantity)
                                        .sum()
                                : holding.copies() * holding.lot().groupSize())
                        .sum()
                + Stream.concat(outcome.bequestsTo(heir.id()).stream(), outcome.takenBy(heir.id()).stream())
                        .mapToInt(Item::quantity)
                        .sum();
    }
}
