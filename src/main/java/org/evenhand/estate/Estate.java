package org.evenhand.estate;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An estate, as last read.
 *
 * @param round counts how often valuation has been opened
 * @param underFirstRule whether the present round was opened by the first release, and so ends under its rule
 * @param piecesRoundedDown whether it became final while the pieces of a quantity could add up to less than the whole
 * @param today in the estate's time zone
 */
public record Estate(
        UUID id,
        Rules rules,
        Phase phase,
        int round,
        boolean underFirstRule,
        boolean piecesRoundedDown,
        String fingerprint,
        long ratingUnit,
        String deceased,
        @Nullable LocalDate deadline,
        int remindersSent,
        boolean sample,
        Instant createdAt,
        @Nullable Instant deleteAt,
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

    public boolean everOpened() {
        return round > 0;
    }

    /** Without a settlement nobody pays, and the first rule knows no limits. */
    public boolean takesPayLimits() {
        return rules.settlement() && !underFirstRule;
    }

    public String longDate(LocalDate date) {
        return DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH).format(date);
    }

    public String longTime(Instant time) {
        return DateTimeFormatter.ofPattern("d MMMM yyyy, HH:mm z", Locale.ENGLISH)
                .format(time.atZone(zone()));
    }

    public Amounts amounts() {
        return Amounts.in(rules.currency());
    }

    public String money(long amount) {
        return amounts().shown(amount);
    }
}
