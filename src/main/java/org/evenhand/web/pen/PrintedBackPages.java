package org.evenhand.web.pen;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Proxy;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.People;
import org.evenhand.record.Link;
import org.evenhand.record.Receipt;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.text.Message;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.Seals;
import org.evenhand.valuation.Wishes;
import org.evenhand.valuation.paper.PaperForm;
import org.evenhand.valuation.paper.PaperForms;
import org.evenhand.valuation.worth.Closeness;
import org.evenhand.valuation.worth.MoneyInstead;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.valuation.worth.RatingScale;
import org.evenhand.valuation.worth.Worths;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.result.ResultLetter;
import org.evenhand.web.valuing.LimitWords;

/** What an heir on paper gets back: what was typed for them, and their result. The browser prints both, so neither is kept as a file. */
@Path(Visit.ESTATE)
class PrintedBackPages {
    @CheckedTemplate(basePath = "pen")
    static class Templates {
        static native TemplateInstance entered(
                Page page,
                List<Group> groups,
                List<String> limits,
                List<String> paying,
                String sealedBy,
                String receipt);

        static native TemplateInstance enteredEarlier(Page page);

        static native TemplateInstance letter(Page page, Person heir, String returnTo, ResultLetter letter);
    }

    /** One heading of what was entered. */
    record Group(String heading, List<String> lines) {}

    private final Visit visit;
    private final Readings readings;
    private final People people;
    private final PaperForms forms;
    private final Trail trail;
    private final Album album;
    private final Seals seals;

    PrintedBackPages(
            Visit visit, Readings readings, People people, PaperForms forms, Trail trail, Album album, Seals seals) {
        this.visit = visit;
        this.readings = readings;
        this.people = people;
        this.forms = forms;
        this.trail = trail;
        this.album = album;
        this.seals = seals;
    }

    /** It shows the draft, and so carries the receipt only while that is exactly what was sealed. */
    @GET
    @Path("valuation/paper/entered")
    @Transactional
    public Response entered() {
        Person heir = visit.heir();
        Estate estate = visit.estate();
        if (estate.phase() == Phase.LISTING || estate.phase() == Phase.FINAL || !PaperForms.existIn(estate)) {
            return visit.redirect("valuation/check");
        }
        return Words.in(FormPages.languageFor(heir, visit), () -> entered(estate, heir));
    }

    private Response entered(Estate estate, Person heir) {
        List<ListedLot> lots = readings.lots(estate);
        Draft draft = readings.draft(heir);

        Wishes drafted = readings.drafted(estate, heir);
        if (seals.sealedByEarlierHolder(estate, heir)
                && (estate.phase() != Phase.VALUING || !drafted.takesSomething())) {
            return visit.html(Templates.enteredEarlier(visit.page()));
        }
        Optional<Link> seal =
                readings.sealed(estate, heir).filter(drafted::equals).flatMap(same -> lastSealOf(heir));
        return visit.html(Templates.entered(
                visit.page(),
                draft.moneyInstead(estate)
                        .map(chosen -> List.of(moneyInstead(chosen, lots)))
                        .orElseGet(() -> groups(estate, forms.current(estate), draft, lots)),
                LimitWords.of(estate, lots, drafted.limits()),
                readings.payLimit(estate, heir)
                        .filter(any -> estate.phase() == Phase.VALUING)
                        .map(limit -> LimitWords.onPaying(estate, limit, draft, drafted, lots))
                        .orElse(List.of()),
                seal.map(link -> sealer(link.event(), heir)).orElse(""),
                seal.map(link -> Receipt.of(link.event().path("seq").asInt(), link.hash())
                                .code())
                        .orElse("")));
    }

    private Optional<Link> lastSealOf(Person heir) {
        return trail.links(heir.estateId(), ValuationFact.Sealed.class).stream()
                .filter(link ->
                        link.event().at("/actor/id").asText().equals(heir.id().toString()))
                .reduce((earlier, later) -> later);
    }

