package org.evenhand.record;

import com.fasterxml.jackson.databind.JsonNode;

/** An event and the hash claimed for it. The event stays a tree, so that all of what was given is hashed. */
public record Link(String hash, JsonNode event) {
    /** Whether the hash is that of the event. */
    public boolean intact() {
        return event.isObject()
                && Shape.hashable(event)
                && Canonical.hash(event).equals(hash);
    }
}
