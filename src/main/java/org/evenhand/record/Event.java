package org.evenhand.record;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.UUID;
import java.util.function.Function;
import org.evenhand.record.json.Shape;
import org.evenhand.record.third.frame.Preamble;
import org.jspecify.annotations.Nullable;

/**
 * One act, as it is hashed.
 *
 * @param prev the hash of the event before it
 * @param preamble null in an event of version 1 or 2, which states nothing about itself
 */
public record Event(
        UUID estate,
        int seq,
        String prev,
        String at,
        Actor actor,
        String kind,
        JsonNode data,
        @Nullable Preamble preamble) {
    public static final String NO_PREVIOUS = "0".repeat(64);

    public record Actor(@Nullable UUID id, String name, String role) {
        public static final Actor SYSTEM = new Actor(null, "Evenhand", "system");
    }

    private record EarlyShape(UUID estate, int seq, String prev, String at, Actor actor, String kind, JsonNode data) {}

    private record ThirdShape(
            int version,
            UUID estate,
            int seq,
            String prev,
            String at,
            Actor actor,
            @Nullable Actor through,
            String kind,
            boolean mustUnderstand,
            JsonNode data) {}

    /** An event of version 1 or 2. */
    public Event(UUID estate, int seq, String prev, String at, Actor actor, String kind, JsonNode data) {
        this(estate, seq, prev, at, actor, kind, data, null);
    }

    /** @throws Mismatch unless it has exactly the members of an event of one version */
    static Event read(JsonNode json, int place) {
        Function<String, RuntimeException> fault = path -> new Mismatch("verify_event_unreadable", place);
        if (!json.has("version")) {
            EarlyShape early = Shape.read(json, EarlyShape.class, "$", fault);
            return new Event(early.estate, early.seq, early.prev, early.at, early.actor, early.kind, early.data);
        }
        ThirdShape third = Shape.read(json, ThirdShape.class, "$", fault);
        Mismatch.unless(third.version == Preamble.VERSION, "verify_event_unreadable", place);
        return new Event(
                third.estate,
                third.seq,
                third.prev,
                third.at,
                third.actor,
                third.kind,
                third.data,
                new Preamble(third.version, third.mustUnderstand, third.through));
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Event fromJson(JsonNode json) {
        return read(json, json.path("seq").asInt());
    }

    @JsonValue
    Object asJson() {
        return preamble == null
                ? new EarlyShape(estate, seq, prev, at, actor, kind, data)
                : new ThirdShape(
                        preamble.version(),
                        estate,
                        seq,
                        prev,
                        at,
                        actor,
                        preamble.through(),
                        kind,
                        preamble.mustUnderstand(),
                        data);
    }
}
