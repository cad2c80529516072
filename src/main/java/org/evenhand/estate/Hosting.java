package org.evenhand.estate;

import java.util.List;
import java.util.UUID;

/**
 * Who could read an estate's database, as its mediator has stated it.
 *
 * @param people those in the estate who run the server or can reach it
 * @param other whoever else runs it; may be empty
 * @param awaited the heirs among the people who have yet to seal in this round. No other heir can answer until then.
 * @param linkAddresses what the links that were handed out start with
 */
public record Hosting(List<UUID> people, String other, List<UUID> awaited, List<String> linkAddresses) {
    public boolean includes(Person person) {
        return people.contains(person.id());
    }

    public List<Person> heirsAmong(List<Person> everyone) {
        return everyone.stream()
                .filter(person -> includes(person) && person.role().inherits())
                .toList();
    }

    /** Whether it is not yet this heir's turn. */
    public boolean holdsUp(Person heir) {
        return heir.role().inherits() && !includes(heir) && !awaited.isEmpty();
    }

    /** Whether they have had their one turn in this round. */
    public boolean hasHadTurn(Person heir) {
        return includes(heir) && !awaited.contains(heir.id());
    }
}
