package org.evenhand.sheets;

import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evenhand.sheets.cells.Notes;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The items on one sheet.
 *
 * @param columns each column's heading, or "Column A"
 * @param notes what was left out or guessed
 */
record SheetLines(List<Message> columns, List<ListReading.Line> lines, List<Message> notes) {
    private static final Pattern FOLDER = Pattern.compile("folder|location|room|container");
    private static final Pattern KIND_OF_ROW = Pattern.compile("(entry|record|row) (type|kind)");

    /** @param currency if it is known, amounts in another have a problem and the rest are rounded to its decimals */
    static SheetLines read(Sheet sheet, InventoryLayout layout, @Nullable Currency currency, Notes notes) {
        int width = sheet.width();
        if (layout.name() < 0) {
            throw new Refusal("layout_needs_name");
        }
        if (IntStream.of(layout.name(), layout.description(), layout.room(), layout.value())
                .anyMatch(column -> column >= width)) {
            throw new Refusal("layout_no_such_column");
        }
        Optional<SheetRow> header = sheet.row(layout.headerRow());
        sheet.rowsAbove(layout.headerRow()).forEach(row -> notes.leftOut(row, "reason_above_header"));
        List<SheetRow> rows = sheet.rowsBelow(layout.headerRow());
        Appraisals appraisals = new Appraisals(sheet, layout, currency);
        Totals totals = new Totals(layout);
        int kindColumn = header.map(SheetLines::kindColumn).orElse(InventoryLayout.NONE);
        Predicate<SheetRow> isFolder =
                row -> FOLDER.matcher(Heading.words(row.cell(kindColumn))).matches();
        Rooms rooms = new Rooms(sheet, rows.stream().filter(isFolder.negate()).toList(), layout);
        List<ListReading.Line> lines = new ArrayList<>();
        for (SheetRow row : rows) {
            if (totals.includes(row)) {
                notes.leftOut(row, "reason_totals");
            } else if (rooms.isHeading(row)) {
                notes.leftOut(row, "reason_room");
            } else if (row.cell(layout.name()).isBlank()) {
                notes.leftOut(row, "reason_no_name");
            } else if (isFolder.test(row)) {
                notes.leftOut(row, "reason_folder");
            } else if (header.isPresent() && repeats(row, header.get())) {
                notes.leftOut(row, "reason_repeated_header");
            } else {
                ListReading.Line line = appraisals.line(row, rooms.of(row));
                totals.add(line);
                lines.add(line);
            }
        }
        notes.addAll(appraisals.notes());
        notes.addAll(rooms.notes());
        return new SheetLines(columns(sheet, layout.headerRow()), List.copyOf(lines), notes.toList());
    }

    static List<Message> columns(Sheet sheet, int headerRow) {
        Optional<SheetRow> header = sheet.row(headerRow);
        return IntStream.range(0, sheet.width())
                .mapToObj(column -> header.map(row -> row.cell(column).quoted())
                        .filter(heading -> !heading.isEmpty())
                        .map(Message::verbatim)
                        .orElseGet(() -> Message.of("sheet_column", Grid.columnLetters(column))))
                .toList();
    }

    /** Inventory apps export their folders among the things, and have a column that says which is which. */
    private static int kindColumn(SheetRow header) {
        return header.filledColumns()
                .filter(column ->
                        KIND_OF_ROW.matcher(Heading.words(header.cell(column))).matches())
                .findFirst()
                .orElse(InventoryLayout.NONE);
    }

    private static boolean repeats(SheetRow row, SheetRow header) {
        return row.filled() > 1
                && row.filled() == header.filled()
                && row.filledColumns()
                        .allMatch(column -> row.cell(column)
                                .line()
                                .equalsIgnoreCase(header.cell(column).line()));
    }
}
