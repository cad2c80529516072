package org.evenhand.valuation;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import jakarta.persistence.TypedQuery;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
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

    /** Entries are written by one statement and read as these, so that no entity is ever out of date. */
    record Row(UUID lotId, String typed, long revision, String writer) {
        @Override
        public String toString() {
            return "Row";
        }
    }

    static List<Row> of(Person heir) {
        return select(heir, "").getResultList();
    }

    static List<Row> since(Person heir, long revision) {
        return select(heir, " and revision > ?2").setParameter(2, revision).getResultList();
    }

    static Optional<Row> latest(Person heir) {
        return select(heir, " order by revision desc").setMaxResults(1).getResultList().stream()
                .findFirst();
    }

    private static TypedQuery<Row> select(Person heir, String more) {
        NotAllowed.unless(heir.role().inherits());
        return getEntityManager()
                .createQuery(
                        "select lotId, typed, revision, writer from StoredDraftEntry where seat = ?1" + more, Row.class)
                .setParameter(1, heir.seat());
    }
}
