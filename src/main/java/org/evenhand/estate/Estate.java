package org.evenhand.estate;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An estate, as last read. {@code round} counts how often valuation has been opened; {@code today} is in its time zone. */
public record Estate(
        UUID id,
        Rules rules,
        Phase phase,
        int round,
        String fingerprint,
        long ratingUnit,
        @Nullable LocalDate deadline,
        int remindersSent,
        boolean sample,
        Instant createdAt,
        @Nullable Instant deleteAt,
        LocalDate today) {
    private static final List<Integer> RATING_STEPS = List.of(0, 1, 3, 10, 30);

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

    /** The numbers behind the one-tap ratings, from "not for me" up. */
    public List<Long> ratings() {
        return RATING_STEPS.stream().map(step -> step * ratingUnit).toList();
    }

    public boolean everOpened() {
        return round > 0;
    }

    public String longDate(LocalDate date) {
        return DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH).format(date);
    }

    public String longTime(Instant time) {
        return DateTimeFormatter.ofPattern("d MMMM yyyy, HH:mm z", Locale.ENGLISH)
                .format(time.atZone(zone()));
    }

    public String money(long hundredths) {
        NumberFormat format = NumberFormat.getCurrencyInstance(Locale.US);
        format.setCurrency(Currency.getInstance(rules.currency()));
        format.setMinimumFractionDigits(hundredths % 100 == 0 ? 0 : 2);
        return format.format(BigDecimal.valueOf(hundredths, 2));
    }
}
