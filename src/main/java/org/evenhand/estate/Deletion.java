package org.evenhand.estate;

import java.time.Clock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.evenhand.audit.Trail;
import org.evenhand.platform.Settings;
import org.evenhand.platform.jobs.Chore;
import org.evenhand.platform.mail.Outbox;
import org.evenhand.record.Kind;
import org.evenhand.text.Refusal;

/** Deletes an estate, after a wait in which everyone is told and can download the record. */
@ApplicationScoped
@Transactional
public class Deletion implements Chore {
    private final Estates estates;
    private final Trail trail;
    private final Post post;
    private final Outbox outbox;
    private final Settings settings;
    private final Clock clock;

    Deletion(Estates estates, Trail trail, Post post, Outbox outbox, Settings settings, Clock clock) {
        this.estates = estates;
        this.trail = trail;
        this.post = post;
        this.outbox = outbox;
        this.settings = settings;
        this.clock = clock;
    }

    public void schedule(Person by) {
        Estate estate = estates.lockForMediator(by);
        if (estate.deleteAt() == null) {
            Instant when = clock.instant().plus(settings.deletionWait()).truncatedTo(ChronoUnit.SECONDS);
            StoredEstate.of(estate.id()).deleteAt = when;
            trail.append(estate.id(), by.actor(), Kind.DELETION_SCHEDULED, Map.of("at", when.toString()));
            post.tellEveryone(estate, "deletion", by.name(), estate.longTime(when));
        }
    }

    public void cancel(Person by) {
        Estate estate = estates.lockForMediator(by);
        if (estate.sample()) {
            throw new Refusal("delete_sample");
        }
        if (estate.deleteAt() != null) {
            StoredEstate.of(estate.id()).deleteAt = null;
            trail.append(estate.id(), by.actor(), Kind.DELETION_CANCELLED, Map.of());
            post.tellEveryone(estate, "kept", by.name());
        }
    }

    @Override
    public String name() {
        return "delete-estates";
    }

    @Override
    public Duration every() {
        return Duration.ofMinutes(10);
    }

    @Override
    public void run() {
        for (StoredEstate estate : StoredEstate.<StoredEstate>find("deleteAt <= ?1", clock.instant())
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .<StoredEstate>list()) {
            outbox.discard(estate.id);
            estate.delete();
        }
    }
}
