package org.evenhand.web.clearing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.belongings.Album;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.clearing.Disposals;
import org.evenhand.outcome.clearing.Heap;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Picked;
import org.evenhand.record.third.ClearingFact;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Message;
import org.evenhand.web.items.Card;
import org.evenhand.web.money.EntryPages;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Room;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.evenhand.web.papers.LeftoverTable;
import org.evenhand.web.picking.Picker;
import org.evenhand.web.picking.Tile;

/** What is to happen with each leftover. The mediator sets it for many at once, and everyone can see it. */
@Path(Visit.ESTATE + "/clearing")
class ClearingPages {
    private static final String SOLD = "sold";
    private static final String GONE = "gone";
    private static final String GIVE_TO = "give-to-";

    @CheckedTemplate(basePath = "clearing")
    static class Templates {
        static native TemplateInstance clearing(
                Page page, Picker picker, List<Choice> acts, List<Wishes> wishes, List<Room<Card>> groups);
    }

    /** @param fields that would give a recipient all that they asked for */
    record Wishes(String name, String things, List<Choice> fields) {}

    private final Visit visit;
    private final Readings readings;
    private final Disposals disposals;
    private final EntryPages entryPages;
    private final Album album;

    ClearingPages(Visit visit, Readings readings, Disposals disposals, EntryPages entryPages, Album album) {
        this.visit = visit;
        this.readings = readings;
        this.disposals = disposals;
        this.entryPages = entryPages;
        this.album = album;
    }

    @GET
    public Response show() {
        Estate estate = visit.estate();
        Clearance clearance = readings.clearance(estate, visit.viewer());
        Map<UUID, List<UUID>> photos = album.index(estate.id());
        boolean decides = visit.viewer().role().mediates();
        Map<String, List<Tile>> shelves = new LinkedHashMap<>();
        Map<String, List<Card>> groups = new LinkedHashMap<>();
        clearance.heaps().stream()
                .sorted(Comparator.comparing(Heap::done)
                        .thenComparing(Heap::sold)
                        .thenComparing(Heap::fate))
                .forEach(heap -> {
                    Card card = Card.of(estate, heap.holding(), null, photos);
                    String fate = LeftoverTable.fate(clearance, heap);
                    String heading = heap.gone() && !heap.sold() ? Words.say("clearing_gone", fate) : fate;
                    if (decides && !heap.sold()) {
                        shelves.computeIfAbsent(heading, absent -> new ArrayList<>())
                                .add(Tile.of(
                                        heap.key(),
                                        card,
                                        heap.holding(),
                                        Words.sentences(Stream.of(card.appraisal(), opposed(clearance, heap)))));
                    } else {
                        groups.computeIfAbsent(heading, absent -> new ArrayList<>())
                                .add(card);
                    }
                });
        return visit.html(Templates.clearing(
                visit.page(),
                Picker.of(
                        visit.form(),
                        "thing",
                        shelves.entrySet().stream()
                                .map(shelf -> new Picker.Shelf(counted(shelf), shelf.getValue()))
                                .toList()),
                acts(clearance),
                clearance.outcome().recipients().stream()
                        .flatMap(recipient -> wishes(clearance, recipient).stream())
                        .toList(),
                groups.entrySet().stream()
                        .map(group -> new Room<>(counted(group), group.getValue()))
                        .toList()));
    }

    @POST
    public Response decide() {
        Person mediator = visit.mediator();
        Form form = visit.form();
        String act = form.get("fate");
        List<Picked> picks = Picker.picked(form, "thing");
        if (Picker.isBrowsing(form)) {
            return show();
        }
        if (act.equals(SOLD) && !picks.isEmpty()) {
            return entryPages.selling();
        }
        return visit.submit(
                () -> {
                    if (picks.isEmpty()) {
                        throw FieldRefusal.at("thing", "picker_none");
                    }
                    if (act.equals(GONE)) {
                        disposals.markGone(mediator, picks);
                    } else if (act.startsWith(GIVE_TO)) {
                        disposals.plan(
                                mediator,
                                picks,
                                ClearingFact.Fate.GIVE_AWAY,
                                act.substring(GIVE_TO.length()),
                                form.has("despite"));
                    } else {
                        disposals.plan(
                                mediator, picks, form.choice("fate", ClearingFact.Fate.class), "", form.has("despite"));
                    }
                },
                "clearing?done=saved",
                this::show);
    }

    /** Empty if nobody objected. */
    private static String opposed(Clearance clearance, Heap heap) {
        List<String> objectors = Outcome.names(clearance.objectorsTo(heap));
        return objectors.isEmpty() ? "" : Words.say("clearing_opposed", Message.list(objectors));
    }

    private static String counted(Map.Entry<String, ? extends List<?>> group) {
        return Words.say("with_aside", group.getKey(), group.getValue().size());
    }

    private static List<Choice> acts(Clearance clearance) {
        List<Choice> acts = new ArrayList<>();
        acts.add(Choice.of(ClearingFact.Fate.SELL, Words.say("clearing_act_sell")));
        acts.add(Choice.of(ClearingFact.Fate.GIVE_AWAY, Words.say("clearing_act_give")));
        clearance
                .outcome()
                .recipients()
                .forEach(recipient -> acts.add(
                        Choice.of(GIVE_TO + recipient.id(), Words.say("clearing_act_give_to", recipient.name()))));
        acts.add(Choice.of(ClearingFact.Fate.THROW_OUT, Words.say("clearing_act_throw")));
        acts.add(Choice.of(ClearingFact.Fate.UNDECIDED, Words.say("clearing_act_later")));
        acts.add(Choice.of(SOLD, Words.say("clearing_act_sold")));
        acts.add(Choice.of(GONE, Words.say("clearing_act_gone")));
        return Choice.orBlank("clearing_act_none", acts.stream());
    }

    private static Optional<Wishes> wishes(Clearance clearance, Receiver recipient) {
        Map<UUID, Integer> wanted = clearance.wishes().getOrDefault(recipient.id(), Map.of());
        List<Message> names = new ArrayList<>();
        List<Choice> fields = new ArrayList<>(List.of(Choice.of(GIVE_TO + recipient.id(), "fate")));
        for (Heap heap : clearance.wishedBy(recipient.id())) {
            int copies = Math.min(
                    heap.portions().size(), wanted.getOrDefault(heap.lot().id(), 1));
            names.add(heap.lot().nameOf(copies));
            fields.addAll(Picker.preset("thing", heap.key(), copies * heap.lot().groupSize()));
        }
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new Wishes(recipient.name(), Words.say(Message.list(names)), fields));
    }
}
