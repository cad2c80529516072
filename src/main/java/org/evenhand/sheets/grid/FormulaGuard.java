package org.evenhand.sheets.grid;

import java.util.regex.Pattern;

/** The leading apostrophe that stops a spreadsheet from running a CSV field as a formula. */
public final class FormulaGuard {
    /** Text that already starts with apostrophes gets one more, so that removing one always restores it. */
    private static final Pattern NEEDS_GUARD = Pattern.compile("'*+[\\p{Z}\\p{C}]*+[-=+@－＝＋＠]");

    private FormulaGuard() {}

    public static String add(String text) {
        return NEEDS_GUARD.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String remove(String field) {
        return field.startsWith("'") && NEEDS_GUARD.matcher(field).lookingAt() ? field.substring(1) : field;
    }
}
