package org.evenhand.estate;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.UUID;
import org.evenhand.text.Language;
import org.evenhand.text.Sum;
import org.jspecify.annotations.Nullable;

/**
 * An estate, as last read.
 *
 * @param round counts how often valuation has been opened
 * @param rule the number of the rule of division under which the last round was opened
 * @param piecesRoundedDown whether it became final while the pieces of a quantity could add up to less than the whole
 * @param language that in which the agreement counts
 * @param today in the estate's time zone
 */
public record Estate(
        UUID id,
        Rules rules,
        Phase phase,
        int round,
        int rule,
        boolean piecesRoundedDown,
        String fingerprint,
        long ratingUnit,
        String deceased,
        Language language,
        @Nullable LocalDate deadline,
        int remindersSent,
        boolean sample,
        boolean heirsMayAdd,
        Instant createdAt,
        @Nullable Instant deleteAt,
        Hosting hosting,
        LocalDate today) {
    public String name() {
        return rules.name();
    }

    public ZoneId zone() {
        return ZoneId.of(rules.zone());
    }

    /** A deadline lasts to the end of its day in the estate's time zone. */
    public boolean deadlineAhead() {
        return deadline != null && !today().isAfter(deadline);
    }

    /** Whether this person may add things and photos, once the list is open to that. */
    public boolean takesThingsFrom(Person person) {
        return person.mayList() || (heirsMayAdd && person.role().inherits());
    }

    public boolean everOpened() {
        return round > 0;
    }

    public ZonedDateTime local(Instant time) {
        return time.atZone(zone());
    }

    public Amounts amounts() {
        return Amounts.in(rules.currency());
    }

    public Sum money(long amount) {
        return amounts().sum(amount);
    }
}
