package org.evenhand.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.text.Refusal;

/**
 * One link that opens all the estates which someone organises. An estate is put on it from inside, by its holder, and comes
 * off whenever their other links there end.
 */
@ApplicationScoped
@Transactional
public class Keyrings {
    private final Estates estates;
    private final People people;
    private final Sessions sessions;
    private final Clock clock;

    Keyrings(Estates estates, People people, Sessions sessions, Clock clock) {
        this.estates = estates;
        this.people = people;
        this.sessions = sessions;
        this.clock = clock;
    }

    public static boolean canCarry(Person person) {
        return person.mayList() && person.through() == null;
    }

    /** Empty for a token that is unknown or replaced. */
    public List<Person> holders(String token) {
        return token.isEmpty()
                ? List.of()
                : StoredCredential.heldBy(Tokens.hash(token), StoredCredential.Use.KEYRING, people).stream()
                        .filter(Keyrings::canCarry)
                        .toList();
    }

    public void add(String token, Person person) {
        estates.lockFor(person);
        NotAllowed.unless(canCarry(person));
        StoredCredential.addTo(Tokens.hash(token), StoredCredential.Use.KEYRING, person, clock.instant());
    }

    /** Under the estate's lock, so that a link which is being ended cannot start a session that outlives it. */
    public Optional<Sessions.SignIn> enter(String token, String personId) {
        Supplier<Optional<Person>> chosen = () -> holders(token).stream()
                .filter(holder -> holder.id().toString().equals(personId))
                .findFirst();
        return chosen.get()
                .flatMap(unlocked -> estates.lock(unlocked.estateId()))
                .flatMap(locked -> chosen.get())
                .map(sessions::start);
    }

    /**
     * Also signs their other devices out of these estates, since the old link may have let one of them in.
     *
     * @param keptMarkers the sessions of the browser that asks
     */
    public void replace(String token, String successor, List<String> keptMarkers) {
        holders(token).stream().map(Person::estateId).sorted().forEach(estates::lock);
        List<UUID> held = holders(token).stream().map(Person::id).toList();
        if (held.isEmpty()) {
            throw new Refusal("keyring_gone");
        }
        StoredCredential.update("bundle = ?1 where bundle = ?2", Tokens.hash(successor), Tokens.hash(token));
        StoredCredential.delete(
                "personId in ?1 and kind in ?2 and hash not in ?3 and bundle not in ?3",
                held,
                List.of(StoredCredential.Use.SESSION, StoredCredential.Use.COMPANION),
                Stream.concat(keptMarkers.stream(), Stream.of("none")).toList());
    }

    /** The same for the same form, so that a double tap does not leave the browser with the link that has ended. */
    public static String successorOf(String token, String formSecret) {
        return formSecret.isEmpty()
                ? Tokens.random()
                : Tokens.hash(token + formSecret).substring(0, token.length());
    }
}
