package org.evenhand.web.items;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.evenhand.estate.Person;
import org.evenhand.estate.uploads.KeptPhotos;
import org.evenhand.photos.Photo;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Visit;

/** The photos that come with an item's form: those chosen now, and those kept from when it was last refused. */
@RequestScoped
class FormPhotos {
    private final Visit visit;
    private final KeptPhotos keptPhotos;
    private final List<UUID> kept = new ArrayList<>();

    FormPhotos(Visit visit, KeptPhotos keptPhotos) {
        this.visit = visit;
        this.keptPhotos = keptPhotos;
    }

    /**
     * Saves with the photos and goes on to {@code next}, or keeps them and shows the form again. They are prepared
     * first, so that the estate is not locked while they are.
     */
    Response submit(Consumer<List<Photo>> save, String next, Supplier<Response> again) {
        Person sender = visit.viewer();
        Form form = visit.form();
        keptPhotos.ids(sender.estateId()).stream()
                .filter(id -> form.has("kept-" + id))
                .forEach(kept::add);
        List<Photo> chosen = new ArrayList<>();
        return visit.submit(
                () -> {
                    form.files("photos", upload -> chosen.add(Photo.prepare(upload)));
                    save.accept(Stream.concat(keptPhotos.take(sender.estateId(), kept).stream(), chosen.stream())
                            .toList());
                },
                next,
                () -> {
                    chosen.forEach(photo -> kept.add(keptPhotos.keep(sender, photo)));
                    return again.get();
                });
    }

    /** What the form has to name when it comes back. */
    List<UUID> kept() {
        return kept;
    }
}
