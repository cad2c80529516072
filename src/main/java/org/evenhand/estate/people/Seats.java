package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Objects;
import java.util.UUID;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;

/** Who holds each person's invitation. For the access feature, which holds the estate's lock and logs the act. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Seats {
    private final Clock clock;

    private final ProxyEndings proxyEndings;

    Seats(Clock clock, ProxyEndings proxyEndings) {
        this.proxyEndings = proxyEndings;
        this.clock = clock;
    }

    /** Empties the seat for a new invitation. Its next holder acts for nobody, and nobody acts for them. */
    public Person vacate(Person person) {
        if (person.joined() || person.proxy() != null) {
            proxyEndings.endAllAround(person);
        }
        StoredPerson stored = StoredPerson.of(person.estateId(), person.id());
        stored.emptySeat();
        stored.invitedAt = clock.instant();
        return stored.snapshot();
    }

    /** From now on, no link of an earlier division leads to this person. */
    public void cutFromEarlier(Person person) {
        StoredPerson.of(person.estateId(), person.id()).earlierSeat = null;
    }

    /** The person in the further division takes the place of the one whose estate is being deleted. */
    public void succeed(Person leaving, Person further) {
        StoredPerson earlier = StoredPerson.of(leaving.estateId(), leaving.id());
        StoredPerson later = StoredPerson.of(further.estateId(), further.id());
        UUID seatBeforeBoth = earlier.earlierSeat;
        earlier.earlierSeat = null;
        // No two people may name the same earlier seat, even for a moment.
        StoredPerson.flush();
        later.earlierSeat = seatBeforeBoth;
        if (later.joinedAt == null) {
            later.invitedAt = earlier.invitedAt;
            later.ownEmail = earlier.ownEmail;
        }
    }

    public Person take(Person person, String ownEmail) {
        NotAllowed.unless(person.through() == null);
        StoredPerson stored = StoredPerson.of(person.estateId(), person.id());
        stored.joinedAt = Objects.requireNonNullElse(stored.joinedAt, clock.instant());
        stored.ownEmail = ownEmail;
        stored.onlyByProxy = false;
        return stored.snapshot();
    }
}
