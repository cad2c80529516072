package org.evenhand.estate;

import java.time.Clock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;

/** Keeps count of the automatic reminders before a deadline, so that each is sent once. */
@ApplicationScoped
@Transactional
public class Deadlines {
    private static final List<Integer> DAYS_BEFORE = List.of(7, 1);

    private final Clock clock;

    Deadlines(Clock clock) {
        this.clock = clock;
    }

    /** The estates for which a reminder is due. */
    public List<UUID> due() {
        return StoredEstate.<StoredEstate>list(
                        "phase = ?1 and deadline is not null and remindersSent < ?2", Phase.VALUING, DAYS_BEFORE.size())
                .stream()
                .filter(estate -> remindersDue(estate.snapshot(clock)) > estate.remindersSent)
                .map(estate -> estate.id)
                .toList();
    }

    /** True if a reminder is due; it then counts as sent. The caller holds the estate's lock. */
    @Transactional(Transactional.TxType.MANDATORY)
    public boolean takeReminder(Estate estate) {
        StoredEstate stored = StoredEstate.of(estate.id());
        int due = remindersDue(estate);
        if (estate.phase() != Phase.VALUING || due <= stored.remindersSent) {
            return false;
        }
        stored.remindersSent = due;
        return true;
    }

    private static int remindersDue(Estate estate) {
        LocalDate deadline = estate.deadline();
        if (deadline == null || !estate.deadlineAhead()) {
            return 0;
        }
        long daysLeft = ChronoUnit.DAYS.between(estate.today(), deadline);
        return (int) DAYS_BEFORE.stream().filter(days -> daysLeft <= days).count();
    }
}
