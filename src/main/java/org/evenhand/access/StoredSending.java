package org.evenhand.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "sent_form")
class StoredSending extends PanacheEntityBase {
    @Id
    String id;

    @Nullable
    UUID personId;

    String location;
    String maskedCookie;
    Instant sentAt;
}
