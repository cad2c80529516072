package org.evenhand.sheets.grid;

import java.util.List;
import java.util.Set;
import org.evenhand.text.Texts;

/**
 * The cells of one sheet, as read.
 *
 * @param rows without the empty ones
 */
public record Grid(String name, List<SheetRow> rows, Source source, Extras extras) {
    /**
     * What a sheet has besides its cells.
     *
     * @param merges only those that span rows
     */
    public record Extras(
            List<Picture> pictures, Set<Integer> hiddenRows, Set<Integer> hiddenColumns, List<Merge> merges) {
        static final Extras NONE = new Extras(List.of(), Set.of(), Set.of(), List.of());
    }

    public record Merge(int column, int firstRow, int lastRow) {}

    /** What the cells came from, which says something about how their numbers are written. */
    public enum Source {
        COMMAS,
        SEMICOLONS,
        PASTED,
        OTHER
    }

    static Grid unnamed(List<SheetRow> rows, Source source) {
        return new Grid(Texts.get("sheet_default_name"), rows, source, Extras.NONE);
    }
}
