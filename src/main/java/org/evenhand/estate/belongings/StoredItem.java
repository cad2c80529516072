package org.evenhand.estate.belongings;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.evenhand.estate.Gone;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "item")
class StoredItem extends PanacheEntityBase {
    @Id
    UUID id;

    UUID estateId;
    int position;
    String name;
    String description;
    String room;

    @Nullable
    Long appraisal;

    String setName;

    @Nullable
    UUID bequestTo;

    boolean heldBack;
    String reason;

    @Nullable
    Instant handedOverAt;

    static List<StoredItem> in(UUID estateId) {
        return list("estateId = ?1 order by position", estateId);
    }

    static StoredItem of(UUID estateId, UUID id) {
        return StoredItem.<StoredItem>findByIdOptional(id)
                .filter(item -> item.estateId.equals(estateId))
                .orElseThrow(Gone::new);
    }

    void adopt(Item item) {
        id = item.id();
        name = item.name();
        description = item.description();
        room = item.room();
        appraisal = item.appraisal();
        setName = item.set();
        bequestTo = item.bequestTo();
        heldBack = item.heldBack();
        reason = item.reason();
    }

    Item snapshot() {
        return new Item(id, name, description, room, appraisal, setName, bequestTo, heldBack, reason);
    }
}
