package org.evenhand.sheets;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.evenhand.text.Refusal;

/** The cells of a CSV, TSV or XLSX file, or of pasted lines. The content decides the format, never a file's name. */
public final class Workbook {
    public static final int MAX_BYTES = 10 * Limits.MEGABYTE;

    private final List<Sheet> sheets;
    private final List<String> notes;

    private Workbook(List<Sheet> sheets, List<String> notes) {
        this.sheets = sheets.stream().filter(sheet -> !sheet.rows().isEmpty()).toList();
        this.notes = notes;
        if (this.sheets.isEmpty()) {
            throw new Refusal("sheet_empty");
        }
    }

    /** @throws Refusal if the file is empty, past a limit, damaged or of another kind */
    public static Workbook read(byte[] file) {
        checkSize(file.length);
        String start = new String(file, 0, Math.min(file.length, 16), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4")) {
            return new Workbook(XlsxReader.read(file), List.of());
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new Refusal("sheet_is_xls");
        }
        if (start.startsWith("%PDF-")) {
            throw new Refusal("sheet_is_pdf");
        }
        DecodedText decoded = DecodedText.of(file);
        return new Workbook(List.of(DelimitedText.read(decoded.text())), decoded.notes());
    }

    /** One item a line. Tabs separate columns; commas and quotes are part of the text. */
    public static Workbook ofPastedLines(String lines) {
        checkSize(lines.length());
        return new Workbook(List.of(PastedLines.read(lines)), List.of());
    }

    static void checkSize(int size) {
        if (size > MAX_BYTES) {
            throw new Refusal("sheet_too_large", MAX_BYTES / Limits.MEGABYTE);
        }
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
