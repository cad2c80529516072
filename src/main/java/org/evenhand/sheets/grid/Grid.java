package org.evenhand.sheets.grid;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.util.CellReference;
import org.evenhand.text.Message;

/**
 * The cells of one sheet, as read.
 *
 * @param name the sheet's own; empty if the file gives it none
 * @param title what to call it for a person
 * @param rows without the empty ones
 */
public record Grid(String name, Message title, List<SheetRow> rows, Source source, Extras extras) {
    /**
     * What a sheet has besides its cells.
     *
     * @param merges only those that span rows
     * @param doubts by the index of a typed line, what had to be guessed in it
     */
    public record Extras(
            List<Picture> pictures,
            Set<Integer> hiddenRows,
            Set<Integer> hiddenColumns,
            List<Merge> merges,
            Map<Integer, List<Message>> doubts) {
        static final Extras NONE = new Extras(List.of(), Set.of(), Set.of(), List.of());

        public Extras(List<Picture> pictures, Set<Integer> hiddenRows, Set<Integer> hiddenColumns, List<Merge> merges) {
            this(pictures, hiddenRows, hiddenColumns, merges, Map.of());
        }
    }

    public record Merge(int column, int firstRow, int lastRow) {}

    /** What the cells came from, which says something about how their numbers are written. */
    public enum Source {
        COMMAS,
        SEMICOLONS,
        PASTED,
        OTHER,
        /** Lines without columns, which were taken apart into those of {@link TypedLine}. */
        TYPED;

        public boolean isLines() {
            return this == PASTED || this == TYPED;
        }
    }

    public Grid(String name, List<SheetRow> rows, Source source, Extras extras) {
        this(name, Message.verbatim(name), rows, source, extras);
    }

    static Grid unnamed(List<SheetRow> rows, Source source) {
        return new Grid("", Message.of("sheet_default_name"), rows, source, Extras.NONE);
    }

    public static String columnLetters(int column) {
        return CellReference.convertNumToColString(column);
    }

    public Grid withCells(UnaryOperator<Cell> change) {
        return new Grid(name, title, rows.stream().map(row -> row.map(change)).toList(), source, extras);
    }

    Grid titled(Message other) {
        return new Grid(name, other, rows, source, extras);
    }

    /** Where a header may be. */
    public List<SheetRow> topRows() {
        return rows.subList(0, Math.min(rows.size(), Heading.SEARCH_ROWS));
    }

    public List<SheetRow> rowsAbove(int index) {
        return rows.stream().filter(row -> row.index() < index).toList();
    }

    public List<SheetRow> rowsBelow(int index) {
        return rows.stream().filter(row -> row.index() > index).toList();
    }
}
