package org.evenhand.web.result;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.outcome.HandBacks;
import org.evenhand.outcome.result.HandingBack;
import org.evenhand.outcome.result.Holding;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.SettlementSheet;
import org.evenhand.record.Facts;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.picking.Picker;
import org.evenhand.web.picking.Tile;

/** An heir who did not seal hands back what was drawn for them. */
@Path(Visit.ESTATE + "/hand-back")
class HandBackPages {
    @CheckedTemplate(basePath = "result")
    static class Templates {
        static native TemplateInstance handBack(Page page, UUID run, String stamp, Picker picker, String money);
    }

    private final Visit visit;
    private final InReview inReview;
    private final HandBacks handBacks;
    private final Album album;

    HandBackPages(Visit visit, InReview inReview, HandBacks handBacks, Album album) {
        this.visit = visit;
        this.inReview = inReview;
        this.handBacks = handBacks;
        this.album = album;
    }

    @GET
    public Response choose() {
        Person heir = visit.heir();
        Estate estate = visit.estate();
        return inReview.page(heir, outcome -> {
            Map<UUID, List<UUID>> photos = album.index(estate.id());
            Map<ListedLot, List<Integer>> drawn = HandingBack.possibleFor(estate, outcome, heir);
            List<Tile> tiles = drawn.entrySet().stream()
                    .map(held -> tile(outcome, held.getKey(), held.getValue().size(), photos))
                    .toList();
            return Templates.handBack(
                    visit.page(),
                    outcome.runStatus().run(),
                    outcome.ownersStamp(),
                    Picker.of(visit.form(), "lot", List.of(new Picker.Shelf(Words.say("hand_back_shelf"), tiles))),
                    outcome.settlement() ? money(outcome, heir, drawn) : "");
        });
    }

    private String money(Outcome outcome, Person heir, Map<ListedLot, List<Integer>> drawn) {
        Estate estate = visit.estate();
        Outcome without = outcome.after(drawn.values().stream()
                .flatMap(List::stream)
                .map(portion -> new Facts.Move(portion, heir.id(), null))
                .toList());
        return Words.sentences(Stream.of(
                SettlementView.balance("review_payment_now", estate, SettlementSheet.balanceOf(heir, estate, outcome)),
                SettlementView.balance("hand_back_all", estate, SettlementSheet.balanceOf(heir, estate, without))));
    }

    private Tile tile(Outcome outcome, ListedLot lot, int copies, Map<UUID, List<UUID>> photos) {
        Holding holding = new Holding(lot, copies, outcome.appraisalOf(lot, copies));
        Card card = Card.of(visit.estate(), holding, null, photos);
        return Tile.of(lot.id().toString(), card, holding, card.appraisal());
    }

    @POST
    public Response handBack() {
        Person heir = visit.heir();
        Form form = visit.form();
        return Picker.isBrowsing(form)
                ? choose()
                : visit.submit(
                        () -> handBacks.handBack(heir, form.get("run"), form.get("seen"), Picker.picked(form, "lot")),
                        "allocation?done=handed_back",
                        this::choose);
    }
}
