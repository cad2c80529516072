package org.evenhand.valuation;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import jakarta.persistence.TypedQuery;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;

@Entity
@Table(name = "draft_entry")
@IdClass(StoredDraftEntry.Key.class)
class StoredDraftEntry extends PanacheEntityBase {
    record Key(UUID seat, UUID lotId) implements Serializable {}

    @Id
    UUID seat;

    @Id
    UUID lotId;

    UUID heirId;
    String typed;
    long revision;
    String writer;

    long turn;
    String rivals;

    /** Entries are written by one statement and read as plain records, so that no entity is ever out of date. */
    static List<DraftEntry> of(Person heir) {
        return select(heir, "").getResultList();
    }

    static List<DraftEntry> about(Person heir, Collection<UUID> questions) {
        return select(heir, " and array_contains(?2, lotId)")
                .setParameter(2, questions.toArray(UUID[]::new))
                .getResultList();
    }

    static Optional<DraftEntry> latest(Person heir) {
        return select(heir, " order by revision desc").setMaxResults(1).getResultList().stream()
                .findFirst();
    }

    private static TypedQuery<DraftEntry> select(Person heir, String more) {
        NotAllowed.unless(heir.role().inherits());
        return getEntityManager()
                .createQuery(
                        "select lotId, typed, revision, writer, turn, rivals from StoredDraftEntry where seat = ?1"
                                + more,
                        DraftEntry.class)
                .setParameter(1, heir.seat());
    }

    /**
     * One statement, however many entries. The caller holds the heir's lock, so the revision is a new one.
     *
     * @return the revision that they all now have; 0 if there are none
     */
    static long write(Person heir, List<DraftEntry> entries) {
        if (entries.isEmpty()) {
            return 0;
        }
        Function<Function<DraftEntry, Object>, String[]> column =
                part -> entries.stream().map(part).map(Object::toString).toArray(String[]::new);
        Object revision = getEntityManager()
                .createNativeQuery("""
                        with written as (
                            insert into draft_entry (seat, heir_id, revision, lot_id, typed, writer, turn, rivals)
                            select ?1, ?2, (select coalesce(max(revision), 0) + 1 from draft_entry where seat = ?1), *
                            from unnest(cast(?3 as uuid[]), cast(?4 as text[]), cast(?5 as text[]),
                                cast(?6 as bigint[]), cast(?7 as text[]))
                            on conflict (seat, lot_id) do update
                            set typed = excluded.typed, revision = excluded.revision, writer = excluded.writer,
                                turn = excluded.turn, rivals = excluded.rivals
                            returning revision)
                        select max(revision) from written""")
                .setParameter(1, heir.seat())
                .setParameter(2, heir.id())
                .setParameter(3, column.apply(DraftEntry::question))
                .setParameter(4, column.apply(DraftEntry::typed))
                .setParameter(5, column.apply(DraftEntry::writer))
                .setParameter(6, column.apply(DraftEntry::turn))
                .setParameter(7, column.apply(DraftEntry::rivalsText))
                .getSingleResult();
        return ((Number) revision).longValue();
    }
}
