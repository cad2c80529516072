package org.evenhand.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;

/** What a reader can get out of a page or a file, and the numbers in it. */
public final class Legible {
    /** Not the digits within an id, a token, a time or a stack trace. */
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.-])(?<!\\.java:)\\d++(\\.\\d++)?+(?![\\w-])");

    private Legible() {}

    public static String text(byte[] content) {
        String raw = new String(content, UTF_8);
        try {
            if (raw.startsWith("%PDF")) {
                try (var document = Loader.loadPDF(content)) {
                    return new PDFTextStripper().getText(document)
                            + document.getDocumentInformation().getTitle();
                }
            }
            return raw.startsWith("PK") ? unzipped(content) : raw;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Set<String> numbers(String text) {
        return NUMBER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private static String unzipped(byte[] content) throws IOException {
        StringBuilder parts = new StringBuilder();
        try (var zip = ZipFile.builder().setByteArray(content).get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                parts.append(
                        entry.getName().endsWith(".jpg")
                                ? ""
                                : text(zip.getInputStream(entry).readAllBytes()));
            }
        }
        return parts.toString();
    }
}
