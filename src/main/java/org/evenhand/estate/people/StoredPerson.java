package org.evenhand.estate.people;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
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
import org.evenhand.estate.Proxy;
import org.evenhand.estate.Role;
import org.evenhand.text.Faults;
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
    boolean appointed;
    boolean lists;

    /** No longer in the estate. Only {@link People#outsideMediators} finds them. */
    boolean dismissed;

    @Nullable
    UUID proxyId;

    /** People set it without the estate's lock, so it is written by itself, and never with the rest of the row. */
    @Column(updatable = false)
    String language = "";

    String proxyGround = "";
    boolean proxyAccepted;
    boolean onlyByProxy;

    /** In a further division: the seat in the earlier one whose holder may enter as this person. */
    @Nullable
    UUID earlierSeat;

    @Nullable
    Instant invitedAt;

    @Nullable
    Instant joinedAt;

    static List<StoredPerson> in(UUID estateId) {
        return list("estateId = ?1 and dismissed = false order by position", estateId);
    }

    static StoredPerson of(UUID estateId, UUID id) {
        return StoredPerson.<StoredPerson>findByIdOptional(id)
                .filter(person -> person.estateId.equals(estateId) && !person.dismissed)
                .orElseThrow(Gone::new);
    }

    /** Not yet stored. */
    static StoredPerson joining(UUID estateId, Role role, String typedName, String typedEmail) {
        StoredPerson person = new StoredPerson();
        person.estateId = estateId;
        person.role = role;
        person.position =
                in(estateId).stream().mapToInt(other -> other.position).max().orElse(0) + 1;
        person.describe(typedName, typedEmail);
        return person;
    }

    void describe(String typedName, String typedEmail) {
        Faults faults = new Faults();
        String checkedName = faults.name("name", typedName);
        String checkedEmail = faults.optionalEmail("email", typedEmail);
        People.requireUnusedName(estateId, id, checkedName, faults);
        faults.refuseIfAny();
        name = checkedName;
        email = checkedEmail;
    }

    /** Whoever held the seat reaches nothing from now on, and its next holder nothing of theirs. */
    void emptySeat() {
        reinvited |= joinedAt != null;
        seat = UUID.randomUUID();
        earlierSeat = null;
        ownEmail = "";
        joinedAt = null;
        invitedAt = null;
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
                language,
                reinvited,
                invitedAt != null,
                joinedAt != null,
                namedLater,
                appointed,
                lists,
                onlyByProxy,
                proxyId == null ? null : new Proxy(proxyId, proxyGround, proxyAccepted),
                null);
    }
}
