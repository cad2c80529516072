package org.evenhand.outcome;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "review_answer")
class StoredAnswer extends PanacheEntityBase {
    @Id
    UUID id = UUID.randomUUID();

    UUID runId;
    UUID heirId;
    boolean accepts;
    String comment;
    boolean beforeLastChange;
}
