package org.evenhand.platform.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Map;
import java.util.UUID;
import org.evenhand.platform.jobs.Jobs;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Queues mail in the caller's transaction, so that it goes out exactly when the act it reports is kept. */
@ApplicationScoped
public class Outbox {
    private static final Logger LOG = Logger.getLogger(Outbox.class);

    private final Smtp smtp;
    private final OutboxTable table;
    private final Jobs jobs;
    private final Clock clock;

    Outbox(Smtp smtp, OutboxTable table, Jobs jobs, Clock clock) {
        this.smtp = smtp;
        this.table = table;
        this.jobs = jobs;
        this.clock = clock;
    }

    public boolean configured() {
        return smtp.configured();
    }

    /** Does nothing without SMTP. A recipient that is no address is skipped: it must not undo the caller's act. */
    @Transactional
    public void send(UUID estateId, String to, String subject, String plainText) {
        send(estateId, to, subject, plainText, null);
    }

    /** @param about what {@link #troubles} is to call this letter, should it not go out */
    @Transactional
    public void send(UUID estateId, String to, String subject, String plainText, @Nullable UUID about) {
        if (configured()) {
            Letter.of(to, subject, plainText)
                    .map(letter -> table.add(estateId, letter, about))
                    .ifPresentOrElse(
                            id -> jobs.schedule(Delivery.NAME, id.toString(), clock.instant()),
                            () -> LOG.warnf(
                                    "A mail of estate %s was not sent: its recipient is no address.", estateId));
        }
    }

    /** By what each letter is about. One that was delivered, or has not been tried yet, is not among them. */
    public Map<UUID, MailTrouble> troubles(UUID estateId) {
        return table.troubles(estateId);
    }

    /** Forgets the estate's mail that has not gone out yet. */
    @Transactional
    public void discard(UUID estateId) {
        table.removeAllOf(estateId);
    }
}
