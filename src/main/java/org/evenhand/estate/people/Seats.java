package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Objects;
import java.util.UUID;
import org.evenhand.estate.Person;

/** Who holds each person's invitation. For the access feature, which holds the estate's lock and logs the act. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Seats {
    private final Clock clock;

    Seats(Clock clock) {
        this.clock = clock;
    }

    /** Empties the seat for a new invitation. */
    public Person vacate(Person person) {
        StoredPerson stored = StoredPerson.of(person.estateId(), person.id());
        stored.reinvited |= stored.joinedAt != null;
        stored.seat = UUID.randomUUID();
        stored.earlierSeat = null;
        stored.ownEmail = "";
        stored.joinedAt = null;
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
        StoredPerson stored = StoredPerson.of(person.estateId(), person.id());
        stored.joinedAt = Objects.requireNonNullElse(stored.joinedAt, clock.instant());
        stored.ownEmail = ownEmail;
        return stored.snapshot();
    }
}
