package org.evenhand.estate.uploads;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "kept_photo")
class StoredKeptPhoto extends PanacheEntityBase {
    @Id
    UUID id = UUID.randomUUID();

    UUID estateId;
    byte[] picture;
    byte[] thumbnail;
    Instant createdAt;
}
