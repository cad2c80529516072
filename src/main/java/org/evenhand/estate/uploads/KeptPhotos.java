package org.evenhand.estate.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.photos.Photo;
import org.evenhand.platform.jobs.Chore;

/** Holds the photos of a refused form, since a browser does not put chosen files back into a page. */
@ApplicationScoped
@Transactional
public class KeptPhotos implements Chore {
    private static final Duration KEPT = Duration.ofDays(1);

    private final Clock clock;

    KeptPhotos(Clock clock) {
        this.clock = clock;
    }

    public UUID keep(Person by, Photo photo) {
        NotAllowed.unless(by.mayList() || by.role().inherits());
        StoredKeptPhoto stored = new StoredKeptPhoto();
        stored.estateId = by.estateId();
        stored.picture = photo.full();
        stored.thumbnail = photo.thumbnail();
        stored.createdAt = clock.instant();
        stored.persist();
        return stored.id;
    }

    public List<UUID> ids(UUID estateId) {
        return StoredKeptPhoto.getEntityManager()
                .createQuery("select id from StoredKeptPhoto where estateId = ?1 order by createdAt", UUID.class)
                .setParameter(1, estateId)
                .getResultList();
    }

    /** They are gone once the caller's transaction has succeeded. */
    @Transactional(Transactional.TxType.MANDATORY)
    public List<Photo> take(UUID estateId, List<UUID> ids) {
        List<StoredKeptPhoto> kept =
                StoredKeptPhoto.list("estateId = ?1 and id in ?2 order by createdAt", estateId, ids);
        kept.forEach(StoredKeptPhoto::delete);
        return kept.stream()
                .map(stored -> new Photo(stored.picture, stored.thumbnail))
                .toList();
    }

    @Override
    public String name() {
        return "forget-kept-photos";
    }

    @Override
    public Duration every() {
        return Duration.ofHours(1);
    }

    @Override
    public void run() {
        StoredKeptPhoto.delete("createdAt < ?1", clock.instant().minus(KEPT));
    }
}
