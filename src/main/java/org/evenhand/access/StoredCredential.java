package org.evenhand.access;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;

@Entity
@Table(name = "credential")
class StoredCredential extends PanacheEntityBase {
    enum Use {
        INVITATION,
        RETURN_LINK,
        TURN_CODE,
        SESSION,
        /** A further person whom one browser's session holds. */
        COMPANION,
        /** One estate on the link that carries an organiser's estates. */
        KEYRING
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

    /** The hash of the session or keyring of which this is a part. Such a row has no token of its own. */
    String bundle = "";

    /** In a session, the {@link Presence#key} of whoever's turn it is. Empty while there has only been one person. */
    String turn = "";

    /** Adding someone again replaces their row, which may be of an earlier seat. */
    static void addTo(String bundle, Use kind, Person person, Instant now) {
        delete("bundle = ?1 and personId = ?2", bundle, person.id());
        issue(kind, person, now, Tokens.random(), bundle);
    }

    static List<Person> heldBy(String bundle, Use kind, People people) {
        return StoredCredential.<StoredCredential>list("bundle = ?1 and kind = ?2 order by createdAt", bundle, kind)
                .stream()
                .flatMap(part -> part.holder(people).stream())
                .toList();
    }

    /** The token, which exists nowhere else from now on. */
    static String issue(Use kind, Person person, Instant now) {
        return issue(kind, person, now, Tokens.random());
    }

    static String issue(Use kind, Person person, Instant now, String token) {
        return issue(kind, person, now, token, "");
    }

    private static String issue(Use kind, Person person, Instant now, String token, String bundle) {
        // A proxy must not get a way in as the heir, which would outlast their standing and hide their name.
        NotAllowed.unless(person.through() == null);
        StoredCredential credential = new StoredCredential();
        credential.hash = Tokens.hash(token);
        credential.kind = kind;
        credential.personId = person.id();
        credential.seat = person.seat();
        credential.createdAt = now;
        credential.bundle = bundle;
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
