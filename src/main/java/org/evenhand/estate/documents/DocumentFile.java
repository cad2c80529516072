package org.evenhand.estate.documents;

import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import org.evenhand.text.Refusal;

/**
 * An uploaded document. It is kept byte for byte and never opened here, so only its first bytes are looked at.
 *
 * @param ending that its file name is given
 */
public record DocumentFile(String ending, byte[] content) {
    public static final int MOST_MEGABYTES = 20;

    /** By ending, how such a file starts, in hex. */
    private static final Map<String, String> STARTS =
            Map.of("pdf", "255044462d", "jpg", "ffd8ff", "png", "89504e470d0a1a0a");

    /** Some scanners write a few bytes before a PDF's header, and readers allow that. */
    private static final Pattern LATE_PDF_HEADER = Pattern.compile("^(efbbbf|00|09|0a|0d|20)+(?=255044462d)");

    private static final int BYTES_LOOKED_AT = 256;

    /** @throws Refusal if it is too large, or of another kind */
    public static DocumentFile read(byte[] content) {
        if (content.length > MOST_MEGABYTES << 20) {
            throw new Refusal("document_too_large", MOST_MEGABYTES);
        }
        String start = LATE_PDF_HEADER
                .matcher(HexFormat.of().formatHex(content, 0, Math.min(content.length, BYTES_LOOKED_AT)))
                .replaceFirst("");
        return STARTS.entrySet().stream()
                .filter(kind -> start.startsWith(kind.getValue()))
                .map(kind -> new DocumentFile(kind.getKey(), content))
                .findFirst()
                .orElseThrow(() -> new Refusal("document_kind"));
    }
}
