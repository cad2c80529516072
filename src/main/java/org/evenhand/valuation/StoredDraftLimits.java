package org.evenhand.valuation;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.record.Canonical;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "draft_limits")
class StoredDraftLimits extends PanacheEntityBase {
    @Id
    UUID seat;

    UUID heirId;
    byte[] groups = Canonical.bytes(List.of());

    @Nullable
    Long mostToPay;

    boolean fromAppraisals;

    /** Not yet stored if the heir has none. */
    static StoredDraftLimits of(Person heir) {
        NotAllowed.unless(heir.role().inherits());
        return StoredDraftLimits.<StoredDraftLimits>findByIdOptional(heir.seat())
                .orElseGet(() -> {
                    StoredDraftLimits none = new StoredDraftLimits();
                    none.seat = heir.seat();
                    none.heirId = heir.id();
                    return none;
                });
    }

    List<DraftGroup> groups() {
        return List.of(Canonical.read(groups, DraftGroup[].class));
    }
}
