package org.evenhand.sheets.grid;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A list as people write it by hand: rooms as headings, and a price at the end of a line. */
final class WrittenList {
    private static final int LONGEST_PRICE = 80;
    private static final String NUMBER = "\\d(?:[\\d.,'’]|\\h(?=\\d{3}\\b)){0,20}";
    private static final String UNIT = "(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|dollars|euros?|pounds)";
    private static final String UP_TO = "\\h?(?:[-–—~]|to)\\h?";
    private static final String BARE = "\\d[\\d.,'’]{0,20}";
    private static final Pattern PRICE = Pattern.compile("(?:\\h[-–—]|[,:])?\\h\\(?("
            + UNIT + "\\h?" + NUMBER + "(?:" + UP_TO + UNIT + "?\\h?" + NUMBER + ")?"
            + "|(?:" + BARE + "\\h?" + UNIT + UP_TO + "|" + BARE + "(?:[-–—~]|\\hto\\h))?"
            + "(?:\\d{1,3}\\h(?=\\d{3}\\b))?" + BARE + "\\h?" + UNIT + ")\\)?$");

    private WrittenList() {}

    /** Whether the lines have no columns, but bullets, headings or prices. */
    static boolean isOne(List<String> lines) {
        return lines.stream().noneMatch(line -> unmarked(line).contains("\t") || line.matches("\".*\""))
                && lines.stream()
                        .anyMatch(line ->
                                hasHeadingOrPrice(line) || !unmarked(line).equals(line.stripTrailing()));
    }

    static String withoutPrice(String line) {
        Matcher price = priceIn(line.strip());
        return price.find() ? line.strip().substring(0, price.start()) : line;
    }

    /** The same list with tabs and a header; or as it was, if it has tabs already or neither headings nor prices. */
    static String asColumns(String text) {
        if (text.lines().anyMatch(line -> unmarked(line).contains("\t"))
                || text.lines().noneMatch(WrittenList::hasHeadingOrPrice)) {
            return text;
        }
        StringBuilder columns = new StringBuilder("Item\tRoom\tValue\n");
        String room = "";
        Iterator<String> lines = text.lines().filter(line -> !line.isBlank()).iterator();
        while (lines.hasNext()) {
            String line = unmarked(lines.next()).strip();
            if (line.endsWith(":")) {
                room = line.substring(0, line.length() - 1);
                continue;
            }
            Matcher price = priceIn(line);
            List<String> cells = price.find()
                    ? List.of(line.substring(0, price.start()), room, price.group(1))
                    : List.of(line, room);
            columns.append(String.join("\t", cells)).append('\n');
            // The room is repeated on every row, so a short text could grow without bound.
            SizeLimits.checkSize(columns.length());
        }
        return columns.toString();
    }

    private static boolean hasHeadingOrPrice(String line) {
        return line.strip().endsWith(":") || priceIn(line.strip()).find();
    }

    private static Matcher priceIn(String line) {
        return PRICE.matcher(line).region(Math.max(0, line.length() - LONGEST_PRICE), line.length());
    }

    /** Word puts a tab after a bullet or a number, and that tab starts no column. */
    private static String unmarked(String line) {
        String indented = line.stripLeading();
        String rest = PastedLines.NUMBERING
                .matcher(PastedLines.BULLET.matcher(indented).replaceFirst(""))
                .replaceFirst("");
        return (rest.equals(indented) ? line : rest).stripTrailing();
    }
}
