package org.evenhand.web.money;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.outcome.clearing.Bookkeeping;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.clearing.Heap;
import org.evenhand.outcome.clearing.Ledger;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Edits;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.SearchWords;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.picking.Picker;
import org.evenhand.web.picking.Tile;
import org.jboss.resteasy.reactive.RestPath;

/** The mediator enters sales and costs, and mends an entry by a further one. */
@Path(Visit.ESTATE + "/money")
public class EntryPages {
    @CheckedTemplate(basePath = "money")
    static class Templates {
        static native TemplateInstance sale(Page page, Picker picker, List<Choice> parties);

        static native TemplateInstance cost(Page page, List<Choice> parties);

        static native TemplateInstance entry(
                Page page,
                MoneyView.Entry entry,
                boolean correctable,
                boolean strikable,
                String amount,
                String party,
                String partyLabel,
                List<Choice> parties);
    }

    private final Visit visit;
    private final Readings readings;
    private final Bookkeeping bookkeeping;
    private final Album album;

    EntryPages(Visit visit, Readings readings, Bookkeeping bookkeeping, Album album) {
        this.visit = visit;
        this.readings = readings;
        this.bookkeeping = bookkeeping;
        this.album = album;
    }

    /** For the things that the address names, or that were ticked on the page before. */
    @GET
    @Path("sale")
    public Response selling() {
        Clearance clearance = clearance(visit.mediator());
        Estate estate = visit.estate();
        Map<UUID, List<UUID>> photos = album.index(estate.id());
        Set<String> keys = new HashSet<>(visit.form().all("thing"));
        keys.add(visit.query("thing"));
        List<Heap> heaps = clearance.heaps().stream()
                .filter(heap -> !heap.sold() && keys.contains(heap.key()))
                .toList();
        List<Tile> tiles = heaps.stream()
                .map(heap -> {
                    Card card = Card.of(estate, heap.holding(), null, photos);
                    return Tile.of(heap.key(), card, heap.holding(), card.appraisal());
                })
                .toList();
        return visit.html(Templates.sale(
                visit.page(),
                new Picker("thing", List.of(new Picker.Shelf("", tiles)), visit.form(), keys, SearchWords.of("")),
                parties(clearance)));
    }

    @POST
    @Path("sale")
    public Response sell() {
        Person mediator = visit.mediator();
        Form form = visit.form();
        return visit.submit(
                () -> bookkeeping.sell(mediator, Picker.picked(form, "thing"), typed(form)),
                "clearing?done=sold",
                this::selling);
    }

    @GET
    @Path("cost")
    public Response spending() {
        return visit.html(Templates.cost(visit.page(), parties(clearance(visit.mediator()))));
    }

    @POST
    @Path("cost")
    public Response spend() {
        return visit.submit(
                () -> bookkeeping.spend(visit.mediator(), typed(visit.form())), "money?done=entered", this::spending);
    }

    @GET
    @Path("entries/{entry}")
    public Response show(@RestPath UUID entry) {
        Clearance clearance = clearance(visit.viewer());
        Ledger.Entry stored = clearance.ledger().entry(entry);
        boolean mendable = !stored.struck() && Bookkeeping.mayStrike(clearance, visit.viewer(), stored);
        return visit.html(Templates.entry(
                visit.page(),
                MoneyView.entry(visit.estate(), clearance, stored),
                mendable && stored.kind() != Ledger.Kind.PAYMENT,
                mendable,
                visit.estate().amounts().typed(stored.amount()),
                stored.party().toString(),
                Words.say(stored.kind() == Ledger.Kind.SALE ? "sale_party" : "cost_party"),
                parties(clearance)));
    }

    @POST
    @Path("entries/{entry}/correct")
    public Response correct(@RestPath UUID entry) {
        return visit.submit(
                () -> bookkeeping.correct(visit.mediator(), entry, this::edited),
                "money?done=entered",
                () -> show(entry));
    }

    private Bookkeeping.Typed edited(Ledger.Entry stored) {
        Edits edits = visit.form().edits();
        Bookkeeping.Typed typed = new Bookkeeping.Typed(
                edits.of("amount", visit.estate().amounts().typed(stored.amount())),
                edits.of("party", stored.party().toString(), () -> parties(clearance(visit.viewer()))),
                visit.form().get("words"));
        edits.requireNoConflict();
        return typed;
    }

    @POST
    @Path("entries/{entry}/strike")
    public Response strike(@RestPath UUID entry) {
        return visit.submit(
                () -> bookkeeping.strike(visit.viewer(), entry, visit.form().get("why")),
                "money?done=entered",
                () -> show(entry));
    }

    private Clearance clearance(Person viewer) {
        return readings.clearance(visit.estate(), viewer);
    }

    static Bookkeeping.Typed typed(Form form) {
        return new Bookkeeping.Typed(form.get("amount"), form.get("party"), form.get("words"));
    }

    static List<Choice> parties(Clearance clearance) {
        return clearance.parties().stream()
                .map(party -> party.equals(Ledger.ESTATE)
                        ? new Choice(
                                party.toString(),
                                Words.say("money_estate_choice"),
                                Words.say(
                                        "money_estate_hint",
                                        clearance.mediator().name()))
                        : Choice.of(party, clearance.nameOf(party)))
                .toList();
    }
}