    private static String sealer(JsonNode event, Person heir) {
        if (!event.hasNonNull("through")) {
            return Words.say("pen_sealed_by", heir.name());
        }
        Proxy proxy = heir.proxy();
        boolean same = proxy != null
                && proxy.person().toString().equals(event.at("/through/id").asText());
        return Words.sentences(Stream.of(
                Words.say(
                        "pen_sealed_by",
                        Message.of("proxy_for", event.at("/through/name").asText(), heir.name())),
                proxy != null && same ? Words.say("proxy_ground", proxy.ground()) : ""));
    }

    private static Group moneyInstead(MoneyInstead chosen, List<ListedLot> lots) {
        return new Group(
                Words.say("pen_money"),
                List.of(lots.stream()
                        .filter(lot -> lot.id().equals(chosen.keepsake()))
                        .findFirst()
                        .map(lot -> Words.say("money_chosen_keepsake", lot.name()))
                        .orElseGet(() -> Words.say("money_chosen"))));
    }

    private static List<Group> groups(Estate estate, PaperForm form, Draft draft, List<ListedLot> lots) {
        Map<UUID, Integer> numbers = form.numbers();
        Function<ListedLot, String> name =
                lot -> Words.say("pen_line", String.valueOf(numbers.get(lot.id())), lot.name());
        Function<Worths.Weighed, String> weighed = each -> Words.say(
                each.guessed() ? "pen_guessed" : "labelled",
                name.apply(each.lot()),
                Message.of("closeness_" + Closeness.nearestStep(each.percent())));
        Worths worths = draft.worths(estate, lots);
        RatingScale scale = draft.scale(estate);
        List<Group> groups = new ArrayList<>();
        groups.add(new Group(
                Words.say("pen_favourites"),
                Stream.concat(
                                worths.favourites().stream()
                                        .limit(1)
                                        .map(Worths.Weighed::lot)
                                        .map(name),
                                worths.favourites().stream().skip(1).map(weighed))
                        .toList()));
        groups.add(new Group(
                Words.say("pen_typical"),
                worths.groups().stream()
                        .flatMap(group -> worths.typicalOf(group).stream())
                        .filter(each -> !each.guessed())
                        .map(weighed)
                        .toList()));
        Map<String, List<String>> byBox = new LinkedHashMap<>();
        for (int place = Rating.values().length - 1; place >= 0; place--) {
            byBox.put(Words.say(scale.nameOf(Rating.at(place))), new ArrayList<>());
        }
        for (ListedLot lot : form.listed().values()) {
            String box = scale.ratingOf(lot, draft.typed(lot.id()))
                    .map(rating -> Words.say(scale.nameOf(rating)))
                    .orElseGet(() -> Words.say(
                            draft.hasValue(lot)
                                    ? "pen_own_number"
                                    : draft.isAnswered(lot) ? "pen_only_favourite" : "pen_unmarked"));
            byBox.computeIfAbsent(box, other -> new ArrayList<>()).add(name.apply(lot));
        }
        byBox.forEach((box, lines) -> groups.add(new Group(box, lines)));
        return groups.stream().filter(group -> !group.lines().isEmpty()).toList();
    }

    /** The mediator's copy has the things and the money. Favourites are only in the one that the heir or their proxy prints. */
    @GET
    @Path("letter")
    @Transactional
    public Response letter() {
        Estate estate = visit.estate();
        Person viewer = visit.viewer();
        List<Person> everyone = people.all(estate.id());
        Person heir = FormPages.chosen(visit, everyone);
        boolean own = heir.id().equals(viewer.id());
        return readings.outcome(estate, viewer)
                .filter(outcome -> outcome.runStatus().shared())
                .map(outcome -> Words.in(
                        FormPages.languageFor(heir, visit),
                        () -> visit.html(Templates.letter(
                                visit.page(),
                                heir,
                                FormPages.returnTo(heir, everyone),
                                ResultLetter.of(
                                        estate,
                                        own ? outcome : outcome.withoutPrivateParts(),
                                        heir,
                                        own ? readings.sealed(estate, viewer) : Optional.empty(),
                                        own ? readings.favourites(estate, viewer) : List.of(),
                                        album.index(estate.id()))))))
                .orElseGet(() -> visit.redirect("paper"));
    }
}
