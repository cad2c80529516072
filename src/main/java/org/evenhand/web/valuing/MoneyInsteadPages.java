package org.evenhand.web.valuing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.Drafts;
import org.evenhand.valuation.worth.MoneyInstead;
import org.evenhand.web.favourites.Print;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Edits;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Room;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;

/** An heir who would rather have money than things says so, and can name one keepsake. */
@Path(Visit.ESTATE + "/valuation/money")
class MoneyInsteadPages {
    private static final String KEEPSAKE = "keepsake";
    private static final String NONE = "none";

    @CheckedTemplate(basePath = "valuing")
    static class Templates {
        static native TemplateInstance keepsake(Page page, List<Room<Offer>> rooms, String stored);
    }

    /** @param cost what it would count as in the settlement */
    record Offer(Print print, String room, String cost) {}

    private final Visit visit;
    private final Readings readings;
    private final Drafts drafts;
    private final Album album;

    MoneyInsteadPages(Visit visit, Readings readings, Drafts drafts, Album album) {
        this.visit = visit;
        this.readings = readings;
        this.drafts = drafts;
        this.album = album;
    }

    @GET
    @Transactional
    public Response keepsake() {
        Draft draft = readings.draft(visit.answeringHeir());
        Estate estate = visit.estate();
        if (!visit.form().failed()
                && (estate.phase() != Phase.VALUING || !DivisionRules.of(estate).offersMoneyInstead(estate))) {
            return visit.redirect("valuation/check");
        }
        Map<UUID, List<UUID>> photos = album.index(estate.id());
        List<Offer> offers = readings.lots(estate).stream()
                .map(lot -> new Offer(
                        Print.of(lot, photos),
                        lot.room(),
                        lot.appraisal().isPresent()
                                ? Words.say(estate.money(lot.appraisal().getAsLong()))
                                : ""))
                .toList();
        return visit.html(Templates.keepsake(visit.page(), Words.byRoom(offers, Offer::room), keepsakeIn(draft)));
    }

    @POST
    public Response save() {
        Person heir = visit.answeringHeir();
        return visit.submit(
                () -> drafts.setMoneyInstead(
                        heir, visit.form().get("go").equals("things") ? null : chosen(drafts.locked(heir))),
                "valuation/check" + (visit.estate().phase() == Phase.VALUING ? "" : "?done=closed"),
                this::keepsake);
    }

    private MoneyInstead chosen(Draft draft) {
        Estate estate = visit.estate();
        if (!DivisionRules.of(estate).offersMoneyInstead(estate)) {
            throw new Refusal("money_no_settlement");
        }
        List<ListedLot> lots = readings.lots(estate);
        Edits edits = visit.form().edits();
        String keepsake = edits.of(
                KEEPSAKE,
                keepsakeIn(draft),
                () -> Stream.concat(
                                Stream.of(Choice.of(NONE, Words.say("money_no_keepsake"))),
                                lots.stream().map(lot -> Choice.of(lot.id(), lot.name())))
                        .toList());
        edits.requireNoConflict();
        return new MoneyInstead(lots.stream()
                .map(ListedLot::id)
                .filter(lot -> lot.toString().equals(keepsake))
                .findFirst()
                .orElse(null));
    }

    private static String keepsakeIn(Draft draft) {
        MoneyInstead chosen = draft.moneyInstead();
        return chosen == null ? NONE : Objects.toString(chosen.keepsake(), NONE);
    }
}
