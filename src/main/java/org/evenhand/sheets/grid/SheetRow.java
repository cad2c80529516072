package org.evenhand.sheets.grid;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A row that has something in it.
 *
 * @param index counted from zero, empty rows included
 */
public record SheetRow(int index, List<Cell> cells) {
    public static final int NO_COLUMN = -1;

    /** As a spreadsheet program shows it. */
    public int number() {
        return index + 1;
    }

    /** Blank past the end of the row, and for {@link #NO_COLUMN}. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    public IntStream filledColumns() {
        return IntStream.range(0, cells.size()).filter(column -> !cell(column).isBlank());
    }

    public SheetRow map(UnaryOperator<Cell> change) {
        return new SheetRow(index, cells.stream().map(change).toList());
    }

    public int filled() {
        return (int) filledColumns().count();
    }
}
