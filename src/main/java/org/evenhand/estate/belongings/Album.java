package org.evenhand.estate.belongings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.photos.Photo;
import org.evenhand.record.Canonical;
import org.evenhand.record.third.ItemFact;
import org.evenhand.text.FieldRefusal;

/** The items' photos. */
@ApplicationScoped
@Transactional
public class Album {
    public static final int MOST_PER_ITEM = 8;

    private final EntityManager database;
    private final Estates estates;
    private final Trail trail;
    private final Clock clock;

    Album(EntityManager database, Estates estates, Trail trail, Clock clock) {
        this.database = database;
        this.estates = estates;
        this.trail = trail;
        this.clock = clock;
    }

    /** Photo ids by item, oldest first, without loading any picture. */
    public Map<UUID, List<UUID>> index(UUID estateId) {
        return database
                .createQuery(
                        "select itemId, id from StoredPhoto where estateId = ?1 order by createdAt", Object[].class)
                .setParameter(1, estateId)
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(
                        row -> (UUID) row[0], Collectors.mapping(row -> (UUID) row[1], Collectors.toList())));
    }

    public byte[] jpeg(UUID estateId, UUID photoId, boolean small) {
        return database
                .createQuery(
                        "select " + (small ? "thumbnail" : "picture")
                                + " from StoredPhoto where estateId = ?1 and id = ?2",
                        byte[].class)
                .setParameter(1, estateId)
                .setParameter(2, photoId)
                .getResultList()
                .stream()
                .findFirst()
                .orElseThrow(Gone::new);
    }

    /** By the photos' ids. One that no longer exists is left out. */
    public Map<UUID, byte[]> thumbnails(UUID estateId, List<UUID> photoIds) {
        return database
                .createQuery("select id, thumbnail from StoredPhoto where estateId = ?1 and id in ?2", Object[].class)
                .setParameter(1, estateId)
                .setParameter(2, photoIds)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(row -> (UUID) row[0], row -> (byte[]) row[1]));
    }

    /** A photo that the item already has is not added again. */
    public void add(Person by, UUID itemId, List<Photo> photos) {
        if (by.role().mediates()) {
            estates.lockForMediator(by, Phase.LISTING, Phase.VALUING, Phase.DIVIDING, Phase.REVIEW);
        } else {
            estates.lockForContributor(by);
        }
        StoredItem item = StoredItem.of(by.estateId(), itemId);
        for (Photo photo : photos) {
            StoredPhoto stored = new StoredPhoto();
            stored.estateId = by.estateId();
            stored.createdAt = clock.instant();
            stored.itemId = itemId;
            stored.picture = photo.full();
            stored.thumbnail = photo.thumbnail();
            stored.sha256 = Canonical.sha256(stored.picture);
            if (StoredPhoto.count("itemId = ?1 and sha256 = ?2", itemId, stored.sha256) == 0) {
                stored.persist();
                log(by, new ItemFact.PhotoAdded(item.id, item.name, stored.sha256));
            }
        }
        if (StoredPhoto.count("itemId", itemId) > MOST_PER_ITEM) {
            throw FieldRefusal.at("photos", "photos_limit", MOST_PER_ITEM);
        }
    }

    /** For a form that holds nothing but photos, and is open only while the list is being made. */
    public void contribute(Person by, UUID itemId, List<Photo> photos) {
        estates.lockForContributor(by);
        if (photos.isEmpty()) {
            throw FieldRefusal.at("photos", "fault_no_file");
        }
        add(by, itemId, photos);
    }

    public void remove(Person by, UUID itemId, UUID photoId) {
        estates.lockForLister(by);
        StoredItem item = StoredItem.of(by.estateId(), itemId);
        StoredPhoto.<StoredPhoto>find("itemId = ?1 and id = ?2", itemId, photoId)
                .firstResultOptional()
                .ifPresent(photo -> {
                    log(by, new ItemFact.PhotoRemoved(item.id, item.name, photo.sha256));
                    photo.delete();
                });
    }

    /** The item that has this very picture. */
    Optional<UUID> itemWith(UUID estateId, Photo photo) {
        return database
                .createQuery("select itemId from StoredPhoto where estateId = ?1 and sha256 = ?2", UUID.class)
                .setParameter(1, estateId)
                .setParameter(2, Canonical.sha256(photo.full()))
                .getResultList()
                .stream()
                .findFirst();
    }

    /** Without loading the pictures. The caller holds the lock, and has seen to it that they fit. */
    void moveAll(Person by, UUID fromItem, UUID toItem) {
        StoredItem receiver = StoredItem.of(by.estateId(), toItem);
        database.createQuery("select sha256 from StoredPhoto where itemId = ?1 order by createdAt", String.class)
                .setParameter(1, fromItem)
                .getResultList()
                .forEach(sha256 -> log(by, new ItemFact.PhotoAdded(receiver.id, receiver.name, sha256)));
        StoredPhoto.update("itemId = ?1 where itemId = ?2", toItem, fromItem);
    }

    private void log(Person by, ItemFact fact) {
        trail.append(by.estateId(), by.actor(), fact);
    }
}
