package org.evenhand.record;

import com.fasterxml.jackson.databind.JsonNode;
import org.evenhand.record.json.Shape;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.frame.FactTypes;

/** An event and the hash claimed for it. The event stays a tree, so that all of what was given is hashed. */
public record Link(String hash, JsonNode event) {
    /** Whether the event says that it is of this kind. */
    public boolean is(Class<? extends Fact> kind) {
        return event.path("kind").asText().equals(FactTypes.codeOf(kind));
    }

    /** Whether the hash is that of the event. */
    public boolean intact() {
        return event.isObject()
                && Shape.hashable(event)
                && Canonical.hash(event).equals(hash);
    }
}
