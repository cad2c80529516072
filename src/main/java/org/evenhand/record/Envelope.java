package org.evenhand.record;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.evenhand.record.json.Shape;
import org.evenhand.record.json.StrictJson;
import org.evenhand.record.second.SecondVersion;
import org.evenhand.record.third.frame.Preamble;
import org.jspecify.annotations.Nullable;

/**
 * A record of any version, with openings whose shape depends on the rule that the estate ended under. It has the version
 * that its events state. If they state none, it has the lowest that describes them all, so that the release which began
 * an estate can check it for as long as it uses nothing newer.
 */
public record Envelope(
        String format,
        int version,
        String kind,
        UUID estate,
        String head,
        List<Link> events,
        @Nullable JsonNode openings) {
    private static final String FORMAT = "evenhand-record";

    /** @param openings null for the family record */
    public static Envelope of(UUID estate, List<Link> events, @Nullable Object openings) {
        return new Envelope(
                FORMAT,
                versionFor(events),
                kindWith(openings != null),
                estate,
                events.get(events.size() - 1).hash(),
                events,
                openings == null ? null : Canonical.tree(openings));
    }

    private static int versionFor(List<Link> events) {
        if (any(events, event -> event.has("version"))) {
            return Preamble.VERSION;
        }
        return any(events, SecondVersion::isNeededFor) ? 2 : 1;
    }

    private static boolean any(List<Link> events, Predicate<JsonNode> test) {
        return events.stream().map(Link::event).anyMatch(test);
    }

    private static String kindWith(boolean openings) {
        return openings ? "auditor" : "family";
    }

    /** @throws Mismatch if this is no whole record of a known version */
    static Envelope parse(byte[] json) {
        try {
            JsonNode tree = StrictJson.MAPPER.readTree(json);
            Mismatch.unless(FORMAT.equals(tree.path("format").textValue()), "verify_not_a_record");
            int version = tree.path("version").intValue();
            if (version > Preamble.VERSION) {
                throw Mismatch.tooNew("verify_newer_version", version, Preamble.VERSION);
            }
            Mismatch.unless(version >= 1, "verify_version", Preamble.VERSION);
            Envelope file = Shape.read(tree, Envelope.class, "$", path -> new Mismatch("verify_shape", path));
            Mismatch.unless(kindWith(file.opened().isPresent()).equals(file.kind), "verify_kind");
            return file;
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            throw place == null
                    ? new Mismatch("verify_not_a_record")
                    : new Mismatch("verify_json", place.getLineNr(), place.getColumnNr());
        } catch (IOException e) {
            throw new Mismatch("verify_not_a_record");
        }
    }

    void requireFittingVersion() {
        int fitting = versionFor(events);
        Mismatch.unless(
                version == fitting || (version == 2 && fitting == 1 && any(events, SecondVersion::mayBeClaimedFor)),
                "verify_version_unfit",
                version,
                fitting);
    }

    Optional<JsonNode> opened() {
        return Optional.ofNullable(openings).filter(json -> !json.isNull());
    }

    public byte[] json() {
        return Canonical.pretty(this);
    }
}
