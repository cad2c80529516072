package org.evenhand.record;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The file that people download. The family record has no openings; the auditor's record has. */
public record RecordFile(
        String format,
        int version,
        String kind,
        UUID estate,
        String head,
        List<Link> events,
        @Nullable Openings openings) {
    public static final int MAX_BYTES = 256 << 20;

    private static final String FORMAT = "evenhand-record";
    private static final int VERSION = 1;

    public record Openings(List<SealedPoints> valuations, Evidence evidence) {}

    public static RecordFile of(UUID estate, List<Link> events, @Nullable Openings openings) {
        return new RecordFile(
                FORMAT,
                VERSION,
                kindWith(openings),
                estate,
                events.get(events.size() - 1).hash(),
                events,
                openings);
    }

    private static String kindWith(@Nullable Openings openings) {
        return openings == null ? "family" : "auditor";
    }

    /** @throws Mismatch if this is no whole record of a known version */
    static RecordFile parse(byte[] json) {
        try {
            JsonNode tree = Canonical.JSON.readTree(json);
            Mismatch.unless(FORMAT.equals(tree.path("format").textValue()), "verify_not_a_record");
            Mismatch.unless(tree.path("version").intValue() == VERSION, "verify_version", VERSION);
            RecordFile file = Shape.read(tree, RecordFile.class, path -> new Mismatch("verify_shape", path));
            Mismatch.unless(kindWith(file.openings).equals(file.kind), "verify_kind");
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

    public byte[] json() {
        try {
            return Canonical.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(this);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
