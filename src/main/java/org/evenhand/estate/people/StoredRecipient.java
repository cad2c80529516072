package org.evenhand.estate.people;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Receiver;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "recipient")
class StoredRecipient extends PanacheEntityBase {
    @Id
    UUID id = UUID.randomUUID();

    UUID estateId;
    int position;
    String name;

    @Nullable
    String linkHash;

    static List<StoredRecipient> in(UUID estateId) {
        return list("estateId = ?1 order by position", estateId);
    }

    static StoredRecipient of(UUID estateId, UUID id) {
        return StoredRecipient.<StoredRecipient>findByIdOptional(id)
                .filter(found -> found.estateId.equals(estateId))
                .orElseThrow(Gone::new);
    }

    Receiver snapshot() {
        return new Receiver(id, name);
    }
}
