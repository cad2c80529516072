package org.evenhand.text;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks up what the product says to people. Every such text is in one of the files {@code texts*.properties}. */
public final class Texts {
    /** A key that is in two files fails here. */
    static final Map<String, String> PATTERNS = Stream.of("texts", "texts-files", "texts-listing")
            .map(name -> ResourceBundle.getBundle(name, Locale.ROOT))
            .flatMap(bundle -> bundle.keySet().stream().map(key -> Map.entry(key, bundle.getString(key))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private Texts() {}

    public static boolean has(String key) {
        return PATTERNS.containsKey(key);
    }

    /** The text under {@code key}, with {@link MessageFormat} places filled. The result is plain text, never HTML. */
    public static String get(String key, Object... arguments) {
        String pattern = PATTERNS.get(key);
        if (pattern == null) {
            throw new MissingResourceException("There is no text " + key + ".", "texts", key);
        }
        return arguments.length == 0 ? pattern : new MessageFormat(pattern, Locale.ENGLISH).format(arguments);
    }
}
