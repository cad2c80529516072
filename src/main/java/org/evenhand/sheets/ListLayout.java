package org.evenhand.sheets;

import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.sheets.cells.NumberColumns;
import org.evenhand.sheets.typed.TypedLine;

/**
 * How to read a whole file as a list of things.
 *
 * @param columns of the sheet that sets the pattern for the others
 * @param quantity its column, or -1
 * @param valueForEach whether a value is that of one piece, and not of all in its row
 */
public record ListLayout(InventoryLayout columns, int quantity, boolean valueForEach, Sheets sheets) {
    public enum Sheets {
        /** The chosen sheet and those that look like it. */
        ALIKE,
        ONE,
        ALL
    }

    public static ListLayout guess(Workbook workbook) {
        return around(workbook, InventoryLayout.guess(workbook));
    }

    /** The likeliest rest, once these columns are chosen. */
    public static ListLayout around(Workbook workbook, InventoryLayout columns) {
        return around(
                SideBySide.lists(workbook.sheet(columns.sheet()), columns.headerRow())
                        .get(0),
                columns);
    }

    static ListLayout around(Sheet sheet, InventoryLayout columns) {
        if (sheet.isTyped()) {
            return new ListLayout(columns, TypedLine.COUNT, false, Sheets.ALIKE);
        }
        Optional<NumberColumns> numbers = sheet.header(columns.headerRow())
                .map(header -> new NumberColumns(header, sheet.rowsBelow(header.index())));
        int quantity = numbers.map(NumberColumns::quantity)
                .filter(column -> column != columns.name() && column != columns.value())
                .orElse(InventoryLayout.NONE);
        return new ListLayout(
                columns,
                quantity,
                numbers.map(found -> found.isForEach(columns.value(), quantity)).orElse(true),
                Sheets.ALIKE);
    }

    IntStream used() {
        return IntStream.of(columns.name(), columns.description(), columns.room(), columns.value(), quantity)
                .filter(column -> column >= 0);
    }
}
