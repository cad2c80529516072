package org.evenhand.sheets.markup;

import java.util.regex.Pattern;

/**
 * Carries which letters are struck out within the text itself, from a file's reader to the cell. Its two marks are
 * characters that Unicode keeps free for a program's own use.
 */
public final class Strikes {
    private static final char STRUCK = '\uFDD0';
    private static final char STANDING = '\uFDD1';

    /** How plain text strikes out: between tildes, or with a stroke laid over each letter. */
    private static final Pattern TYPED = Pattern.compile("~~([^~\\n]{1,500}+)~~|(.)[\\u0335\\u0336]");

    /** A text without its marks. */
    public record Parted(String whole, String standing) {
        public boolean anyStruck() {
            return !whole.equals(standing) && !whole.replaceAll("\\s", "").equals(standing.replaceAll("\\s", ""));
        }
    }

    private Strikes() {}

    /** A piece of text in its own style, whatever stands before it. */
    public static String run(String text, boolean struck) {
        // The text may yet be cut into lines and cells.
        return struck ? STRUCK + text.replaceAll("[\\n\\t]", "$0" + STRUCK) + STANDING : STANDING + text;
    }

    /** The text of a cell that is struck out as a whole, apart from the pieces that have a style of their own. */
    public static String struckUnlessStyled(String text) {
        return STRUCK + text;
    }

    /** Marks only what is struck out, for text in which nothing inherits a style. */
    public static String markedIf(boolean struck, String text) {
        return struck ? run(text, true) : text;
    }

    public static Parted part(String marked) {
        if (marked.chars().noneMatch(c -> c == STRUCK || c == STANDING || c == '~' || c == '\u0335' || c == '\u0336')) {
            return new Parted(marked, marked);
        }
        String text = TYPED.matcher(marked).replaceAll(STRUCK + "$1$2" + STANDING);
        StringBuilder whole = new StringBuilder();
        StringBuilder standing = new StringBuilder();
        boolean struck = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == STRUCK || c == STANDING) {
                struck = c == STRUCK;
            } else {
                whole.append(c);
                if (!struck) {
                    standing.append(c);
                }
            }
        }
        return new Parted(whole.toString(), standing.toString());
    }
}
