package org.evenhand.record;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One act, as it is hashed. {@code prev} is the hash of the event before it. */
public record Event(UUID estate, int seq, String prev, String at, Actor actor, String kind, JsonNode data) {
    public static final String NO_PREVIOUS = "0".repeat(64);

    public record Actor(@Nullable UUID id, String name, String role) {
        public static final Actor SYSTEM = new Actor(null, "Evenhand", "system");
    }
}
