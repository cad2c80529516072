package org.evenhand.estate.people;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Person;
import org.evenhand.estate.Role;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "person")
class StoredPerson extends PanacheEntityBase {
    @Id
    UUID id = UUID.randomUUID();

    UUID estateId;
    int position;
    String name;

    @Enumerated(EnumType.STRING)
    Role role;

    String share = "";
    String email = "";
    String ownEmail = "";
    UUID seat = UUID.randomUUID();
    boolean reinvited;
    boolean namedLater;

    /** In a further division: the seat in the earlier one whose holder may enter as this person. */
    @Nullable
    UUID earlierSeat;

    @Nullable
    Instant invitedAt;

    @Nullable
    Instant joinedAt;

    static List<StoredPerson> in(UUID estateId) {
        return list("estateId = ?1 order by position", estateId);
    }

    static StoredPerson of(UUID estateId, UUID id) {
        return StoredPerson.<StoredPerson>findByIdOptional(id)
                .filter(person -> person.estateId.equals(estateId))
                .orElseThrow(Gone::new);
    }

    Person snapshot() {
        return new Person(
                id,
                estateId,
                seat,
                name,
                role,
                share,
                email,
                ownEmail,
                reinvited,
                invitedAt != null,
                joinedAt != null,
                namedLater);
    }
}
