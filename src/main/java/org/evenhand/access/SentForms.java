package org.evenhand.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import org.evenhand.estate.Person;
import org.evenhand.platform.jobs.Chore;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the forms that were acted on. A form is stored in the transaction of its change, so of two that arrive
 * together, on any instances, only one can commit.
 */
@ApplicationScoped
@Transactional
public class SentForms implements Chore {
    /** How long sending a form again also repeats its sign-in. Later, someone else may be at the computer. */
    private static final Duration DOUBLE_TAP = Duration.ofMinutes(5);

    /**
     * One sending of a form.
     *
     * @param secret what the page put into the form, which only that browser knows
     * @param digest of the secret, the form's address and all that it held
     */
    public record Sending(String secret, String digest) {
        String id() {
            return Tokens.hash("id " + digest);
        }

        /** Applied twice, it gives the token back. So the database holds no token, and the same form can have it again. */
        String masked(String token) {
            byte[] bytes = HexFormat.of().parseHex(token);
            byte[] mask = HexFormat.of().parseHex(Tokens.hash("mask " + digest));
            for (int at = 0; at < bytes.length; at++) {
                bytes[at] ^= mask[at];
            }
            return HexFormat.of().formatHex(bytes);
        }

        @Override
        public String toString() {
            return "Sending";
        }
    }

    /**
     * @param location where the answer led; empty if it was a page
     * @param signIn the session that the form started, while it may be given out again
     */
    public record FirstAnswer(String location, Optional<Sessions.SignIn> signIn) {}

    private final Sessions sessions;
    private final Clock clock;

    SentForms(Sessions sessions, Clock clock) {
        this.sessions = sessions;
        this.clock = clock;
    }

    public Optional<FirstAnswer> answerTo(Sending sending) {
        StoredSending stored = StoredSending.findById(sending.id());
        if (stored == null) {
            return Optional.empty();
        }
        if (stored.maskedCookie.isEmpty()) {
            return Optional.of(new FirstAnswer(stored.location, Optional.empty()));
        }
        String token = sending.masked(stored.maskedCookie);
        Optional<Sessions.SignIn> signIn = sessions.marked(Sessions.marker(token))
                .filter(holder -> stored.sentAt.plus(DOUBLE_TAP).isAfter(clock.instant()))
                .map(holder -> new Sessions.SignIn(holder, token));
        if (signIn.isEmpty() && !stored.location.isEmpty()) {
            // The form did nothing but sign in, so whether it may do that now is for its route to say.
            StoredSending.delete("id", stored.id);
            return Optional.empty();
        }
        return Optional.of(new FirstAnswer(stored.location, signIn));
    }

    /**
     * Waits for a twin that is under way. A form that is sent with other answers forgets where its earlier ones led,
     * so that going back to those is a change again.
     *
     * @param sender null outside any estate
     * @return false if the twin came first, and the caller must undo its own work
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public boolean remember(Sending sending, @Nullable Person sender, FirstAnswer answer) {
        Person owner = sender != null
                ? sender
                : answer.signIn().map(Sessions.SignIn::holder).orElse(null);
        EntityManager database = StoredSending.getEntityManager();
        database.flush();
        return database.createNativeQuery("""
                        with earlier as (delete from sent_form where form = ?2 and id <> ?1 and location <> '')
                        insert into sent_form (id, form, person_id, location, masked_cookie, sent_at)
                        values (?1, ?2, cast(nullif(?3, '') as uuid), ?4, ?5, ?6) on conflict do nothing""")
                        .setParameter(1, sending.id())
                        .setParameter(2, Tokens.hash(sending.secret()))
                        .setParameter(3, owner == null ? "" : owner.id().toString())
                        .setParameter(4, answer.location())
                        .setParameter(
                                5,
                                answer.signIn()
                                        .map(signIn -> sending.masked(signIn.token()))
                                        .orElse(""))
                        .setParameter(6, clock.instant())
                        .executeUpdate()
                > 0;
    }

    @Override
    public String name() {
        return "forget-sent-forms";
    }

    @Override
    public Duration every() {
        return Duration.ofDays(1);
    }

    /** A browser sends a form again by itself only if the answer was a page, so those last as long as their person. */
    @Override
    public void run() {
        StoredSending.delete(
                "sentAt < ?1 and (location <> '' or personId is null)",
                clock.instant().minus(Sessions.LIFE));
    }
}
