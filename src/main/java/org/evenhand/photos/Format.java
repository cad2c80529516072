package org.evenhand.photos;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.evenhand.text.Refusal;

/** The kinds of picture that can be read. A file's first bytes decide, never its name. */
enum Format {
    JPEG("\u00FF\u00D8"),
    PNG("\u0089PNG"),
    GIF("GIF8"),
    WEBP("(?s)RIFF.{4}WEBP");

    private static final int SIGNATURE_BYTES = 48;
    /** AVIF and HEIC share a container format, and an AVIF may say what it is only in its list of further brands. */
    private static final Pattern AVIF = Pattern.compile("(?s).{4}ftyp(.{4})*?avi[fs]");

    private static final Pattern HEIC = Pattern.compile("(?s).{4}ftyp(hei[cxms]|hev[cx]|mif1|msf1)");

    private final String signature;

    Format(String signature) {
        this.signature = signature;
    }

    static Format of(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        for (Format format : values()) {
            if (Pattern.compile(format.signature).matcher(start).lookingAt()) {
                return format;
            }
        }
        if (AVIF.matcher(start).lookingAt()) {
            throw new Refusal("photo_is_avif");
        }
        throw new Refusal(HEIC.matcher(start).lookingAt() ? "photo_is_heic" : "photo_unreadable");
    }

    String readerName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
