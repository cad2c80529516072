package org.evenhand.web.items;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.Mendings;
import org.evenhand.estate.belongings.Questions;
import org.evenhand.estate.belongings.Stories;
import org.evenhand.estate.belongings.TypedItem;
import org.evenhand.estate.people.People;
import org.evenhand.photos.Photo;
import org.evenhand.record.Canonical;
import org.evenhand.record.SecondFacts;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Edits;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Whoever lists adds, changes and removes single items and their photos. The mediator mends them once valuation is open. */
@Path(Visit.ESTATE)
class ItemEditor {
    @CheckedTemplate(basePath = "items")
    static class Templates {
        static native TemplateInstance item(
                Page page,
                String title,
                String action,
                TypedItem stored,
                String stamp,
                List<UUID> photos,
                List<Choice> destinies,
                List<Choice> eachOrAll,
                List<String> rooms,
                List<String> sets,
                List<UUID> kept,
                @Nullable ItemView view);

        static native TemplateInstance thing(
                Page page, ItemView view, TypedItem stored, String stamp, List<UUID> kept, boolean mending);
    }

    private final Visit visit;
    private final Items items;
    private final People people;
    private final Album album;
    private final FormPhotos formPhotos;
    private final Mendings mendings;
    private final ItemViews views;
    private final Questions questions;
    private final Stories stories;

    ItemEditor(
            Visit visit,
            Items items,
            People people,
            Album album,
            FormPhotos formPhotos,
            Mendings mendings,
            ItemViews views,
            Questions questions,
            Stories stories) {
        this.visit = visit;
        this.items = items;
        this.people = people;
        this.album = album;
        this.formPhotos = formPhotos;
        this.mendings = mendings;
        this.views = views;
        this.questions = questions;
        this.stories = stories;
    }

    @GET
    @Path("new-item")
    public Response blank() {
        List<Item> listed = items.all(visit.lister().estateId());
        if (visit.estate().phase() != Phase.LISTING && !visit.form().failed()) {
            return visit.redirect("items");
        }
        // The last item's room is suggested, since people list a house room by room.
        String room = listed.isEmpty() || !visit.query("done").equals("added")
                ? ""
                : listed.get(listed.size() - 1).room();
        return page(Words.say("item_add"), "new-item", TypedItem.plain("", "", room, ""), "", List.of(), listed, null);
    }

    @POST
    @Path("new-item")
    public Response add() {
        Person lister = visit.lister();
        return formPhotos.submit(
                photos -> album.add(
                        lister,
                        items.add(lister, typed(visit.form().entries(), TypedItem.plain("", "", "", "")))
                                .id(),
                        photos),
                visit.form().has("another") ? "new-item?done=added" : "items?done=added",
                this::blank);
    }

    /** Everyone's page for the item. The mediator's has a form for what can still be changed. */
    @GET
    @Path("items/{item}")
    public Response show(@RestPath UUID item) {
        Estate estate = visit.estate();
        Item stored = items.get(estate.id(), item);
        TypedItem typed = TypedItem.of(stored, estate.amounts());
        ItemView view = views.of(estate, stored, visit.viewer());
        boolean mediates = visit.viewer().role().mediates();
        // A refused form comes back as it was sent, even if its phase is over.
        if (visit.viewer().mayList()
                && (estate.phase() == Phase.LISTING || visit.form().has("appraisal"))) {
            return page(
                    stored.name(),
                    "items/" + item,
                    typed,
                    Canonical.hash(stored),
                    view.card().photos(),
                    items.all(estate.id()),
                    view);
        }
        boolean mending =
                mediates && (estate.phase() != Phase.FINAL || visit.form().has("name"));
        return visit.html(
                Templates.thing(visit.page(), view, typed, Canonical.hash(stored), formPhotos.kept(), mending));
    }

    @POST
    @Path("items/{item}")
    public Response change(@RestPath UUID item) {
        Person lister = visit.lister();
        Consumer<List<Photo>> change = photos -> {
            Item stored = items.get(lister.estateId(), item);
            Edits edits = visit.form().edits();
            TypedItem typed = typed(edits, TypedItem.of(stored, visit.estate().amounts()));
            items.change(lister, item, typed, edits.basedOn(Canonical.hash(stored)));
            album.index(lister.estateId()).getOrDefault(item, List.of()).stream()
                    .filter(photo -> visit.form().has("remove-" + photo))
                    .forEach(photo -> album.remove(lister, item, photo));
            album.add(lister, item, photos);
        };
        return formPhotos.submit(change, "items?done=saved", () -> show(item));
    }

