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
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.outcome.Adjustments;
import org.evenhand.outcome.result.ChangeRequest;
import org.evenhand.outcome.result.Drafting;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Proposal;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;
import org.evenhand.valuation.Seals;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.picking.Picker;
import org.evenhand.web.picking.Tile;
import org.jspecify.annotations.Nullable;

/** An heir offers a swap, a gift or a promise, by choosing from pictures. */
@Path(Visit.ESTATE + "/offer")
class OfferPages {
    @CheckedTemplate(basePath = "result")
    static class Templates {
        static native TemplateInstance offer(
                Page page,
                String kind,
                UUID run,
                Picker given,
                Picker returned,
                boolean leftovers,
                List<Choice> heirs,
                List<Choice> promisers);

        static native TemplateInstance offerCheck(
                Page page,
                List<Choice> chosen,
                String stamp,
                String summary,
                String promise,
                List<String> forViewer,
                String asked,
                String absent);
    }

    private final Visit visit;
    private final InReview review;
    private final Adjustments adjustments;
    private final Seals seals;
    private final Album album;

    OfferPages(Visit visit, InReview review, Adjustments adjustments, Seals seals, Album album) {
        this.visit = visit;
        this.review = review;
        this.adjustments = adjustments;
        this.seals = seals;
        this.album = album;
    }

    @GET
    public Response choose() {
        Person heir = visit.heir();
        Form form = visit.form();
        String kind = form.value("kind", visit.query("kind"));
        if (kind.equals("ask")
                && !form.has("kind")
                && DivisionRules.of(visit.estate()).hasFullReview()) {
            return visit.redirect("leftovers/ask");
        }
        return review.page(heir, outcome -> {
            Map<UUID, List<UUID>> photos = album.index(heir.estateId());
            List<Person> others = outcome.heirs().stream()
                    .filter(other -> !other.id().equals(heir.id()))
                    .toList();
            return Templates.offer(
                    visit.page(),
                    kind,
                    outcome.runStatus().run(),
                    Picker.of(form, "lot", List.of(shelf(outcome, "", kind.equals("ask") ? null : heir.id(), photos))),
                    Picker.of(
                            form,
                            "swap",
                            others.stream()
                                    .map(other -> shelf(outcome, other.name(), other.id(), photos))
                                    .toList()),
                    !outcome.leftovers().isEmpty(),
                    others.stream()
                            .map(other -> new Choice(
                                    other.id().toString(),
                                    other.name(),
                                    other.joined() ? "" : Words.say("offer_not_joined")))
                            .toList(),
                    List.of(
                            Choice.of(ChangeRequest.BY_ME, Words.say("offer_promiser_me")),
                            Choice.of(ChangeRequest.BY_THE_OTHER, Words.say("offer_promiser_other"))));
        });
    }

    /** Shows what the offer would mean, its cost included, and changes nothing. */
    @POST
    @Path("check")
    public Response check() {
        Person heir = visit.heir();
        if (Picker.isBrowsing(visit.form())) {
            return choose();
        }
        return visit.submit(
                () -> review.page(heir, outcome -> {
                    Estate estate = visit.estate();
                    Proposal offer = Drafting.ofHeir(estate, outcome, heir, request());
                    return Templates.offerCheck(
                            visit.page(),
                            Picker.carried(
                                    visit.form(),
                                    List.of("lot", "swap"),
                                    "kind",
                                    "run",
                                    "count",
                                    "swap-count",
                                    "to",
                                    "promise",
                                    "promiser"),
                            outcome.ownersStamp(),
                            Words.say(outcome.inWords(offer)),
                            TermsView.promise(outcome, offer),
                            ReviewView.forViewer(estate, outcome, offer, heir, seals.own(estate, heir)),
                            Words.say(Message.list(Outcome.names(outcome.heirs().stream()
                                    .filter(other ->
                                            offer.awaits(other) && !other.id().equals(heir.id()))
                                    .toList()))),
                            ReviewView.absent(outcome, offer));
                }),
                this::choose);
    }

    @POST
    public Response send() {
        Person heir = visit.heir();
        return Picker.isBrowsing(visit.form())
                ? choose()
                : visit.submit(
                        () -> adjustments.offer(heir, request(), visit.form().get("seen")),
                        "allocation?done=proposed#changes",
                        this::check);
    }

    private ChangeRequest request() {
        Form form = visit.form();
        String kind = form.get("kind");
        Faults faults = new Faults();
        if (List.of("swap", "gift").contains(kind) && form.all("lot").isEmpty()) {
            faults.add("lot", "picker_none");
        }
        if (List.of("gift", "promise").contains(kind) && form.get("to").isEmpty()) {
            faults.add("to", "fault_choose");
        }
        if (kind.equals("swap") && form.all("swap").isEmpty()) {
            faults.add("swap", "picker_none");
        }
        if (kind.equals("promise")) {
            faults.note("promise", form.get("promise"));
        }
        faults.refuseIfAny();
        return DecisionPages.request(form);
    }

    private Picker.Shelf shelf(Outcome outcome, String heading, @Nullable UUID owner, Map<UUID, List<UUID>> photos) {
        return new Picker.Shelf(
                heading,
                outcome.holdingsOf(owner).stream()
                        .map(holding -> {
                            Card card = Card.of(visit.estate(), holding, owner, photos);
                            return Tile.of(ChangeRequest.keyOf(holding.lot(), owner), card, holding, card.appraisal());
                        })
                        .toList());
    }
}
