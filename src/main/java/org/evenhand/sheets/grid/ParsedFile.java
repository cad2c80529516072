package org.evenhand.sheets.grid;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.evenhand.text.Refusal;

/**
 * What a file or a pasted text holds.
 *
 * @param grids one for each visible sheet, empty ones included
 * @param notes what had to be guessed to read it
 */
public record ParsedFile(List<Grid> grids, List<String> notes) {
    public static final int MAX_BYTES = SizeLimits.MAX_BYTES;

    /** @throws Refusal if the file is past a limit, damaged or of another kind */
    public static ParsedFile read(byte[] file) {
        SizeLimits.checkSize(file.length);
        String start = new String(file, 0, Math.min(file.length, 16), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4")) {
            return new ParsedFile(XlsxReader.read(file), List.of());
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new Refusal("sheet_is_xls");
        }
        if (start.startsWith("%PDF-")) {
            throw new Refusal("sheet_is_pdf");
        }
        DecodedText decoded = DecodedText.of(file);
        return new ParsedFile(List.of(DelimitedText.read(decoded.text())), decoded.notes());
    }

    public static ParsedFile ofPastedLines(String lines) {
        SizeLimits.checkSize(lines.length());
        return new ParsedFile(List.of(PastedLines.read(lines)), List.of());
    }
}
