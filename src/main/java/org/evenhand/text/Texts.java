package org.evenhand.text;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** Looks up what the product says to people. Every such text is in {@code texts.properties}. */
public final class Texts {
    private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("texts", Locale.ROOT);

    private Texts() {}

    public static boolean has(String key) {
        return BUNDLE.containsKey(key);
    }

    /** The text under {@code key}, with {@link MessageFormat} places filled. The result is plain text, never HTML. */
    public static String get(String key, Object... arguments) {
        String pattern = BUNDLE.getString(key);
        return arguments.length == 0 ? pattern : new MessageFormat(pattern, Locale.ENGLISH).format(arguments);
    }
}
