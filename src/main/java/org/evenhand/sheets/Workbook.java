package org.evenhand.sheets;

import java.util.List;
import org.evenhand.sheets.grid.ParsedFile;
import org.evenhand.text.Refusal;

/** The cells of a CSV, TSV or XLSX file, or of pasted lines. The content decides the format, never a file's name. */
public final class Workbook {
    public static final int MAX_BYTES = ParsedFile.MAX_BYTES;

    private final List<Sheet> sheets;
    private final List<String> notes;

    private Workbook(ParsedFile file) {
        this.sheets = file.grids().stream()
                .filter(grid -> !grid.rows().isEmpty())
                .map(Sheet::new)
                .toList();
        this.notes = file.notes();
        if (this.sheets.isEmpty()) {
            throw new Refusal("sheet_empty");
        }
    }

    /** @throws Refusal if the file is empty, past a limit, damaged or of another kind */
    public static Workbook read(byte[] file) {
        return new Workbook(ParsedFile.read(file));
    }

    /** One item a line. Tabs separate columns; commas and quotes are part of the text. */
    public static Workbook ofPastedLines(String lines) {
        return new Workbook(ParsedFile.ofPastedLines(lines));
    }

    /** The visible sheets that have something in them: at least one. */
    public List<Sheet> sheets() {
        return sheets;
    }

    Sheet sheet(int index) {
        if (index < 0 || index >= sheets.size()) {
            throw new Refusal("layout_no_such_sheet");
        }
        return sheets.get(index);
    }

    /** What had to be guessed to read the file. */
    List<String> notes() {
        return notes;
    }
}