    @POST
    @Path("items/{item}/mend")
    public Response mend(@RestPath UUID item) {
        Person mediator = visit.mediator();
        return formPhotos.submit(
                photos -> {
                    Item stored = items.get(mediator.estateId(), item);
                    Edits edits = visit.form().edits();
                    SecondFacts.Wording typed = new SecondFacts.Wording(
                            edits.of("name", stored.name()),
                            edits.of("description", stored.description()),
                            edits.of("room", stored.room()));
                    mendings.mend(mediator, item, typed, photos, edits.basedOn(Canonical.hash(stored)));
                },
                "items/" + item + "?done=mended",
                () -> show(item));
    }

    @POST
    @Path("items/{item}/remove")
    public Response remove(@RestPath UUID item) {
        return visit.submit(() -> items.remove(visit.lister(), item), "items?done=removed", () -> show(item));
    }

    @POST
    @Path("items/{item}/question")
    public Response ask(@RestPath UUID item) {
        return visit.submit(
                () -> questions.ask(visit.heir(), item, visit.form().get("question")),
                "items/" + item + "?done=asked",
                () -> show(item));
    }

    @POST
    @Path("items/{item}/answer")
    public Response answer(@RestPath UUID item) {
        String question = visit.form().get("to");
        return visit.submit(
                () -> questions.answer(
                        visit.mediator(), item, question, visit.form().get("answer-" + question)),
                "items/" + item + "?done=answered",
                () -> show(item));
    }

    @POST
    @Path("items/{item}/story")
    public Response tellStory(@RestPath UUID item) {
        return visit.submit(
                () -> stories.tell(visit.heir(), item, stored -> visit.form().edited("story", stored)),
                "items/" + item + "?done=story",
                () -> show(item));
    }

    private TypedItem typed(Edits edits, TypedItem stored) {
        return new TypedItem(
                edits.of("name", stored.name()),
                edits.of("description", stored.description()),
                edits.of("room", stored.room()),
                edits.of("appraisal", stored.appraisal()),
                new TypedItem.Quantity(
                        edits.of("quantity", stored.quantity().pieces()),
                        edits.of("group", stored.quantity().groupSize()),
                        edits.of("each", String.valueOf(stored.quantity().appraisedEach()), ItemEditor::eachOrAll)
                                .equals("true")),
                edits.of("set", stored.set()),
                edits.of("destiny", stored.destiny(), this::destinies),
                edits.of("reason", stored.reason()),
                edits.of("condition", stored.condition()));
    }

    private static List<Choice> eachOrAll() {
        return List.of(
                Choice.of(true, Words.say("item_appraised_each")), Choice.of(false, Words.say("item_appraised_all")));
    }

    private List<Choice> destinies() {
        List<Person> heirs = people.heirs(visit.estate().id());
        List<Choice> destinies = new ArrayList<>(List.of(Choice.of("", Words.say("item_divide"))));
        people.receivers(visit.estate().id())
                .forEach(receiver ->
                        destinies.add(Choice.of(receiver.id(), Words.say("item_bequeath", receiver.name()))));
        heirs.forEach(
                heir -> destinies.add(Choice.of(TypedItem.TAKEN_BY + heir.id(), Words.say("item_taken", heir.name()))));
        destinies.add(Choice.of(TypedItem.HELD_BACK, Words.say("item_hold_back")));
        return destinies;
    }

    private Response page(
            String title,
            String action,
            TypedItem stored,
            String stamp,
            List<UUID> photos,
            List<Item> listed,
            @Nullable ItemView view) {
        return visit.html(Templates.item(
                visit.page(),
                title,
                action,
                stored,
                stamp,
                photos,
                destinies(),
                eachOrAll(),
                used(listed, Item::room),
                used(listed, Item::set),
                formPhotos.kept(),
                view));
    }

    private static List<String> used(List<Item> items, Function<Item, String> text) {
        return items.stream()
                .map(text)
                .filter(each -> !each.isEmpty())
                .distinct()
                .toList();
    }
}
