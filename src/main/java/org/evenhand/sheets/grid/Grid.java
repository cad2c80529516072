package org.evenhand.sheets.grid;

import java.util.List;
import org.evenhand.text.Texts;

/**
 * The cells of one sheet, as read.
 *
 * @param rows without the empty ones
 */
public record Grid(String name, List<SheetRow> rows, Source source) {
    /** What the cells came from, which says something about how their numbers are written. */
    public enum Source {
        COMMAS,
        SEMICOLONS,
        PASTED,
        OTHER
    }

    static Grid unnamed(List<SheetRow> rows, Source source) {
        return new Grid(Texts.get("sheet_default_name"), rows, source);
    }
}
