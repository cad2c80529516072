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
import org.evenhand.outcome.Adjustments;
import org.evenhand.outcome.result.ChangeRequest;
import org.evenhand.outcome.result.Holding;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Proposal;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Message;
import org.evenhand.valuation.Seals;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/** An heir offers a swap or a gift, or asks for something that nobody gets, by choosing from pictures. */
@Path(Visit.ESTATE + "/offer")
class OfferPages {
    @CheckedTemplate(basePath = "result")
    static class Templates {
        static native TemplateInstance offer(
                Page page, String kind, UUID run, Shelf own, List<Shelf> others, Shelf unwanted, List<Choice> heirs);

        static native TemplateInstance offerCheck(
                Page page, List<Choice> chosen, String stamp, String summary, List<String> forViewer, String asked);
    }

    /** One owner's things. */
    record Shelf(String owner, List<Pick> picks, boolean quantities) {}

    record Pick(String key, Card card) {}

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
        return review.page(heir, outcome -> {
            Map<UUID, List<UUID>> photos = album.index(heir.estateId());
            List<Person> others = outcome.heirs().stream()
                    .filter(other -> !other.id().equals(heir.id()))
                    .toList();
            return Templates.offer(
                    visit.page(),
                    visit.form().value("kind", visit.query("kind")),
                    outcome.runStatus().run(),
                    shelf(outcome, heir.id(), photos),
                    others.stream()
                            .map(other -> shelf(outcome, other.id(), photos))
                            .filter(shelf -> !shelf.picks().isEmpty())
                            .toList(),
                    shelf(outcome, null, photos),
                    others.stream()
                            .map(other -> Choice.of(other.id(), other.name()))
                            .toList());
        });
    }

    /** Shows what the offer would mean, its cost included, and changes nothing. */
    @POST
    @Path("check")
    public Response check() {
        Person heir = visit.heir();
        return visit.submit(
                () -> review.page(heir, outcome -> {
                    Estate estate = visit.estate();
                    Proposal offer = Adjustments.draftOffer(estate, outcome, heir, request());
                    return Templates.offerCheck(
                            visit.page(),
                            Stream.of("kind", "run", "lot", "count", "swap", "swap-count", "to")
                                    .map(field -> Choice.of(visit.form().get(field), field))
                                    .toList(),
                            outcome.ownersStamp(),
                            Words.say(outcome.inWords(offer.moves())),
                            ReviewView.forViewer(estate, outcome, offer, heir, seals.own(estate, heir)),
                            Words.say(Message.list(Outcome.names(outcome.heirs().stream()
                                    .filter(other ->
                                            offer.awaits(other) && !other.id().equals(heir.id()))
                                    .toList()))));
                }),
                this::choose);
    }

    @POST
    public Response send() {
        return visit.submit(
                () -> adjustments.offer(visit.heir(), request(), visit.form().get("seen")),
                "allocation?done=proposed#changes",
                this::check);
    }

    private ChangeRequest request() {
        Form form = visit.form();
        if (form.get("kind").equals("gift") && form.get("to").isEmpty()) {
            throw FieldRefusal.at("to", "fault_choose");
        }
        if (form.get("kind").equals("swap") && form.get("swap").isEmpty()) {
            throw FieldRefusal.at("swap", "fault_choose");
        }
        return DecisionPages.request(form);
    }

    private Shelf shelf(Outcome outcome, @Nullable UUID owner, Map<UUID, List<UUID>> photos) {
        List<Holding> holdings = outcome.holdingsOf(owner);
        return new Shelf(
                Words.say(outcome.nameOf(owner)),
                holdings.stream()
                        .map(holding -> new Pick(
                                ChangeRequest.keyOf(holding.lot(), owner),
                                Card.of(visit.estate(), holding, owner, photos)))
                        .toList(),
                holdings.stream().anyMatch(holding -> holding.copies() > 1));
    }
}
