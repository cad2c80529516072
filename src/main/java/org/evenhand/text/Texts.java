package org.evenhand.text;

import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The English texts. Everything that the product says to people is in one of the files {@code texts*.properties}. */
public final class Texts {
    /** A key that is in two files fails here. */
    static final Map<String, String> PATTERNS = Stream.of(
                    "texts", "texts-files", "texts-listing", "texts-clearing", "texts-hosting", "texts-everyone")
            .map(name -> ResourceBundle.getBundle(name, Locale.ROOT))
            .flatMap(bundle -> bundle.keySet().stream().map(key -> Map.entry(key, bundle.getString(key))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private Texts() {}

    public static boolean has(String key) {
        return PATTERNS.containsKey(key);
    }

    /** The text under {@code key}, with its places filled. The result is plain text, never HTML. */
    @InEnglish
    public static String get(String key, Object... arguments) {
        return Language.ENGLISH.say(key, arguments);
    }
}
