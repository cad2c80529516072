package org.evenhand.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Seats;
import org.evenhand.estate.stages.EstateEnding;

/** When an estate is deleted, its people's links and invitations go on to its further division, to which they led. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class InheritedLinks {
    private final People people;
    private final Seats seats;

    InheritedLinks(People people, Seats seats) {
        this.people = people;
        this.seats = seats;
    }

    /** A session cannot go on, since its cookie is sent only to the estate that it was made for. */
    void passOn(@Observes EstateEnding ending) {
        for (Person person : people.all(ending.estateId())) {
            people.inFurtherDivision(person).ifPresent(further -> {
                StoredCredential.update(
                        "personId = ?1, seat = ?2 where personId = ?3 and seat = ?4 and kind = ?5",
                        further.id(),
                        further.seat(),
                        person.id(),
                        person.seat(),
                        person.joined() ? StoredCredential.Use.RETURN_LINK : StoredCredential.Use.INVITATION);
                seats.succeed(person, further);
            });
        }
    }
}
