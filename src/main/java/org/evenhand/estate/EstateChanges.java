package org.evenhand.estate;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.text.Language;
import org.jspecify.annotations.Nullable;

/** Writes an estate's own row, for the features above it. They hold the estate's lock, and log the act. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class EstateChanges {
    private final Clock clock;

    EstateChanges(Clock clock) {
        this.clock = clock;
    }

    /** @param sampleUntil when a sample estate deletes itself; null for a real one */
    public void create(UUID id, Rules rules, @Nullable Instant sampleUntil) {
        StoredEstate stored = new StoredEstate();
        stored.id = id;
        stored.adopt(rules);
        stored.createdAt = clock.instant();
        stored.sample = sampleUntil != null;
        stored.deleteAt = sampleUntil;
        stored.persistAndFlush();
    }

    /** It is a sample if the earlier one is, and is then deleted with it. */
    public void createAfter(Estate earlier, UUID id, Rules rules) {
        create(id, rules, earlier.sample() ? earlier.deleteAt() : null);
        StoredEstate.of(id).follows = earlier.id();
        StoredEstate.of(id).deceased = earlier.deceased();
        StoredEstate.of(id).language = earlier.language().code();
    }

    public void setLanguage(Estate estate, Language language) {
        StoredEstate.of(estate.id()).language = language.code();
    }

    public void setDeceased(Estate estate, String name) {
        StoredEstate.of(estate.id()).deceased = name;
    }

    public void setRules(Estate estate, Rules rules) {
        StoredEstate.of(estate.id()).adopt(rules);
    }

    public void setHosts(UUID estateId, List<UUID> people, String other) {
        StoredEstate stored = StoredEstate.of(estateId);
        stored.hosts = people.toArray(UUID[]::new);
        stored.otherHost = other;
    }

    public void setHostsAwaited(Estate estate, List<UUID> heirs) {
        StoredEstate.of(estate.id()).hostsAwaited = heirs.toArray(UUID[]::new);
    }

    public void addActing(Estate estate, UUID heir) {
        StoredEstate stored = StoredEstate.of(estate.id());
        stored.acting = Stream.concat(Stream.of(stored.acting), Stream.of(heir))
                .distinct()
                .toArray(UUID[]::new);
    }

    public void stopAwaitingActing(Estate estate, UUID heir) {
        StoredEstate stored = StoredEstate.of(estate.id());
        stored.actingAwaited =
                Stream.of(stored.actingAwaited).filter(id -> !id.equals(heir)).toArray(UUID[]::new);
    }

    public void setHeirsMayAdd(Estate estate, boolean allowed) {
        StoredEstate.of(estate.id()).heirsMayAdd = allowed;
    }

    public void addLinkAddress(UUID estateId, String address) {
        StoredEstate stored = StoredEstate.of(estateId);
        stored.linkAddresses = Stream.concat(Stream.of(stored.linkAddresses), Stream.of(address))
                .distinct()
                .toArray(String[]::new);
    }

    public void keepOnlyLinkAddress(Estate estate, String address) {
        StoredEstate.of(estate.id()).linkAddresses = new String[] {address};
    }

    /** The reminders start afresh. */
    public void setDeadline(Estate estate, @Nullable LocalDate deadline) {
        StoredEstate stored = StoredEstate.of(estate.id());
        stored.deadline = deadline;
        stored.remindersSent = 0;
    }

    public void setRemindersSent(Estate estate, int count) {
        StoredEstate.of(estate.id()).remindersSent = count;
    }

    public void setDeletion(Estate estate, @Nullable Instant when) {
        StoredEstate.of(estate.id()).deleteAt = when;
    }

    /** For {@code Lifecycle} alone, as is {@link #setPhase}. */
    public void startNextRound(Estate estate, int rule, String fingerprint, long ratingUnit) {
        StoredEstate stored = StoredEstate.of(estate.id());
        stored.round++;
        stored.rule = rule;
        stored.fingerprint = fingerprint;
        stored.ratingUnit = ratingUnit;
        stored.actingAwaited = stored.acting.clone();
        stored.remindersSent = 0;
    }

    public void setPhase(Estate estate, Phase next) {
        StoredEstate stored = StoredEstate.of(estate.id());
        if (!stored.phase.leadsTo(next)) {
            throw stored.phase.refusal();
        }
        stored.phase = next;
    }

    /** The estates whose time has come. A further division comes after the estate that it follows. */
    public List<UUID> dueForDeletion() {
        return StoredEstate.<StoredEstate>list("deleteAt <= ?1 order by createdAt", clock.instant()).stream()
                .map(estate -> estate.id)
                .toList();
    }

    /** Its further division then follows whichever estate it followed itself. */
    public void delete(Estate estate) {
        StoredEstate stored = StoredEstate.of(estate.id());
        UUID earlier = stored.follows;
        Optional<StoredEstate> further =
                StoredEstate.<StoredEstate>find("follows", estate.id()).firstResultOptional();
        stored.delete();
        StoredEstate.flush();
        further.ifPresent(next -> next.follows = earlier);
    }
}
