package org.evenhand.outcome;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** Apart from its run, because it can be large and no page needs it. */
@Entity
@Table(name = "division_certificate")
class StoredCertificate extends PanacheEntityBase {
    @Id
    UUID runId;

    byte[] content;

    /** See {@link org.evenhand.estate.rule.Division#workings}. */
    byte[] workings;
}
