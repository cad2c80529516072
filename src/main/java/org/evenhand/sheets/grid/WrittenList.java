package org.evenhand.sheets.grid;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A list as people write it by hand: rooms as headings, and a price at the end of a line. */
final class WrittenList {
    private static final Pattern PRICE =
            Pattern.compile("(?:\\h[-–—]|[,:])?\\h\\(?(\\p{Sc}\\h?\\d[\\d.,]{0,20}|\\d[\\d.,]{0,20}\\h?\\p{Sc})\\)?$");

    private WrittenList() {}

    /** The same list with tabs and a header; or as it was, if it has tabs already or neither headings nor prices. */
    static String asColumns(String text) {
        if (text.contains("\t")
                || text.lines()
                        .map(String::strip)
                        .noneMatch(line ->
                                line.endsWith(":") || PRICE.matcher(line).find())) {
            return text;
        }
        StringBuilder columns = new StringBuilder("Item\tRoom\tValue\n");
        String room = "";
        Iterator<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).iterator();
        while (lines.hasNext()) {
            String line = PastedLines.NUMBERING
                    .matcher(PastedLines.BULLET.matcher(lines.next()).replaceFirst(""))
                    .replaceFirst("");
            if (line.endsWith(":")) {
                room = line.substring(0, line.length() - 1);
                continue;
            }
            Matcher price = PRICE.matcher(line);
            List<String> cells = price.find()
                    ? List.of(line.substring(0, price.start()), room, price.group(1))
                    : List.of(line, room);
            columns.append(String.join("\t", cells)).append('\n');
            // The room is repeated on every row, so a short text could grow without bound.
            SizeLimits.checkSize(columns.length());
        }
        return columns.toString();
    }
}
