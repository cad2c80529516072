package org.evenhand.estate.documents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Person;
import org.evenhand.record.Canonical;
import org.evenhand.record.third.DocumentFact;
import org.evenhand.text.Faults;

/** Keeps an estate's documents. Everyone in the estate may download them, and their hashes are in the record. */
@ApplicationScoped
@Transactional
public class Documents {
    public static final int MOST = 12;

    private final EntityManager database;
    private final Estates estates;
    private final Trail trail;
    private final Clock clock;

    Documents(EntityManager database, Estates estates, Trail trail, Clock clock) {
        this.database = database;
        this.estates = estates;
        this.trail = trail;
        this.clock = clock;
    }

    public record Attached(UUID id, String name, String ending, int size, String sha256, Instant at) {}

    /** Oldest first, without loading any of them. */
    public List<Attached> all(UUID estateId) {
        return database.createQuery(
                        "select id, name, ending, size, sha256, attachedAt from StoredDocument where estateId = ?1 order by attachedAt",
                        Attached.class)
                .setParameter(1, estateId)
                .getResultList();
    }

    public DocumentFile file(UUID estateId, UUID id) {
        StoredDocument stored = find(estateId, id);
        return new DocumentFile(stored.ending, stored.content);
    }

    public void attach(Person by, String typedName, DocumentFile file) {
        Estate estate = estates.lockForMediator(by);
        List<Attached> present = all(estate.id());
        StoredDocument stored = new StoredDocument();
        Faults faults = new Faults();
        stored.name = faults.name("name", typedName);
        stored.sha256 = Canonical.sha256(file.content());
        present.stream()
                .filter(other -> other.sha256().equals(stored.sha256))
                .forEach(same -> faults.add("file", "document_known", same.name()));
        if (present.size() >= MOST) {
            faults.add("file", "document_limit", MOST);
        }
        faults.refuseIfAny();
        stored.estateId = estate.id();
        stored.ending = file.ending();
        stored.size = file.content().length;
        stored.content = file.content();
        stored.attachedAt = clock.instant();
        stored.persist();
        trail.append(estate.id(), by.actor(), new DocumentFact.Attached(stored.id, stored.name, stored.sha256));
    }

    public void remove(Person by, UUID id) {
        StoredDocument stored = find(estates.lockForMediator(by).id(), id);
        trail.append(stored.estateId, by.actor(), new DocumentFact.Removed(id, stored.name, stored.sha256));
        stored.delete();
    }

    private static StoredDocument find(UUID estateId, UUID id) {
        return StoredDocument.<StoredDocument>find("estateId = ?1 and id = ?2", estateId, id)
                .firstResultOptional()
                .orElseThrow(Gone::new);
    }
}
