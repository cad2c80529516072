package org.evenhand.web.papers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Items;
import org.evenhand.outcome.HandOvers;
import org.evenhand.outcome.Outcomes;
import org.evenhand.outcome.result.ChangeRequest;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Room;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/** What each heir collects, room by room, and ticking it off. */
@Path(Visit.ESTATE + "/pick-up")
class PickUpPages {
    @CheckedTemplate(basePath = "papers")
    static class Templates {
        static native TemplateInstance pickUp(
                Page page, List<Choice> everyone, String chosen, String name, List<Room<Piece>> rooms, boolean mayTick);
    }

    record Piece(UUID id, String name, String room, boolean handedOver) {}

    private final Visit visit;
    private final Outcomes outcomes;
    private final Items items;
    private final HandOvers handOvers;

    PickUpPages(Visit visit, Outcomes outcomes, Items items, HandOvers handOvers) {
        this.visit = visit;
        this.outcomes = outcomes;
        this.items = items;
        this.handOvers = handOvers;
    }

    @GET
    public Response list() {
        Outcome outcome = outcome();
        UUID heir = chosenHeir(outcome, visit.form().value("heir", visit.query("heir")));
        Set<UUID> handedOver = items.handedOver(visit.estate().id(), heir);
        List<Piece> pieces = outcome.piecesOf(heir).stream()
                .map(piece -> new Piece(
                        piece.item().id(),
                        Words.say(piece.name()),
                        piece.item().room(),
                        handedOver.contains(piece.item().id())))
                .toList();
        List<Choice> everyone = Stream.concat(
                        outcome.heirs().stream().map(each -> Choice.of(each.id(), each.name())),
                        Stream.of(Choice.of(ChangeRequest.NOBODY, outcome.nameOf(null))))
                .toList();
        return visit.html(Templates.pickUp(
                visit.page(),
                everyone,
                Objects.toString(heir, ChangeRequest.NOBODY),
                Words.say(outcome.nameOf(heir)),
                Words.byRoom(pieces, Piece::room),
                visit.viewer().role().mediates() || visit.viewer().id().equals(heir)));
    }

    /** Only boxes that were changed count, so that a stale tab cannot undo someone else's ticks. */
    @POST
    public Response tick() {
        Form form = visit.form();
        Outcome outcome = outcome();
        UUID heir = chosenHeir(outcome, form.get("heir"));
        Map<UUID, Boolean> ticks = new LinkedHashMap<>();
        outcome.piecesOf(heir).stream()
                .map(piece -> piece.item().id())
                .filter(id -> form.has("handed-" + id) != form.has("was-" + id))
                .forEach(id -> ticks.put(id, form.has("handed-" + id)));
        return visit.submit(
                () -> handOvers.record(visit.viewer(), heir, ticks),
                "pick-up?done=saved&heir=" + Objects.toString(heir, ChangeRequest.NOBODY),
                this::list);
    }

    private @Nullable UUID chosenHeir(Outcome outcome, String chosen) {
        if (chosen.equals(ChangeRequest.NOBODY)) {
            return null;
        }
        Person usual = visit.viewer().role().inherits()
                ? visit.viewer()
                : outcome.heirs().get(0);
        return outcome.heirs().stream()
                .filter(heir -> heir.id().toString().equals(chosen))
                .findFirst()
                .orElse(usual)
                .id();
    }

    private Outcome outcome() {
        return outcomes.seenBy(visit.estate(), visit.viewer())
                .filter(outcome -> outcome.ending() != null)
                .orElseThrow(NotAllowed::new);
    }
}
