package org.evenhand.estate.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.BulkChanges;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.TypedItem;
import org.evenhand.photos.Photo;
import org.evenhand.platform.jobs.Chore;
import org.evenhand.sheets.Workbook;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Keeps an uploaded or pasted list until the mediator has confirmed how to read it. */
@ApplicationScoped
@Transactional
public class Imports implements Chore {
    private static final Duration KEPT = Duration.ofDays(1);

    private static final int MOST_PENDING = 5;

    private final Estates estates;
    private final Items items;
    private final BulkChanges bulk;
    private final Album album;
    private final Clock clock;

    Imports(Estates estates, Items items, BulkChanges bulk, Album album, Clock clock) {
        this.estates = estates;
        this.items = items;
        this.bulk = bulk;
        this.album = album;
        this.clock = clock;
    }

    /** Several can wait, one for each tab. The oldest makes way, so that uploads cannot pile up. */
    public UUID keep(Person by, byte[] content, boolean pasted) {
        estates.lockForLister(by);
        StoredUpload.getEntityManager()
                .createQuery("select id from StoredUpload where estateId = ?1 order by createdAt desc", UUID.class)
                .setParameter(1, by.estateId())
                .setFirstResult(MOST_PENDING - 1)
                .getResultList()
                .forEach(oldest -> StoredUpload.delete("id", oldest));
        StoredUpload upload = new StoredUpload();
        upload.estateId = by.estateId();
        upload.content = content;
        upload.pasted = pasted;
        upload.createdAt = clock.instant();
        upload.persist();
        return upload.id;
    }

    /** @param codePage replaces the guess, where a file needs one */
    public Optional<Workbook> workbook(Person by, UUID id, @Nullable Charset codePage, Currency currency) {
        return kept(by, id).map(upload -> read(upload.content, upload.pasted, codePage, currency));
    }

    /** Empty if it was a file. */
    public Optional<String> pastedLines(Person by, UUID id) {
        return kept(by, id)
                .filter(upload -> upload.pasted)
                .map(upload -> new String(upload.content, StandardCharsets.UTF_8));
    }

    private static Optional<StoredUpload> kept(Person by, UUID id) {
        NotAllowed.unless(by.mayList());
        return StoredUpload.<StoredUpload>find("estateId = ?1 and id = ?2", by.estateId(), id)
                .firstResultOptional();
    }

    public static Workbook read(byte[] content, boolean pasted, @Nullable Charset codePage, Currency currency) {
        return pasted
                ? Workbook.ofPastedLines(new String(content, StandardCharsets.UTF_8), currency)
                : Workbook.read(content, codePage, currency);
    }

    /**
     * @param photos by the keys of {@code rows}
     * @param changes to things that are listed already
     */
    public void confirm(
            Person by,
            UUID id,
            Map<String, TypedItem> rows,
            Map<String, List<Photo>> photos,
            List<BulkChanges.NewFigures> changes) {
        estates.lockForLister(by);
        if (rows.isEmpty() && changes.isEmpty()) {
            throw new Refusal("import_empty");
        }
        if (StoredUpload.delete("estateId = ?1 and id = ?2", by.estateId(), id) == 0) {
            throw new Refusal("import_gone");
        }
        if (!changes.isEmpty()) {
            bulk.setFigures(by, changes);
        }
        if (!rows.isEmpty()) {
            items.addAll(by, rows);
        }
        if (!photos.isEmpty()) {
            addPhotos(by, List.copyOf(rows.keySet()), photos);
        }
    }

    /** The estate is locked, so the last items of its list are these rows, in their order. */
    private void addPhotos(Person by, List<String> keys, Map<String, List<Photo>> photos) {
        List<Item> all = items.all(by.estateId());
        List<Item> added = all.subList(all.size() - keys.size(), all.size());
        for (int at = 0; at < keys.size(); at++) {
            List<Photo> own = photos.getOrDefault(keys.get(at), List.of());
            if (!own.isEmpty()) {
                album.add(by, added.get(at).id(), own);
            }
        }
    }

    @Override
    public String name() {
        return "forget-uploads";
    }

    @Override
    public Duration every() {
        return Duration.ofHours(1);
    }

    @Override
    public void run() {
        StoredUpload.delete("createdAt < ?1", clock.instant().minus(KEPT));
    }
}
