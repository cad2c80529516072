package org.evenhand.record;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A record of any version, with openings whose shape depends on the rule that the estate ended under. It has the lowest
 * version that describes all of its events, so the first release can still check an estate that has used nothing newer.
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
    private static final int NEWEST_VERSION = 2;
    private static final Set<Kind> SECOND_VERSIONS_KINDS = Set.of(
            Kind.ITEM_MENDED, Kind.ITEM_ASKED, Kind.ITEM_ANSWERED, Kind.FURTHER_STARTED, Kind.ESTATE_DECEASED_NAMED);
    private static final List<JsonPointer> SECOND_VERSIONS_MEMBERS = Stream.of(
                    "/rule", "/after/quantity", "/before/quantity", "/items/0/quantity", "/after/money")
            .map(member -> JsonPointer.compile("/data" + member))
            .toList();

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
        return events.stream().map(Link::event).anyMatch(Envelope::needsSecondVersion) ? 2 : 1;
    }

    private static boolean needsSecondVersion(JsonNode event) {
        return Kind.ofCode(event.path("kind").asText())
                        .filter(SECOND_VERSIONS_KINDS::contains)
                        .isPresent()
                || SECOND_VERSIONS_MEMBERS.stream()
                        .anyMatch(member -> !event.at(member).isMissingNode());
    }

    private static String kindWith(boolean openings) {
        return openings ? "auditor" : "family";
    }

    /** @throws Mismatch if this is no whole record of a known version */
    static Envelope parse(byte[] json) {
        try {
            JsonNode tree = Canonical.JSON.readTree(json);
            Mismatch.unless(FORMAT.equals(tree.path("format").textValue()), "verify_not_a_record");
            int version = tree.path("version").intValue();
            Mismatch.unless(version >= 1 && version <= NEWEST_VERSION, "verify_version", NEWEST_VERSION);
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
        Mismatch.unless(version == versionFor(events), "verify_version_unfit", version, versionFor(events));
    }

    Optional<JsonNode> opened() {
        return Optional.ofNullable(openings).filter(json -> !json.isNull());
    }

    static <T> T readOpenings(JsonNode json, Class<T> type) {
        return Shape.read(json, type, "$.openings", path -> new Mismatch("verify_shape", path));
    }

    public byte[] json() {
        return Canonical.pretty(this);
    }
}
