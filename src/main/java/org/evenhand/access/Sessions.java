package org.evenhand.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.platform.jobs.Chore;

/** Browser sessions. They live in the database, so any instance can serve any request. */
@ApplicationScoped
@Transactional
public class Sessions implements Chore {
    public static final Duration LIFE = Duration.ofDays(30);

    private final People people;
    private final Clock clock;

    Sessions(People people, Clock clock) {
        this.people = people;
        this.clock = clock;
    }

    /** @param token for the cookie */
    public record SignIn(Person holder, String token) {
        @Override
        public String toString() {
            return "SignIn";
        }
    }

    public SignIn start(Person person) {
        return new SignIn(person, StoredCredential.issue(StoredCredential.Use.SESSION, person, clock.instant()));
    }

    /** Names a session without letting anyone in. */
    public static String marker(String token) {
        return Tokens.hash(token);
    }

    public Optional<Person> marked(String marker) {
        return StoredCredential.withPerson(marker)
                .filter(session -> session.kind == StoredCredential.Use.SESSION)
                .filter(session -> session.createdAt.plus(LIFE).isAfter(clock.instant()))
                .flatMap(session -> session.holder(people));
    }

    /** Whether a session or a personal link that no longer works was that of a helper whose part has ended. */
    public boolean wasOfDismissedHelper(String marker) {
        return StoredCredential.<StoredCredential>findByIdOptional(marker)
                .filter(credential -> people.wasDismissed(credential.personId))
                .isPresent();
    }

    public void end(String token) {
        endMarked(marker(token));
    }

    public void endMarked(String marker) {
        StoredCredential.delete("hash = ?1 and kind = ?2", marker, StoredCredential.Use.SESSION);
        StoredCredential.delete("bundle = ?1 and kind = ?2", marker, StoredCredential.Use.COMPANION);
    }

    @Override
    public String name() {
        return "forget-sessions";
    }

    @Override
    public Duration every() {
        return Duration.ofDays(1);
    }

    @Override
    public void run() {
        StoredCredential.delete(
                "kind in ?1 and createdAt < ?2",
                List.of(StoredCredential.Use.SESSION, StoredCredential.Use.COMPANION),
                clock.instant().minus(LIFE));
    }
}
