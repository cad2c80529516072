package org.evenhand.estate.stages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.EstateChanges;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.Post;
import org.evenhand.platform.Settings;
import org.evenhand.platform.jobs.Chore;
import org.evenhand.platform.mail.Outbox;
import org.evenhand.record.third.DeletionFact;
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
    private final EstateChanges changes;
    private final Event<EstateEnding> ending;

    Deletion(
            Estates estates,
            Trail trail,
            Post post,
            Outbox outbox,
            Settings settings,
            Clock clock,
            EstateChanges changes,
            Event<EstateEnding> ending) {
        this.estates = estates;
        this.trail = trail;
        this.post = post;
        this.outbox = outbox;
        this.settings = settings;
        this.clock = clock;
        this.changes = changes;
        this.ending = ending;
    }

    public void schedule(Person by) {
        Estate estate = estates.lockForMediator(by);
        if (estate.deleteAt() == null) {
            Instant when = clock.instant().plus(settings.deletionWait()).truncatedTo(ChronoUnit.SECONDS);
            changes.setDeletion(estate, when);
            trail.append(estate.id(), by.actor(), new DeletionFact.Scheduled(when.toString()));
            post.tellEveryone(estate, "deletion", by.name(), estate.local(when));
        }
    }

    public void cancel(Person by) {
        Estate estate = estates.lockForMediator(by);
        if (estate.sample()) {
            throw new Refusal("delete_sample");
        }
        if (estate.deleteAt() != null) {
            changes.setDeletion(estate, null);
            trail.append(estate.id(), by.actor(), new DeletionFact.Cancelled());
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
        for (UUID id : changes.dueForDeletion()) {
            estates.lock(id)
                    .filter(estate ->
                            estate.deleteAt() != null && !estate.deleteAt().isAfter(clock.instant()))
                    .ifPresent(estate -> {
                        estates.following(estate).ifPresent(further -> estates.lock(further.id()));
                        ending.fire(new EstateEnding(id));
                        changes.delete(estate);
                        outbox.discard(id);
                    });
        }
    }
}
