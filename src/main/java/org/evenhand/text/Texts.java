package org.evenhand.text;

import java.util.Map;

/** The English texts. Everything that the product says to people is in the files of {@code languages}. */
public final class Texts {
    /** What every language translates. */
    static final Map<String, String> OF_PAGES = TextFiles.read("en").orElseThrow();

    static final Map<String, String> PATTERNS = TextFiles.overlaid(TextFiles.englishOnly("commands"), OF_PAGES);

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
