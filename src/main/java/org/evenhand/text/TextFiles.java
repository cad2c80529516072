package org.evenhand.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;

/** Reads the files in {@code languages}. */
final class TextFiles {
    private TextFiles() {}

    /** @param name without its ending */
    static Optional<Map<String, String>> read(String name) {
        try (InputStream in = TextFiles.class.getResourceAsStream("/languages/" + name + ".properties")) {
            if (in == null) {
                return Optional.empty();
            }
            Properties texts = new Properties();
            texts.load(new InputStreamReader(in, UTF_8));
            return Optional.of(texts.stringPropertyNames().stream()
                    .collect(Collectors.toUnmodifiableMap(key -> key, texts::getProperty)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Map<String, String> englishOnly(String name) {
        return read("english-only/" + name).orElseThrow();
    }

    /** Where both have a text, the upper one counts. */
    static Map<String, String> overlaid(Map<String, String> lower, Map<String, String> upper) {
        Map<String, String> both = new HashMap<>(lower);
        both.putAll(upper);
        return Map.copyOf(both);
    }
}
