package org.evenhand.platform.mail;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.evenhand.platform.jobs.Job;
import org.jboss.logging.Logger;

/** Delivers one letter. Letters hold personal links, so none is kept once it is delivered or given up. */
@Singleton
class Delivery implements Job {
    static final String NAME = "deliver-mail";

    private static final Logger LOG = Logger.getLogger(Delivery.class);
    private static final Duration GIVE_UP_AFTER = Duration.ofDays(3);

    private final OutboxTable table;
    private final Smtp smtp;
    private final Clock clock;

    Delivery(OutboxTable table, Smtp smtp, Clock clock) {
        this.table = table;
        this.smtp = smtp;
        this.clock = clock;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void run(String id) {
        UUID letterId = UUID.fromString(id);
        table.find(letterId).ifPresent(waiting -> {
            try {
                smtp.deliver(waiting.letter());
                table.removeDelivered(letterId);
            } catch (NotDelivered e) {
                if (!e.permanent() && clock.instant().isBefore(waiting.since().plus(GIVE_UP_AFTER))) {
                    table.noteTrouble(letterId, MailTrouble.DELAYED);
                    throw e;
                }
                LOG.warnf("Gave up on a mail. %s", e.getMessage());
                table.noteTrouble(letterId, MailTrouble.REFUSED);
                table.remove(letterId);
            }
        });
    }
}
