package org.evenhand.text;

import java.text.Bidi;
import java.util.regex.Pattern;

/**
 * A name that is written from right to left would take a neighbouring name or number with it. Invisible marks prevent that
 * in plain text too, such as a mail.
 */
public final class ReadingOrder {
    private static final String LEFT_TO_RIGHT_MARK = "\u200E";
    private static final String RIGHT_TO_LEFT = "[\\p{IsHebrew}\\p{IsArabic}]";
    private static final Pattern BEFORE_A_NUMBER = Pattern.compile(RIGHT_TO_LEFT + "\\p{M}*+(?=[^\\p{L}\\d]*+\\d)");
    private static final Pattern RIGHT_TO_LEFT_LETTER = Pattern.compile(RIGHT_TO_LEFT);

    private ReadingOrder() {}

    /** For a text that goes into a sentence. */
    static String ofInserted(String text) {
        return hasRightToLeft(text) ? LEFT_TO_RIGHT_MARK + text + LEFT_TO_RIGHT_MARK : text;
    }

    /** For someone's own sentence. If most of it runs from left to right, a number after such a name stays after it. */
    public static String ofTyped(String text) {
        if (!hasRightToLeft(text) || text.contains(LEFT_TO_RIGHT_MARK)) {
            return text;
        }
        long letters = text.codePoints().filter(Character::isLetter).count();
        return 2 * RIGHT_TO_LEFT_LETTER.matcher(text).results().count() < letters
                ? BEFORE_A_NUMBER.matcher(text).replaceAll("$0" + LEFT_TO_RIGHT_MARK)
                : text;
    }

    private static boolean hasRightToLeft(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }
}
