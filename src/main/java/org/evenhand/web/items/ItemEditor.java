package org.evenhand.web.items;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.TypedItem;
import org.evenhand.estate.people.People;
import org.evenhand.photos.Photo;
import org.evenhand.record.Canonical;
import org.evenhand.text.Texts;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** The mediator adds, changes and removes single items and their photos. */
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
                List<String> sets);
    }

    private final Visit visit;
    private final Items items;
    private final People people;
    private final Album album;

    ItemEditor(Visit visit, Items items, People people, Album album) {
        this.visit = visit;
        this.items = items;
        this.people = people;
        this.album = album;
    }

    @GET
    @Path("new-item")
    public Response blank() {
        List<Item> listed = items.all(visit.mediator().estateId());
        // People list a house room by room.
        String room = listed.isEmpty() || !visit.query("done").equals("added")
                ? ""
                : listed.get(listed.size() - 1).room();
        return page(Texts.get("item_add"), "new-item", TypedItem.plain("", "", room, ""), "", List.of(), listed);
    }

    @POST
    @Path("new-item")
    public Response add() {
        Person mediator = visit.mediator();
        return visit.submit(
                () -> saveWithPhotos(() -> items.add(mediator, typed(TypedItem.plain("", "", "", "")))
                        .id()),
                visit.form().has("another") ? "new-item?done=added" : "items?done=added",
                this::blank);
    }

    @GET
    @Path("items/{item}")
    public Response edit(@RestPath UUID item) {
        UUID estateId = visit.mediator().estateId();
        Item stored = items.get(estateId, item);
        return page(
                stored.name(),
                "items/" + item,
                TypedItem.of(stored, visit.estate().amounts()),
                Canonical.hash(stored),
                album.index(estateId).getOrDefault(item, List.of()),
                items.all(estateId));
    }

    @POST
    @Path("items/{item}")
    public Response change(@RestPath UUID item) {
        Person mediator = visit.mediator();
        Supplier<UUID> change = () -> {
            items.change(
                    mediator,
                    item,
                    typed(TypedItem.of(
                            items.get(mediator.estateId(), item), visit.estate().amounts())),
                    visit.form().get("seen"));
            album.index(mediator.estateId()).getOrDefault(item, List.of()).stream()
                    .filter(photo -> visit.form().has("remove-" + photo))
                    .forEach(photo -> album.remove(mediator, item, photo));
            return item;
        };
        return visit.submit(() -> saveWithPhotos(change), "items?done=saved", () -> edit(item));
    }

    @POST
    @Path("items/{item}/remove")
    public Response remove(@RestPath UUID item) {
        return visit.submit(() -> items.remove(visit.mediator(), item), "items?done=removed", () -> edit(item));
    }

    /** The photos are prepared first, so that the estate is not locked while they are. */
    private void saveWithPhotos(Supplier<UUID> saveItem) {
        List<Photo> photos = visit.form().files("photos", Photo::prepare);
        QuarkusTransaction.requiringNew().run(() -> album.add(visit.mediator(), saveItem.get(), photos));
    }

    /** @param stored stands for the fields of a form that is older than they are */
    private TypedItem typed(TypedItem stored) {
        Form form = visit.form();
        return new TypedItem(
                form.get("name"),
                form.get("description"),
                form.get("room"),
                form.get("appraisal"),
                new TypedItem.Quantity(
                        form.value("quantity", stored.quantity().pieces()),
                        form.value("group", stored.quantity().groupSize()),
                        form.value("each", String.valueOf(stored.quantity().appraisedEach()))
                                .equals("true")),
                form.get("set"),
                form.get("destiny"),
                form.get("reason"),
                form.value("condition", stored.condition()));
    }

    private Response page(
            String title, String action, TypedItem stored, String stamp, List<UUID> photos, List<Item> listed) {
        List<Person> heirs = people.heirs(visit.estate().id());
        List<Choice> destinies = new ArrayList<>(List.of(Choice.of("", Texts.get("item_divide"))));
        heirs.forEach(heir -> destinies.add(Choice.of(heir.id(), Texts.get("item_bequeath", heir.name()))));
        heirs.forEach(
                heir -> destinies.add(Choice.of(TypedItem.TAKEN_BY + heir.id(), Texts.get("item_taken", heir.name()))));
        destinies.add(Choice.of(TypedItem.HELD_BACK, Texts.get("item_hold_back")));
        return visit.html(Templates.item(
                visit.page(),
                title,
                action,
                stored,
                stamp,
                photos,
                destinies,
                List.of(
                        Choice.of(true, Texts.get("item_appraised_each")),
                        Choice.of(false, Texts.get("item_appraised_all"))),
                used(listed, Item::room),
                used(listed, Item::set)));
    }

    private static List<String> used(List<Item> items, Function<Item, String> text) {
        return items.stream()
                .map(text)
                .filter(each -> !each.isEmpty())
                .distinct()
                .toList();
    }
}
