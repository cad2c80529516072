package org.evenhand.platform.mail;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.evenhand.text.Language;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** Puts a letter into its reader's language, whoever caused it, and queues it. */
@ApplicationScoped
public class LetterWriter {
    private final Outbox outbox;

    LetterWriter(Outbox outbox) {
        this.outbox = outbox;
    }

    public record Recipient(String address, Language language) {}

    /** @param about as {@link Outbox#send(UUID, String, String, String, UUID)} takes it */
    public void send(UUID estateId, Recipient to, Message subject, List<Message> paragraphs, @Nullable UUID about) {
        Language language = to.language();
        outbox.send(
                estateId,
                to.address(),
                language.say(subject),
                language.say(Message.paragraphs(paragraphs)) + "\n",
                about);
    }
}
