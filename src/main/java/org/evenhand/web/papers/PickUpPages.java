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
import java.util.UUID;
import org.evenhand.estate.Person;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.belongings.Album;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.clearing.HandOvers;
import org.evenhand.outcome.result.ChangeRequest;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Visit;
import org.jspecify.annotations.Nullable;

/** What each heir and recipient collects, room by room, and ticking it off. */
@Path(Visit.ESTATE)
class PickUpPages {
    @CheckedTemplate(basePath = "papers")
    static class Templates {
        static native TemplateInstance pickUp(
                Page page, List<Choice> everyone, String chosen, ThingList list, boolean mayTick);
    }

    private final Visit visit;
    private final Readings readings;
    private final Album album;
    private final Papers papers;
    private final HandOvers handOvers;

    PickUpPages(Visit visit, Readings readings, Album album, Papers papers, HandOvers handOvers) {
        this.visit = visit;
        this.readings = readings;
        this.album = album;
        this.papers = papers;
        this.handOvers = handOvers;
    }

    @GET
    @Path("pick-up")
    public Response list() {
        Clearance clearance = clearance();
        Outcome outcome = clearance.outcome();
        UUID receiver = chosen(outcome);
        List<Choice> everyone = outcome.receivers().stream()
                .filter(each -> !outcome.isRecipient(each)
                        || Objects.equals(each, receiver)
                        || !clearance.piecesOf(each).isEmpty())
                .map(each -> Choice.of(key(each), ThingList.nameOf(outcome, each)))
                .toList();
        return visit.html(Templates.pickUp(
                visit.page(),
                everyone,
                key(receiver),
                listFor(clearance, receiver),
                visit.viewer().role().mediates() || visit.viewer().id().equals(receiver)));
    }

    @GET
    @Path("pick-up.pdf")
    public Response paper() {
        Clearance clearance = clearance();
        return Papers.download("pick-up", papers.list(visit.estate(), listFor(clearance, chosen(clearance.outcome()))));
    }

    /** Only boxes that were changed count, so that a stale tab cannot undo someone else's ticks. */
    @POST
    @Path("pick-up")
    public Response tick() {
        Form form = visit.form();
        Clearance clearance = clearance();
        UUID receiver = chosen(clearance.outcome());
        Map<UUID, Boolean> ticks = new LinkedHashMap<>();
        clearance.piecesOf(receiver).stream()
                .map(piece -> piece.item().id())
                .filter(id -> form.has("handed-" + id) != form.has("was-" + id))
                .forEach(id -> ticks.put(id, form.has("handed-" + id)));
        return visit.submit(
                () -> handOvers.record(visit.viewer(), receiver, ticks),
                "pick-up?done=saved&heir=" + key(receiver),
                this::list);
    }

    private ThingList listFor(Clearance clearance, @Nullable UUID receiver) {
        return ThingList.pickUp(
                visit.estate(), clearance, receiver, album.index(visit.estate().id()));
    }

    private static String key(@Nullable UUID receiver) {
        return Objects.toString(receiver, ChangeRequest.NOBODY);
    }

    private @Nullable UUID chosen(Outcome outcome) {
        String chosen = visit.form().value("heir", visit.query("heir"));
        if (chosen.equals(ChangeRequest.NOBODY)) {
            return null;
        }
        Person usual = visit.viewer().role().inherits()
                ? visit.viewer()
                : outcome.heirs().get(0);
        return outcome.everyReceiver().stream()
                .map(Receiver::id)
                .filter(id -> id.toString().equals(chosen))
                .findFirst()
                .orElse(usual.id());
    }

    private Clearance clearance() {
        return readings.clearance(visit.estate(), visit.viewer());
    }
}
