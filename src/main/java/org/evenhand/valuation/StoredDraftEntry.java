package org.evenhand.valuation;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.util.List;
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

    static List<StoredDraftEntry> of(Person heir) {
        NotAllowed.unless(heir.role().inherits());
        return list("seat", heir.seat());
    }
}
