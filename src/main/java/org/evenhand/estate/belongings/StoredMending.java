package org.evenhand.estate.belongings;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.evenhand.record.SecondFacts;

@Entity
@Table(name = "mending")
class StoredMending extends PanacheEntityBase {
    @Id
    UUID id = UUID.randomUUID();

    UUID estateId;
    UUID itemId;
    int round;
    int seq;
    Instant madeAt;
    boolean afterSeal;
    String nameBefore;
    String descriptionBefore;
    String roomBefore;
    int photosAdded;

    Mending snapshot() {
        return new Mending(
                itemId,
                madeAt,
                afterSeal,
                new SecondFacts.Wording(nameBefore, descriptionBefore, roomBefore),
                photosAdded);
    }
}
