package org.evenhand.outcome.result;

import java.time.LocalDate;
import java.util.Optional;
import org.evenhand.estate.Estate;
import org.evenhand.record.third.leftovers.Requests;

/**
 * The time for asking for leftovers, and for objecting. Asking ends first, so that nobody can ask too late for an objection.
 *
 * @param lastDay for objecting, in the estate's time zone
 */
public record AskingPeriod(LocalDate lastDay, LocalDate today) {
    public static final int DAYS_ONLY_FOR_OBJECTING = 2;
    private static final int USUAL_DAYS = 7;

    /** Empty if no day is set. */
    public static Optional<AskingPeriod> of(Estate estate, Requests requests) {
        return Optional.of(requests.day())
                .filter(day -> !day.isEmpty())
                .map(day -> new AskingPeriod(LocalDate.parse(day), estate.today()));
    }

    /** The one in which a request made today would fall. Where nothing is waiting, a period that is too far gone starts afresh. */
    public static AskingPeriod forNewRequest(Estate estate, Requests requests) {
        return of(estate, requests)
                .filter(period -> period.takesRequests() || !requests.standing().isEmpty())
                .orElseGet(() -> new AskingPeriod(estate.today().plusDays(USUAL_DAYS), estate.today()));
    }

    public LocalDate lastDayForAsking() {
        return lastDay.minusDays(DAYS_ONLY_FOR_OBJECTING);
    }

    public boolean takesRequests() {
        return !today.isAfter(lastDayForAsking());
    }

    public boolean isOver() {
        return today.isAfter(lastDay);
    }
}
