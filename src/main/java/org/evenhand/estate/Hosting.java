package org.evenhand.estate;

import java.util.List;
import java.util.UUID;

/**
 * Who could read an estate's database, as its mediator has stated it, and which other heirs have seen another's answers.
 *
 * @param people those in the estate who run the server or can reach it
 * @param other whoever else runs it; may be empty
 * @param awaited the heirs among the people who have yet to seal in this round. No other heir can answer until then.
 * @param acting the heirs who act, or have acted, for another heir
 * @param actingAwaited those of them who have no seal in the last round. They cannot act for anyone until they have.
 * @param linkAddresses what the links that were handed out start with
 */
public record Hosting(
        List<UUID> people,
        String other,
        List<UUID> awaited,
        List<UUID> acting,
        List<UUID> actingAwaited,
        List<String> linkAddresses) {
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
        return sealsOnce(heir) && !isAwaited(heir);
    }

    /** Whether they seal once, and after a reopening answer only for what is new. */
    public boolean sealsOnce(Person heir) {
        return includes(heir) || acting.contains(heir.id());
    }

    /** Whether they seal once, and have yet to in this round. */
    public boolean isAwaited(Person heir) {
        return (includes(heir) ? awaited : actingAwaited).contains(heir.id());
    }
}
