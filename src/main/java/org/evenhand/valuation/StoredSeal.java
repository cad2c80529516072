package org.evenhand.valuation;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.rule.SealContent;
import org.evenhand.record.Canonical;
import org.evenhand.record.second.StatedLimits;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "seal")
class StoredSeal extends PanacheEntityBase {
    @Id
    UUID id = UUID.randomUUID();

    UUID estateId;
    UUID heirId;
    int round;
    UUID seat;

    @Nullable
    UUID auditorSeat;

    String fingerprint;
    String salt;
    long[] points;
    int[] spare;

    /** Null under a rule that has none. */
    byte @Nullable [] limits;

    String commitment;
    Instant sealedAt;
    long draftRevision;

    UUID @Nullable [] favourites;

    /** The seals that count. Back at the list, none does. */
    static List<StoredSeal> in(Estate estate) {
        return estate.phase() == Phase.LISTING
                ? List.of()
                : list("estateId = ?1 and round = ?2", estate.id(), estate.round());
    }

    static Optional<StoredSeal> of(Estate estate, Person heir) {
        return estate.phase() == Phase.LISTING
                ? Optional.empty()
                : StoredSeal.<StoredSeal>find("heirId = ?1 and round = ?2", heir.id(), estate.round())
                        .firstResultOptional();
    }

    /** The heir's seal, unless it was made by an earlier holder of their seat. */
    static Optional<StoredSeal> own(Estate estate, Person heir) {
        return of(estate, heir).filter(seal -> seal.seat.equals(heir.seat()));
    }

    Wishes wishes() {
        return new Wishes(
                Arrays.stream(points).boxed().toList(),
                Arrays.stream(spare).boxed().toList(),
                limits == null ? StatedLimits.NONE : Canonical.read(limits, StatedLimits.class));
    }

    SealContent content() {
        Wishes wishes = wishes();
        return new SealContent(heirId, fingerprint, salt, wishes.values(), wishes.spare(), wishes.limits());
    }
}
