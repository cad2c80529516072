package org.evenhand.estate;

import java.util.UUID;
import org.evenhand.audit.Author;
import org.evenhand.record.Event;

/** Someone who can be given things: an heir, or a recipient such as a grandchild or a charity. */
public record Receiver(UUID id, String name) {
    /** For a recipient, who acts through their link and never signs in. */
    public Author asRecipient() {
        return new Author(new Event.Actor(id, name, "recipient"), null);
    }
}
