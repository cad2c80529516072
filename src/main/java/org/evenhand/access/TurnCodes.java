package org.evenhand.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;

/**
 * On a shared computer, people sign in by typing a short code. A personal link would stay in the browser's history. A code
 * has 60 bits, and guesses count as wrong links.
 */
@ApplicationScoped
@Transactional
public class TurnCodes {
    /** Without I, L, O and U, which handwriting confuses with 1, 0 and V. */
    private static final String SIGNS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private static final int LENGTH = 12;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Estates estates;
    private final People people;
    private final Sessions sessions;
    private final Clock clock;

    TurnCodes(Estates estates, People people, Sessions sessions, Clock clock) {
        this.estates = estates;
        this.people = people;
        this.sessions = sessions;
        this.clock = clock;
    }

    /** In groups of four. It ends their earlier code, and ends itself whenever their links do. */
    public String issue(Person holder) {
        estates.lockFor(holder);
        StoredCredential.delete("personId = ?1 and kind = ?2", holder.id(), StoredCredential.Use.TURN_CODE);
        String code = RANDOM.ints(LENGTH, 0, SIGNS.length())
                .mapToObj(at -> SIGNS.substring(at, at + 1))
                .collect(Collectors.joining());
        return StoredCredential.issue(StoredCredential.Use.TURN_CODE, holder, clock.instant(), code)
                .replaceAll("(.{4})(?=.)", "$1 ");
    }

    public Optional<Person> holder(String typed) {
        String code = typed.toUpperCase(Locale.ROOT)
                .replaceAll("[^A-Z0-9]", "")
                .replace('O', '0')
                .replaceAll("[IL]", "1")
                .replace('U', 'V');
        return StoredCredential.of(StoredCredential.Use.TURN_CODE, code).flatMap(stored -> stored.holder(people));
    }

    /** Under the estate's lock, so that a code which is being ended cannot start a session that outlives it. */
    public Optional<Sessions.SignIn> startSession(String typed) {
        return holder(typed)
                .flatMap(unlocked -> estates.lock(unlocked.estateId()))
                .flatMap(locked -> holder(typed))
                .map(sessions::start);
    }
}
