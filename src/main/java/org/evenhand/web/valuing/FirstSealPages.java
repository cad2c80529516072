package org.evenhand.web.valuing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.People;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.FirstSeals;
import org.evenhand.valuation.Seals;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.people.HostView;
import org.jspecify.annotations.Nullable;

/** While the heirs who can reach the server have their turn: the others wait, and after a reopening they answer for what is new. */
@Path(Visit.ESTATE + "/valuation")
class FirstSealPages {
    @CheckedTemplate(basePath = "valuing")
    static class Templates {
        static native TemplateInstance waiting(Page page, HostView host);

        static native TemplateInstance notYourTurn(Page page);

        static native TemplateInstance whatIsNew(
                Page page, News news, List<Thing> things, List<Choice> choices, boolean asksAboutPaying);
    }

    /** @param photo null if it has none */
    record Thing(
            String field,
            String name,
            String appraisal,
            @Nullable UUID photo) {}

    private final Visit visit;
    private final People people;
    private final Readings readings;
    private final Album album;
    private final FirstSeals firstSeals;
    private final Seals seals;
    private final Briefing briefing;

    FirstSealPages(
            Visit visit,
            People people,
            Readings readings,
            Album album,
            FirstSeals firstSeals,
            Seals seals,
            Briefing briefing) {
        this.visit = visit;
        this.people = people;
        this.readings = readings;
        this.album = album;
        this.firstSeals = firstSeals;
        this.seals = seals;
        this.briefing = briefing;
    }

    @GET
    @Path("wait")
    public Response waiting() {
        Estate estate = visit.estate();
        return estate.hosting().holdsUp(visit.heir())
                ? visit.html(Templates.waiting(visit.page(), HostView.of(estate, people.all(estate.id()))))
                : visit.redirect("valuation");
    }

    @GET
    @Path("new")
    public Response whatIsNew() {
        Person heir = visit.heir();
        Estate estate = visit.estate();
        Optional<FirstSeals.Earlier> earlier = earlier(estate, heir);
        if (earlier.isEmpty()) {
            if (visit.form().failed()) {
                return visit.html(Templates.notYourTurn(visit.page()));
            }
            return visit.redirect("valuation");
        }
        List<ListedLot> lots = readings.lots(estate);
        Map<UUID, List<UUID>> photos = album.index(estate.id());
        Yardsticks yardsticks = Yardsticks.of(earlier.get(), lots, heir);
        return visit.html(Templates.whatIsNew(
                visit.page(),
                briefing.news(estate, heir),
                yardsticks.newLots().stream()
                        .map(lots::get)
                        .map(lot -> thing(estate, lot, photos))
                        .toList(),
                yardsticks.choices(),
                earlier.get().answers().asksAboutPaying(earlier.get().terms())));
    }

    @POST
    @Path("new")
    public Response seal() {
        Person heir = visit.heir();
        Estate estate = visit.estate();
        Form form = visit.form();
        return visit.submit(
                () -> {
                    List<ListedLot> lots = readings.lots(estate);
                    Yardsticks yardsticks = Yardsticks.of(
                            earlier(estate, heir).orElseThrow(() -> new Refusal("host_new_over")), lots, heir);
                    Estates.requireSeen(form.get("seen"), estate.fingerprint());
                    Faults faults = new Faults();
                    Map<Integer, Long> fresh = new HashMap<>();
                    for (int place : yardsticks.newLots()) {
                        String field = fieldOf(lots.get(place));
                        yardsticks
                                .answer(form.get(field))
                                .ifPresentOrElse(
                                        answer -> fresh.put(place, answer),
                                        () -> faults.add(
                                                field,
                                                "host_new_choose",
                                                lots.get(place).name()));
                    }
                    Long mostToPay = form.get("pay").isBlank()
                            ? null
                            : faults.read("pay", () -> estate.amounts().parse(form.get("pay")));
                    faults.refuseIfAny();
                    seals.sealWhatIsNew(heir, form.get("seen"), fresh, mostToPay);
                },
                "receipts?done=sealed_once",
                this::whatIsNew);
    }

    private Optional<FirstSeals.Earlier> earlier(Estate estate, Person heir) {
        return estate.phase() == Phase.VALUING
                        && estate.hosting().isAwaited(heir)
                        && !estate.hosting().holdsUp(heir)
                ? firstSeals.earlier(estate, heir)
                : Optional.empty();
    }

    private static Thing thing(Estate estate, ListedLot lot, Map<UUID, List<UUID>> photos) {
        return new Thing(
                fieldOf(lot),
                Words.say(lot.nameOf(1)),
                lot.appraisal().isPresent()
                        ? Words.say(
                                "card_appraisal", estate.money(lot.appraisal().getAsLong()))
                        : "",
                lot.itemIds().stream()
                        .flatMap(item -> photos.getOrDefault(item, List.of()).stream())
                        .findFirst()
                        .orElse(null));
    }

    private static String fieldOf(ListedLot lot) {
        return "new-" + lot.id();
    }
}
