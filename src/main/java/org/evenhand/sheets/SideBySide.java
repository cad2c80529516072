package org.evenhand.sheets;

import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;

/** Splits a sheet that holds several lists next to each other. */
final class SideBySide {
    private SideBySide() {}

    /** Each list as a sheet that is empty outside its own columns; the sheet itself if it has one list. */
    static List<Sheet> lists(Sheet sheet, int headerRow) {
        List<Integer> starts =
                sheet.header(headerRow).map(header -> starts(sheet, header)).orElse(List.of());
        if (starts.size() < 2) {
            return List.of(sheet);
        }
        return IntStream.range(0, starts.size())
                .mapToObj(at -> sheet.only(
                        at == 0 ? 0 : starts.get(at), at + 1 < starts.size() ? starts.get(at + 1) : Integer.MAX_VALUE))
                .toList();
    }

    /** A list starts where the first two headings come again, or after a gap if it has headings of the same kind. */
    private static List<Integer> starts(Sheet sheet, SheetRow header) {
        int first = header.filledColumns().min().orElseThrow();
        List<Integer> repeats = header.filledColumns()
                .filter(column -> same(header, column, first) && same(header, column + 1, first + 1))
                .boxed()
                .toList();
        if (repeats.size() > 1) {
            return repeats;
        }
        List<Integer> afterGaps = header.filledColumns()
                .filter(column -> column == first
                        || sheet.rowsBelow(header.index() - 1).stream()
                                .allMatch(row -> row.cell(column - 1).isBlank()))
                .boxed()
                .toList();
        List<Integer> names = Heading.NAME.columnsIn(header);
        boolean eachIsAList = afterGaps.stream()
                .allMatch(start -> Rooms.isRoom(header.cell(start).text())
                        || IntStream.iterate(
                                                start,
                                                column -> !header.cell(column).isBlank(),
                                                column -> column + 1)
                                        .anyMatch(names::contains)
                                && !header.cell(start + 1).isBlank());
        return eachIsAList ? afterGaps : List.of();
    }

    private static boolean same(SheetRow header, int column, int other) {
        return header.cell(column).line().equalsIgnoreCase(header.cell(other).line());
    }
}
