package org.evenhand.estate.stages;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "draw_secret")
class StoredDrawSecret extends PanacheEntityBase {
    @Id
    UUID estateId;

    String secret;
}
