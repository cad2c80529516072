package org.evenhand.sheets.grid;

import java.util.List;
import java.util.Optional;
import org.evenhand.sheets.markup.XmlCursor;
import org.evenhand.text.Refusal;

/** Counts what one file holds while it is read, so that an oversized one is refused before it fills the memory. */
final class SizeLimits {
    static final int MEGABYTE = 1024 * 1024;
    static final int MAX_BYTES = 10 * MEGABYTE;
    static final int MAX_UNPACKED_BYTES = 30 * MEGABYTE;
    static final int MAX_SHEETS = 50;
    static final int MAX_ROWS = 10_000;
    static final int MAX_COLUMNS = 100;
    static final int MAX_CELLS = 250_000;
    static final int MAX_CELL_LENGTH = XmlCursor.MAX_TEXT_LENGTH;

    private static final int MAX_PICTURES = 4_000;

    /** For the formats whose library holds a whole document as objects, several for each tag. */
    static final int MAX_TAGS_AND_ATTRIBUTES = 500_000;

    private int sheets;
    private int pictures;
    private int cells;
    private long characters;

    /** The row, unless it is empty. Empty rows and columns past the limits are harmless, and programs leave many. */
    Optional<SheetRow> admit(long index, List<Cell> row) {
        int width = row.size();
        while (width > 0 && row.get(width - 1).isBlank()) {
            width--;
        }
        if (width == 0) {
            return Optional.empty();
        }
        if (index < 0 || index >= MAX_ROWS) {
            throw new Refusal("sheet_too_many_rows", MAX_ROWS);
        }
        if (width > MAX_COLUMNS) {
            throw new Refusal("sheet_too_many_columns", MAX_COLUMNS);
        }
        cells += width;
        if (cells > MAX_CELLS) {
            throw new Refusal("sheet_too_many_cells", MAX_CELLS);
        }
        return Optional.of(new SheetRow((int) index, List.copyOf(row.subList(0, Math.min(row.size(), MAX_COLUMNS)))));
    }

    /** @param raw may have the marks of {@link Strikes} */
    Cell text(long rowIndex, String raw) {
        if (raw.length() > MAX_CELL_LENGTH) {
            throw new Refusal("sheet_cell_too_long", String.valueOf(rowIndex + 1), MAX_CELL_LENGTH);
        }
        // XLSX stores a repeated text once, so the unpacked size alone does not bound this.
        characters += raw.length();
        if (characters > MAX_UNPACKED_BYTES) {
            throw unpacksTooLarge();
        }
        return raw.isEmpty() ? Cell.BLANK : Cell.ofMarked(raw);
    }

    void countSheet() {
        if (++sheets > MAX_SHEETS) {
            throw new Refusal("sheet_too_many_sheets", MAX_SHEETS);
        }
    }

    void countPicture() {
        if (++pictures > MAX_PICTURES) {
            throw new Refusal("sheet_too_many_pictures", MAX_PICTURES);
        }
    }

    static void checkSize(int size) {
        if (size > MAX_BYTES) {
            throw new Refusal("sheet_too_large", MAX_BYTES / MEGABYTE);
        }
    }

    static Refusal unpacksTooLarge() {
        return new Refusal("sheet_unpacks_too_large", MAX_UNPACKED_BYTES / MEGABYTE);
    }
}
