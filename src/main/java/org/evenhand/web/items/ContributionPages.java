package org.evenhand.web.items;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.TypedItem;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** Heirs add things and photos, where the mediator lets them. They neither appraise, nor change what is listed. */
@Path(Visit.ESTATE)
class ContributionPages {
    @CheckedTemplate(basePath = "items")
    static class Templates {
        static native TemplateInstance addThing(Page page, List<String> rooms, List<UUID> kept);

        static native TemplateInstance addPhotos(Page page, Item item, List<UUID> kept);
    }

    private final Visit visit;
    private final Items items;
    private final Album album;
    private final FormPhotos formPhotos;

    ContributionPages(Visit visit, Items items, Album album, FormPhotos formPhotos) {
        this.visit = visit;
        this.items = items;
        this.album = album;
        this.formPhotos = formPhotos;
    }

    @GET
    @Path("add-thing")
    public Response thing() {
        return whileOpen(() -> Templates.addThing(
                visit.page(), Card.roomsOf(items.all(visit.estate().id())), formPhotos.kept()));
    }

    @POST
    @Path("add-thing")
    public Response addThing() {
        Person heir = visit.heir();
        Form form = visit.form();
        TypedItem typed = new TypedItem(
                form.get("name"),
                form.get("description"),
                form.get("room"),
                "",
                new TypedItem.Quantity(form.get("quantity"), "", true),
                "",
                "",
                "",
                "");
        return formPhotos.submit(
                photos -> album.add(heir, items.add(heir, typed).id(), photos), "items?done=added", this::thing);
    }

    @GET
    @Path("items/{item}/photos")
    public Response photos(@RestPath UUID item) {
        Item stored = items.get(visit.heir().estateId(), item);
        return whileOpen(() -> Templates.addPhotos(visit.page(), stored, formPhotos.kept()));
    }

    @POST
    @Path("items/{item}/photos")
    public Response addPhotos(@RestPath UUID item) {
        Person heir = visit.heir();
        return formPhotos.submit(
                photos -> album.contribute(heir, item, photos), "items/" + item + "?done=saved", () -> photos(item));
    }

    /** A refused form comes back even when adding has been shut, so that what was typed is not lost. */
    private Response whileOpen(Supplier<TemplateInstance> page) {
        boolean open =
                visit.estate().takesThingsFrom(visit.heir()) && visit.estate().phase() == Phase.LISTING;
        return open || visit.form().failed() ? visit.html(page.get()) : visit.redirect("items");
    }
}
