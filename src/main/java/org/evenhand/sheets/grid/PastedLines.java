package org.evenhand.sheets.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a list pasted from a letter, a note or a spreadsheet. */
final class PastedLines {
    static final Pattern BULLET =
            Pattern.compile("^ *+(?:[•◦▪●○■‣➢✓☐·\\uF0B7\\uF0A7]\\h*|[-*–] +|[-*–o§]\\t(?=[^\\t]*$))");
    static final Pattern NUMBERING = Pattern.compile("^ *+\\d{1,4}[.)]\\h+");

    private PastedLines() {}

    static Grid read(String pasted) {
        String text = WrittenList.asColumns(pasted);
        // One line that starts with "2. " may be a name. Only when all do is it a numbered list.
        boolean numbered = text.lines()
                .allMatch(line -> line.isBlank() || NUMBERING.matcher(line).find());
        Pattern marker = numbered ? NUMBERING : BULLET;
        SizeLimits limits = new SizeLimits();
        List<SheetRow> rows = new ArrayList<>();
        Iterator<String> lines = text.lines().iterator();
        for (int next = 0; lines.hasNext(); next++) {
            int index = next;
            String line = lines.next();
            if (line.isBlank()) {
                continue;
            }
            String[] fields = marker.matcher(line).replaceFirst("").split("\t", SizeLimits.MAX_COLUMNS + 1);
            limits.admit(
                            index,
                            Arrays.stream(fields)
                                    .map(field -> limits.text(index, field))
                                    .toList())
                    .ifPresent(rows::add);
        }
        return Grid.unnamed(rows, Grid.Source.PASTED);
    }
}
