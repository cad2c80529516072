package org.evenhand.record;

import java.util.List;
import java.util.UUID;
import org.evenhand.record.json.StrictJson;
import org.jspecify.annotations.Nullable;

/** A record of version 1; {@link Envelope} is one of any version. The family record has no openings; the auditor's record has. */
public record RecordFile(
        String format,
        int version,
        String kind,
        UUID estate,
        String head,
        List<Link> events,
        @Nullable Openings openings) {
    public static final int MAX_BYTES = StrictJson.MAX_BYTES;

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

    public byte[] json() {
        return Canonical.pretty(this);
    }
}
