package org.evenhand.estate.uploads;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

@Entity
@Table(name = "upload")
class StoredUpload extends PanacheEntityBase {
    @Id
    UUID id = UUID.randomUUID();

    UUID estateId;
    boolean pasted;
    byte[] content;
    Instant createdAt;
}
