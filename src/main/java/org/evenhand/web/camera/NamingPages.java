package org.evenhand.web.camera;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.Naming;
import org.evenhand.estate.belongings.UnnamedItems;
import org.evenhand.text.Faults;
import org.evenhand.web.items.ItemIds;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Room;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;

/** One screen of thumbnails, on which the photographed items get their names. */
@Path(Visit.ESTATE)
class NamingPages {
    /** @param namesake the item that already has the name typed here, or empty */
    record Thumbnail(UUID id, String placeholder, String room, List<UUID> photos, String namesake) {
        public String field() {
            return Naming.Entry.field(id);
        }
    }

    @CheckedTemplate(basePath = "camera")
    static class Templates {
        static native TemplateInstance naming(Page page, List<Room<Thumbnail>> rooms, String shown, String lastRoom);
    }

    private final Visit visit;
    private final Items items;
    private final Album album;
    private final Naming naming;
    private final UnnamedItems unnamed;

    NamingPages(Visit visit, Items items, Album album, Naming naming, UnnamedItems unnamed) {
        this.visit = visit;
        this.items = items;
        this.album = album;
        this.naming = naming;
        this.unnamed = unnamed;
    }

    @GET
    @Path("naming")
    public Response thumbnails() {
        UUID estateId = visit.lister().estateId();
        if (!visit.page().editingTheList()) {
            return visit.redirect("items");
        }
        List<Item> listed = items.all(estateId);
        Map<UUID, List<UUID>> photos = album.index(estateId);
        Map<String, String> names = new HashMap<>();
        listed.forEach(item -> names.put(Faults.nameKey(item.name()), item.name()));
        List<Thumbnail> thumbnails = UnnamedItems.among(listed).stream()
                .map(item -> new Thumbnail(
                        item.id(),
                        item.name(),
                        item.room(),
                        photos.getOrDefault(item.id(), List.of()),
                        names.getOrDefault(Faults.nameKey(visit.form().get(Naming.Entry.field(item.id()))), "")))
                .toList();
        List<Room<Thumbnail>> rooms = Words.byRoom(thumbnails, Thumbnail::room);
        String shown = ItemIds.written(
                rooms.stream().flatMap(room -> room.things().stream()).map(Thumbnail::id));
        return visit.html(Templates.naming(
                visit.page(),
                rooms,
                shown,
                listed.isEmpty()
                        ? ""
                        : URLEncoder.encode(listed.get(listed.size() - 1).room(), UTF_8)));
    }

    @POST
    @Path("naming")
    public Response save() {
        Person lister = visit.lister();
        return visit.submit(
                () -> {
                    naming.save(lister, entries()).forEach(visit.form()::fault);
                    if (visit.form().failed()) {
                        return thumbnails();
                    }
                    return visit.redirect(
                            unnamed.count(lister.estateId()) == 0 ? "items?done=named" : "naming?done=named_some");
                },
                this::thumbnails);
    }

    /** In the order in which the page showed them, which is what "the photo before" refers to. */
    private List<Naming.Entry> entries() {
        Form form = visit.form();
        return ItemIds.read(form.get("shown")).stream()
                .map(id -> new Naming.Entry(
                        id,
                        form.get(Naming.Entry.field(id)),
                        form.has("join-" + id),
                        form.has("merge-" + id),
                        form.has("remove-" + id)))
                .toList();
    }
}
