package org.evenhand.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;

@Entity
@Table(name = "credential")
class StoredCredential extends PanacheEntityBase {
    enum Use {
        INVITATION,
        RETURN_LINK,
        TURN_CODE,
        SESSION
    }

    @Id
    String hash;

    @Enumerated(EnumType.STRING)
    Use kind;

    UUID personId;
    UUID seat;
    Instant createdAt;

    /** A link that was mailed in place of a lost one, until it is first used. */
    boolean replacesLost;

    /** The token, which exists nowhere else from now on. */
    static String issue(Use kind, Person person, Instant now) {
        return issue(kind, person, now, Tokens.random());
    }

    static String issue(Use kind, Person person, Instant now, String token) {
        StoredCredential credential = new StoredCredential();
        credential.hash = Tokens.hash(token);
        credential.kind = kind;
        credential.personId = person.id();
        credential.seat = person.seat();
        credential.createdAt = now;
        credential.persist();
        return token;
    }

    static Optional<StoredCredential> of(Use kind, String token) {
        return StoredCredential.<StoredCredential>findByIdOptional(Tokens.hash(token))
                .filter(credential -> credential.kind == kind);
    }

    /** Every request starts here, so its person comes with the same query. */
    static Optional<StoredCredential> withPerson(String hash) {
        return getEntityManager()
                .createQuery(
                        "select c, p from StoredCredential c, StoredPerson p where c.hash = ?1 and p.id = c.personId",
                        Object[].class)
                .setParameter(1, hash)
                .getResultList()
                .stream()
                .findFirst()
                .map(row -> (StoredCredential) row[0]);
    }

    /** Asks the database, whatever this transaction has read before it took the estate's lock. */
    static boolean stillExists(Use kind, String token) {
        return count("hash = ?1 and kind = ?2", Tokens.hash(token), kind) > 0;
    }

    /** Its person, unless their seat has since been given to someone else. */
    Optional<Person> holder(People people) {
        return people.find(personId).filter(person -> person.seat().equals(seat));
    }
}
