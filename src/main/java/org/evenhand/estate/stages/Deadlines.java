package org.evenhand.estate.stages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.EstateChanges;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Phase;

/** Keeps count of the automatic reminders before a deadline, so that each is sent once. */
@ApplicationScoped
@Transactional
public class Deadlines {
    private static final List<Integer> DAYS_BEFORE = List.of(7, 1);

    private final Estates estates;
    private final EstateChanges changes;

    Deadlines(Estates estates, EstateChanges changes) {
        this.estates = estates;
        this.changes = changes;
    }

    /** The estates for which a reminder is due. */
    public List<UUID> due() {
        return estates.valuingWithDeadline().stream()
                .filter(estate -> remindersDue(estate) > estate.remindersSent())
                .map(Estate::id)
                .toList();
    }

    /** True if a reminder is due; it then counts as sent. The caller holds the estate's lock. */
    @Transactional(Transactional.TxType.MANDATORY)
    public boolean takeReminder(Estate estate) {
        int due = remindersDue(estate);
        if (estate.phase() != Phase.VALUING || due <= estate.remindersSent()) {
            return false;
        }
        changes.setRemindersSent(estate, due);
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
