package org.evenhand.sheets.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the files in {@code list-words}, one for each language. The English one explains their syntax. */
public final class Vocabulary {
    /** A letter or digit of a script that puts spaces between its words. */
    private static final String SPACED = "[\\p{L}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー]]";

    /** Matches, without taking a character, anywhere but in the middle of a word. */
    public static final String EDGE = "(?:(?<!" + SPACED + ")|(?!" + SPACED + "))";

    private static final String CURRENCY = "currency.";
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Map<String, List<String>> ENTRIES = read();

    private Vocabulary() {}

    public static String unaccented(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    }

    /** By word, in lower case, the codes of the currencies that it can stand for. */
    public static Map<String, Set<String>> currencyWords() {
        Map<String, Set<String>> codes = new HashMap<>();
        ENTRIES.forEach((key, words) -> {
            if (key.startsWith(CURRENCY)) {
                List<String> named = List.of(key.substring(CURRENCY.length()).split("\\.", -1));
                words.forEach(word ->
                        codes.computeIfAbsent(word, any -> new HashSet<>()).addAll(named));
            }
        });
        return codes;
    }

    /** Those of any language that are not for currencies. */
    static Set<String> keys() {
        return ENTRIES.keySet().stream()
                .filter(key -> !key.startsWith(CURRENCY))
                .collect(Collectors.toSet());
    }

    /** The entries of every language as regular expressions, in lower case and with their accents. */
    static List<String> expressions(String key) {
        return ENTRIES.getOrDefault(key, List.of()).stream()
                .map(entry -> entry.replace("*", "\\p{L}*").replace(".", "\\.").replace("\\.\\.\\.", ".*"))
                .toList();
    }

    /** A jar's folder cannot be listed, so every language is asked for by its code. */
    private static Map<String, List<String>> read() {
        Map<String, List<String>> entries = new HashMap<>();
        for (String language : Locale.getISOLanguages()) {
            Properties words = new Properties();
            try (InputStream in = Vocabulary.class.getResourceAsStream("/list-words/" + language + ".properties")) {
                if (in != null) {
                    words.load(new InputStreamReader(in, UTF_8));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            for (String key : words.stringPropertyNames()) {
                Stream.of(words.getProperty(key).split(",", -1))
                        .map(entry -> entry.strip().toLowerCase(Locale.ROOT))
                        .filter(entry -> !entry.isEmpty())
                        .forEach(entries.computeIfAbsent(key, any -> new ArrayList<>())::add);
            }
        }
        return entries;
    }
}
