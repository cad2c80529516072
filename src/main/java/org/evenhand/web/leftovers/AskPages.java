package org.evenhand.web.leftovers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.outcome.LeftoverRequests;
import org.evenhand.outcome.result.Asking;
import org.evenhand.outcome.result.AskingPeriod;
import org.evenhand.outcome.result.Explanation;
import org.evenhand.outcome.result.Holding;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.SettlementSheet;
import org.evenhand.record.Facts;
import org.evenhand.record.third.LeftoverFact;
import org.evenhand.valuation.Seals;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.picking.Picker;
import org.evenhand.web.picking.Tile;
import org.evenhand.web.result.InReview;
import org.evenhand.web.result.SettlementView;

/** An heir ticks the leftovers that they would like after all, and sees the cost before asking. */
@Path(Visit.ESTATE + "/leftovers/ask")
class AskPages {
    @CheckedTemplate(basePath = "leftovers")
    static class Templates {
        static native TemplateInstance ask(Page page, UUID run, Picker picker, boolean costs, String closed);

        static native TemplateInstance askCheck(
                Page page,
                List<Card> cards,
                List<String> cost,
                List<String> warnings,
                LocalDate lastDay,
                List<Choice> chosen,
                String stamp);
    }

    private final Visit visit;
    private final InReview review;
    private final LeftoverRequests requests;
    private final Seals seals;
    private final Album album;

    AskPages(Visit visit, InReview review, LeftoverRequests requests, Seals seals, Album album) {
        this.visit = visit;
        this.review = review;
        this.requests = requests;
        this.seals = seals;
        this.album = album;
    }

    @GET
    public Response choose() {
        Person heir = visit.heir();
        Estate estate = visit.estate();
        if (!DivisionRules.of(estate).hasFullReview() && !visit.form().failed()) {
            return visit.redirect("offer?kind=ask");
        }
        return review.page(heir, outcome -> {
            Map<UUID, List<UUID>> photos = album.index(estate.id());
            AskingPeriod period = AskingPeriod.forNewRequest(estate, outcome.requests());
            List<Tile> tiles = Asking.open(outcome).stream()
                    .filter(placing ->
                            !outcome.requests().askersOf(placing.lot().id()).containsKey(heir.id()))
                    .map(placing -> {
                        Holding holding = outcome.holding(placing, null);
                        Card card = Card.of(estate, holding, null, photos);
                        return Tile.of(placing.lot().id().toString(), card, holding, card.appraisal());
                    })
                    .toList();
            return Templates.ask(
                    visit.page(),
                    outcome.runStatus().run(),
                    Picker.byRoom(visit.form(), "thing", tiles),
                    outcome.settlement(),
                    period.takesRequests()
                            ? ""
                            : Words.say("leftover_asking_over", period.lastDayForAsking(), period.lastDay()));
        });
    }

    /** Changes nothing. */
    @POST
    @Path("check")
    public Response check() {
        Person heir = visit.heir();
        return Picker.isBrowsing(visit.form())
                ? choose()
                : visit.submit(() -> review.page(heir, outcome -> checking(outcome, heir)), this::choose);
    }

    @POST
    public Response ask() {
        Person heir = visit.heir();
        Form form = visit.form();
        return Picker.isBrowsing(form)
                ? choose()
                : visit.submit(
                        () -> requests.ask(heir, form.get("run"), Picker.picked(form, "thing"), form.get("seen")),
                        "leftovers?done=requested",
                        this::check);
    }

    private TemplateInstance checking(Outcome outcome, Person heir) {
        Estate estate = visit.estate();
        List<LeftoverFact.Wish> wishes = Asking.wishes(estate, outcome, Picker.picked(visit.form(), "thing"));
        List<Facts.Move> moves = Asking.allGranted(outcome, heir.id(), wishes);
        Outcome granted = outcome.after(moves);
        long now = SettlementSheet.balanceOf(heir, estate, outcome);
        long then = SettlementSheet.balanceOf(heir, estate, granted);
        List<String> warnings = new ArrayList<>();
        seals.own(estate, heir).ifPresent(own -> {
            if (new Explanation(outcome, heir, own).wouldBreakALimit(moves)) {
                warnings.add(Words.say("review_past_limit"));
            }
            Long most = own.limits().mostToPay();
            if (most != null && then > most && then != now) {
                warnings.add(Words.say("review_past_pay_limit", estate.money(most)));
            }
        });
        return Templates.askCheck(
                visit.page(),
                cards(outcome, moves),
                then == now
                        ? List.of(Words.say("leftover_free"))
                        : List.of(
                                SettlementView.balance("leftover_cost", estate, then),
                                SettlementView.balance("review_payment_now", estate, now)),
                warnings,
                AskingPeriod.forNewRequest(estate, outcome.requests()).lastDay(),
                Picker.carried(visit.form(), List.of("thing"), "run"),
                outcome.ownersStamp());
    }

    /** With what they asked for before, since the cost is for all of it. */
    private List<Card> cards(Outcome outcome, List<Facts.Move> moves) {
        Map<UUID, List<UUID>> photos = album.index(visit.estate().id());
        Map<UUID, Long> copies = moves.stream()
                .collect(Collectors.groupingBy(
                        move -> outcome.portions().get(move.lot()).id(), Collectors.counting()));
        return outcome.lots().stream()
                .filter(lot -> copies.containsKey(lot.id()))
                .map(lot -> {
                    int count = copies.getOrDefault(lot.id(), 0L).intValue();
                    return Card.of(
                            visit.estate(), new Holding(lot, count, outcome.appraisalOf(lot, count)), null, photos);
                })
                .toList();
    }
}
