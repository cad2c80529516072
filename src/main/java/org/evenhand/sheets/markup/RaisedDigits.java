package org.evenhand.sheets.markup;

/** Keeps a footnote's number or raised cents from running into the figure before them, as 350 and ² would into 3502. */
final class RaisedDigits {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private RaisedDigits() {}

    static String in(String text) {
        StringBuilder raised = new StringBuilder();
        text.chars().forEach(c -> raised.append(c >= '0' && c <= '9' ? RAISED.charAt(c - '0') : (char) c));
        return raised.toString();
    }
}
