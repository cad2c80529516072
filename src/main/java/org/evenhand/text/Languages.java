package org.evenhand.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** The languages that there is a file for in {@code languages}. */
public final class Languages {
    /** A jar's folder cannot be listed, so every language is asked for by its code. Only tests add to it. */
    static final List<Language> ALL =
            new CopyOnWriteArrayList<>(Stream.concat(
                            Stream.of(Language.ENGLISH),
                            Stream.of(Locale.getISOLanguages())
                                    .filter(code -> !code.equals(Language.ENGLISH.code()))
                                    .flatMap(code -> TextFiles.read(code)
                                            .map(texts -> Language.ENGLISH.translated(new Locale(code), texts))
                                            .stream()))
                    .toList());

    private static final int LONGEST_HEADER = 500;

    private Languages() {}

    /** English comes first. */
    public static List<Language> all() {
        return List.copyOf(ALL);
    }

    /** @param tag such as "es", or "es-MX" for that country's way of writing numbers */
    public static Optional<Language> find(String tag) {
        Locale asked = Locale.forLanguageTag(tag);
        return ALL.stream()
                .filter(language -> language.code().equals(asked.getLanguage()))
                .findFirst()
                .map(language -> language.inCountry(asked.getCountry()));
    }

    /** Those that a browser asks for, the most wanted first. A header that cannot be read asks for none. */
    public static List<Language> accepted(String acceptLanguage) {
        return tagsIn(acceptLanguage).stream()
                .flatMap(tag -> find(tag).stream())
                .toList();
    }

    /** The first that a browser names with any language, such as "MX". */
    public static Optional<String> countryIn(String acceptLanguage) {
        return tagsIn(acceptLanguage).stream()
                .map(tag -> Locale.forLanguageTag(tag).getCountry())
                .filter(Language.COUNTRIES::contains)
                .findFirst();
    }

    private static List<String> tagsIn(String acceptLanguage) {
        if (acceptLanguage.isBlank() || acceptLanguage.length() > LONGEST_HEADER) {
            return List.of();
        }
        try {
            return Locale.LanguageRange.parse(acceptLanguage).stream()
                    .filter(range -> range.getWeight() > 0)
                    .map(Locale.LanguageRange::getRange)
                    .toList();
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            return List.of();
        }
    }
}
