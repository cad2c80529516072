package org.evenhand.web.items;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.BulkChanges;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.people.People;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Room;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;

/** The mediator ticks items on one page, and says on the next what is to change for all of them. */
@Path(Visit.ESTATE)
class BulkPages {
    enum Change {
        ROOM,
        SET,
        REMOVE
    }

    @CheckedTemplate(basePath = "items")
    static class Templates {
        static native TemplateInstance choose(Page page, ItemSearch search, List<Room<Card>> rooms, Set<UUID> ticked);

        static native TemplateInstance change(
                Page page, String title, String change, Message chosen, String ids, List<String> suggestions);
    }

    private final Visit visit;
    private final Items items;
    private final People people;
    private final Album album;
    private final BulkChanges changes;

    BulkPages(Visit visit, Items items, People people, Album album, BulkChanges changes) {
        this.visit = visit;
        this.items = items;
        this.people = people;
        this.album = album;
        this.changes = changes;
    }

    @GET
    @Path("change-items")
    public Response choose() {
        UUID estateId = visit.lister().estateId();
        if (!visit.page().editingTheList()) {
            return visit.redirect("items");
        }
        Estate estate = visit.estate();
        List<Receiver> receivers = people.receivers(estateId);
        Map<UUID, List<UUID>> photos = album.index(estateId);
        ItemSearch search = ItemSearch.of(visit, items.all(estateId));
        List<Card> cards = search.found().stream()
                .map(item -> Card.listed(estate, item, receivers, photos))
                .toList();
        Set<UUID> ticked = visit.query("tick").equals("all")
                ? Set.copyOf(cards.stream().map(Card::id).toList())
                : chosenIds();
        return visit.html(Templates.choose(visit.page(), search, Words.byRoom(cards, Card::room), ticked));
    }

    /** Changes nothing yet. Without a change to ask about, it is the way back, with the ticks kept. */
    @POST
    @Path("change-items")
    public Response ask() {
        return visit.form().has("change") ? question(item -> visit.form().has("pick-" + item.id())) : choose();
    }

    @POST
    @Path("change-items/apply")
    public Response apply() {
        Person lister = visit.lister();
        Form form = visit.form();
        Set<UUID> ids = chosenIds();
        return visit.submit(
                () -> {
                    Change change = form.choice("change", Change.class);
                    switch (change) {
                        case ROOM -> changes.moveToRoom(lister, ids, form.get("room"));
                        case SET -> changes.putInSet(lister, ids, form.get("set"));
                        case REMOVE -> changes.remove(lister, ids);
                    }
                    return visit.redirect(change == Change.REMOVE ? "items?done=removed" : "items?done=saved");
                },
                () -> question(item -> ids.contains(item.id())));
    }

    private Response question(Predicate<Item> isChosen) {
        List<Item> listed = items.all(visit.lister().estateId());
        List<Item> chosen = listed.stream().filter(isChosen).toList();
        return visit.submit(
                () -> {
                    if (chosen.isEmpty()) {
                        throw new Refusal("bulk_none_chosen");
                    }
                    Change change = visit.form().choice("change", Change.class);
                    List<String> suggestions = listed.stream()
                            .map(item -> change == Change.SET ? item.set() : item.room())
                            .filter(name -> !name.isEmpty())
                            .distinct()
                            .toList();
                    return visit.html(Templates.change(
                            visit.page(),
                            Words.say(Words.key("bulk_ask", change), chosen.size()),
                            change.name(),
                            Message.list(
                                    chosen.stream().map(Item::nameWithQuantity).toList()),
                            ItemIds.written(chosen.stream().map(Item::id)),
                            suggestions));
                },
                this::choose);
    }

    private Set<UUID> chosenIds() {
        return Set.copyOf(ItemIds.read(visit.form().get("chosen")));
    }
}
