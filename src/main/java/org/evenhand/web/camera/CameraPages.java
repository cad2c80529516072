package org.evenhand.web.camera;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.UnnamedItems;
import org.evenhand.photos.Photo;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Json;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;

/** The mediator photographs a room, and each photo becomes an item. */
@Path(Visit.ESTATE)
class CameraPages {
    private static final int MEGABYTE = 1024 * 1024;

    @CheckedTemplate(basePath = "camera")
    static class Templates {
        static native TemplateInstance camera(
                Page page, String room, List<String> rooms, int unnamed, int mostBytes, int mostMegabytes);
    }

    private final Visit visit;
    private final Items items;
    private final Album album;
    private final UnnamedItems unnamed;

    CameraPages(Visit visit, Items items, Album album, UnnamedItems unnamed) {
        this.visit = visit;
        this.items = items;
        this.album = album;
        this.unnamed = unnamed;
    }

    @GET
    @Path("camera")
    public Response camera() {
        List<Item> listed = items.all(visit.lister().estateId());
        if (!visit.page().editingTheList()) {
            return visit.redirect("items");
        }
        List<String> rooms = listed.stream()
                .map(Item::room)
                .filter(room -> !room.isEmpty())
                .distinct()
                .toList();
        return visit.html(Templates.camera(
                visit.page(),
                visit.query("room"),
                rooms,
                UnnamedItems.among(listed).size(),
                Photo.MAX_BYTES,
                Photo.MAX_BYTES / MEGABYTE));
    }

    /** The form as a browser without scripts sends it. */
    @POST
    @Path("camera")
    public Response addAll() {
        Person lister = visit.lister();
        return visit.submit(() -> addEach(lister, sentFiles()), this::camera);
    }

    /** For the script. The outcome tells it whether to go on with the next photo, or to stop until something is mended. */
    @POST
    @Path("camera/photo")
    public Response addOne() {
        Person lister = visit.lister();
        Photo photo;
        try {
            photo = sentFiles().get(0).photo();
        } catch (Refusal refusal) {
            return Json.answer(Exchange.REFUSED, Map.of("outcome", "refused", "message", reason(refusal)));
        }
        try {
            UnnamedItems.Listed listed = unnamed.add(lister, visit.form().get("room"), photo, Words.language());
            List<UUID> photos =
                    album.index(lister.estateId()).getOrDefault(listed.item().id(), List.of());
            List<String> thumbnails =
                    photos.stream().map(id -> "photos/" + id + "/small").toList();
            return Json.answer(
                    200,
                    Map.of(
                            "outcome",
                            "listed",
                            "message",
                            told(listed),
                            "item",
                            listed.item().id(),
                            "thumbnails",
                            thumbnails));
        } catch (Refusal refusal) {
            return Json.answer(Exchange.REFUSED, Map.of("outcome", "stopped", "message", reason(refusal)));
        }
    }

    /** A file that is no photo holds up none of the others. They are prepared before the estate is locked. */
    private Response addEach(Person lister, List<SentFile> files) {
        Map<String, List<String>> refusedByReason = new LinkedHashMap<>();
        List<Photo> photos = new ArrayList<>();
        for (SentFile file : files) {
            try {
                photos.add(file.photo());
            } catch (Refusal refusal) {
                refusedByReason
                        .computeIfAbsent(reason(refusal), reason -> new ArrayList<>())
                        .add(file.name());
            }
        }
        List<UnnamedItems.Listed> listed = photos.stream()
                .map(photo -> unnamed.add(lister, visit.form().get("room"), photo, Words.language()))
                .toList();
        if (refusedByReason.isEmpty()) {
            boolean someKnown = listed.stream().anyMatch(UnnamedItems.Listed::known);
            return visit.redirect("camera?done=" + (someKnown ? "photographed_known" : "photographed") + "&room="
                    + URLEncoder.encode(listed.get(listed.size() - 1).item().room(), StandardCharsets.UTF_8));
        }
        List<Message> sentences = new ArrayList<>();
        refusedByReason.forEach(
                (reason, names) -> sentences.add(Message.of("fault_about", Message.list(names), reason)));
        if (!listed.isEmpty()) {
            sentences.add(Message.of(
                    "camera_others_added",
                    listed.stream().map(each -> each.item().id()).distinct().count()));
        }
        visit.form().fault("photos", Message.sentences(sentences));
        return camera();
    }

    private static List<SentFile> sentFiles() {
        List<SentFile> files = SentFile.in("taken", "photos");
        if (files.isEmpty()) {
            throw FieldRefusal.at("photos", "camera_no_photo");
        }
        return files;
    }

    private static String told(UnnamedItems.Listed listed) {
        Item item = listed.item();
        if (listed.known()) {
            return Words.say("camera_known", item.name());
        }
        return item.room().isEmpty() ? Words.say("camera_added") : Words.say("camera_added_in", item.room());
    }

    private static String reason(Refusal refusal) {
        if (refusal instanceof FieldRefusal fields) {
            String reason = Words.sentences(fields.reasons().values().stream().map(Words::say));
            return fields.reasons().containsKey("room") ? Words.say("camera_room_refused", reason) : reason;
        }
        return Words.say(refusal.reason());
    }
}
