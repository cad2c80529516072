package org.evenhand.audit;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.record.Canonical;
import org.evenhand.record.Event;
import org.evenhand.record.Link;
import org.evenhand.record.Receipt;
import org.evenhand.record.json.Loosely;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.frame.EventData;
import org.evenhand.record.third.frame.FactTypes;
import org.evenhand.record.third.frame.Preamble;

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
        return append(estateId, new Author(actor, null), data);
    }

    /** The same for a person, for whom someone else may be acting. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Receipt append(UUID estateId, Author author, EventData data) {
        Event.Actor actor = author.actor();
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
                stored.statesVersion ? Preamble.of(data.kind(), author.through()) : null));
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

    /**
     * The events after the bookmark, which then moves past them. Empty if those before it are no longer stored exactly as
     * they were read.
     */
    public Optional<List<Link>> linksAfter(Bookmark bookmark) {
        if (!bookmark.isAtTheStart() && !Arrays.equals(storedDigest(bookmark), bookmark.digest())) {
            return Optional.empty();
        }
        List<Link> links = new ArrayList<>();
        for (Object[] row : rows("seq > ?2", bookmark.estate, bookmark.lastNumber())) {
            bookmark.passOver((Integer) row[0], (String) row[1], (byte[]) row[2]);
            links.add(linkOf(row));
        }
        return Optional.of(links);
    }

    private byte[] storedDigest(Bookmark bookmark) {
        return (byte[]) database.createNativeQuery(Bookmark.SAME_DIGEST)
                .setParameter(1, bookmark.estate)
                .setParameter(2, bookmark.lastNumber())
                .getSingleResult();
    }

    /** Some of the events before the bookmark, by their places, counted from 0. */
    public Map<Integer, Link> linksAt(Bookmark bookmark, List<Integer> places) {
        Map<Integer, Integer> placesByNumber = places.stream().collect(Collectors.toMap(bookmark::numberAt, at -> at));
        return places.isEmpty()
                ? Map.of()
                : rows("seq in (?2)", bookmark.estate, List.copyOf(placesByNumber.keySet())).stream()
                        .collect(Collectors.toMap(row -> placesByNumber.get((Integer) row[0]), Trail::linkOf));
    }

    /** Oldest first, without parsing the others. */
    public List<Link> links(UUID estateId, Class<? extends Fact> kind) {
        return links(estateId, List.of(kind));
    }

    /**
     * What the events of some kinds say, oldest first. Whatever is read from here needs no table, and cannot differ from the record.
     *
     * @param kinds each is a kind of event, or the interface of a topic for all of its kinds
     */
    public <F extends Fact> List<Logged<F>> facts(UUID estateId, List<Class<? extends F>> kinds) {
        Map<String, Class<? extends F>> byCode = new HashMap<>();
        for (Class<? extends F> kind : kinds) {
            FactTypes.all().stream()
                    .filter(kind::isAssignableFrom)
                    .forEach(type -> byCode.put(FactTypes.codeOf(type), type.asSubclass(kind)));
        }
        List<Logged<F>> facts = new ArrayList<>();
        for (Link link : links(estateId, byCode.values())) {
            JsonNode event = link.event();
            facts.add(new Logged<>(
                    Instant.parse(event.path("at").asText()),
                    Loosely.read(event.path("actor"), Event.Actor.class),
                    Loosely.read(
                            event.path("data"),
                            Objects.requireNonNull(byCode.get(event.path("kind").asText())))));
        }
        return facts;
    }

    public List<Link> links(UUID estateId, Collection<? extends Class<? extends Fact>> kinds) {
        return rows(
                        "event_kind(body) in (?2)",
                        estateId,
                        kinds.stream().map(FactTypes::codeOf).toList())
                .stream()
                .map(Trail::linkOf)
                .filter(link -> kinds.stream().anyMatch(link::is))
                .toList();
    }

    /** As plain rows, which Hibernate need not check for changes. Sorted here, so that the database can use any index. */
    private List<Object[]> rows(String condition, UUID estateId, Object parameter) {
        List<?> rows = database.createNativeQuery(
                        "select seq, hash, body from audit_event where estate_id = ?1 and " + condition)
                .setParameter(1, estateId)
                .setParameter(2, parameter)
                .getResultList();
        return rows.stream()
                .map(Object[].class::cast)
                .sorted(Comparator.comparingInt(row -> (Integer) row[0]))
                .toList();
    }

    private static Link linkOf(Object[] row) {
        return StoredEvent.link((String) row[1], (byte[]) row[2]);
    }

    public Optional<Link> link(UUID estateId, int seq) {
        return StoredEvent.<StoredEvent>find("estateId = ?1 and seq = ?2", estateId, seq)
                .firstResultOptional()
                .map(StoredEvent::link);
    }
}
