package org.evenhand.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.record.Canonical;
import org.evenhand.record.Event;
import org.evenhand.record.Link;
import org.evenhand.record.Receipt;
import org.evenhand.record.third.EventData;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.FactTypes;
import org.evenhand.record.third.Preamble;

/** Appends to an estate's chain, and reads it. */
@ApplicationScoped
@Transactional
public class Trail {
    private final EntityManager database;
    private final Clock clock;

    Trail(EntityManager database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /**
     * Logs an act in the transaction that performs it. The caller holds the estate's lock, which puts events in
     * order; should one ever not, the primary key refuses the fork.
     *
     * @throws Refusal if the actor has done this more often than its {@link Allowance} permits
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public Receipt append(UUID estateId, Event.Actor actor, EventData data) {
        List<Object[]> head = database.createQuery(
                        "select seq, hash, statesVersion from StoredEvent where estateId = ?1 order by seq desc",
                        Object[].class)
                .setParameter(1, estateId)
                .setMaxResults(1)
                .getResultList();
        StoredEvent stored = new StoredEvent();
        stored.estateId = estateId;
        stored.seq = head.isEmpty() ? 1 : (Integer) head.get(0)[0] + 1;
        String previous = head.isEmpty() ? Event.NO_PREVIOUS : (String) head.get(0)[1];
        String now = clock.instant().truncatedTo(ChronoUnit.SECONDS).toString();
        String code = FactTypes.codeOf(data.kind());
        // An estate that an earlier release began stays in its version for as long as that can say what happens.
        stored.statesVersion = head.isEmpty() || (Boolean) head.get(0)[2] || data.needsThirdVersion();
        stored.body = Canonical.bytes(new Event(
                estateId,
                stored.seq,
                previous,
                now,
                actor,
                code,
                Canonical.tree(data.written()),
                stored.statesVersion ? Preamble.of(data.kind()) : null));
        stored.hash = Canonical.sha256(stored.body);
        stored.persistAndFlush();
        Allowance.count(database, stored, data.kind(), actor.id());
        return Receipt.of(stored.seq, stored.hash);
    }

    public List<Link> links(UUID estateId) {
        return StoredEvent.<StoredEvent>list("estateId = ?1 order by seq", estateId).stream()
                .map(StoredEvent::link)
                .toList();
    }

    /** Oldest first, without parsing the others. */
    public List<Link> links(UUID estateId, Class<? extends Fact> kind) {
        String code = FactTypes.codeOf(kind);
        List<?> events = database.createNativeQuery(
                        "select * from audit_event where estate_id = ?1 and position(?2 in body) > 0 order by seq",
                        StoredEvent.class)
                .setParameter(1, estateId)
                .setParameter(2, ("\"kind\":\"" + code + "\"").getBytes(UTF_8))
                .getResultList();
        return events.stream()
                .map(StoredEvent.class::cast)
                .map(StoredEvent::link)
                .filter(link -> link.is(kind))
                .toList();
    }

    public Optional<Link> link(UUID estateId, int seq) {
        return StoredEvent.<StoredEvent>find("estateId = ?1 and seq = ?2", estateId, seq)
                .firstResultOptional()
                .map(StoredEvent::link);
    }
}
