package org.evenhand.sheets.grid;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.evenhand.sheets.encoding.DecodedText;
import org.evenhand.text.InEnglish;
import org.evenhand.text.Language;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What a file or a pasted text holds.
 *
 * @param grids one for each visible sheet, empty ones included
 * @param remarks what had to be guessed or left out to read it
 * @param codePage the one that was used, if the file does not say how its letters are stored
 */
public record ParsedFile(List<Grid> grids, @Nullable Charset codePage, List<Message> remarks) {
    public static final int MAX_BYTES = SizeLimits.MAX_BYTES;

    public ParsedFile(List<Grid> grids, List<String> notes, @Nullable Charset codePage) {
        this(grids, codePage, notes.stream().map(Message::verbatim).toList());
    }

    ParsedFile(List<Grid> grids, List<Message> remarks) {
        this(grids, null, remarks);
    }

    @InEnglish
    public List<String> notes() {
        return Language.ENGLISH.sayEach(remarks);
    }

    /**
     * @param codePage replaces the guess, if one is needed
     * @throws Refusal if the file is past a limit, damaged or of another kind
     */
    public static ParsedFile read(byte[] file, @Nullable Charset codePage) {
        SizeLimits.checkSize(file.length);
        String start = new String(file, 0, Math.min(file.length, 16), StandardCharsets.ISO_8859_1);
        boolean zipped = start.startsWith("PK\3\4");
        if (zipped || start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            try {
                return zipped ? unzipped(file) : XlsReader.read(file);
            } catch (Refusal refusal) {
                throw refusal;
            } catch (IOException | XMLStreamException | RuntimeException e) {
                // A broken file is answered with any exception, and its message may quote a cell.
                throw new Refusal(zipped ? "sheet_damaged" : "sheet_is_xls");
            }
        }
        if (start.startsWith("%PDF-")) {
            throw new Refusal("sheet_is_pdf");
        }
        DecodedText decoded = DecodedText.of(file, codePage);
        return new ParsedFile(List.of(DelimitedText.read(decoded.text())), decoded.codePage(), decoded.notes());
    }

    public static ParsedFile ofPastedLines(String lines) {
        SizeLimits.checkSize(lines.length());
        return new ParsedFile(List.of(PastedLines.read(lines)), List.of());
    }

    private static ParsedFile unzipped(byte[] file) throws IOException, XMLStreamException {
        Archive archive = new Archive(file);
        if (archive.has("content.xml")) {
            if (!archive.has("mimetype") && !archive.has("META-INF/manifest.xml")) {
                throw new Refusal("sheet_is_ods");
            }
            return OdsReader.read(archive);
        }
        if (archive.has("Index/Document.iwa") || archive.has("Index.zip")) {
            throw new Refusal("sheet_is_numbers");
        }
        if (archive.has("xl/workbook.bin")) {
            throw new Refusal("sheet_is_xls");
        }
        String main = archive.links("").values().stream()
                .filter(link -> link.type().equals("officeDocument"))
                .map(Archive.Link::part)
                .findFirst()
                .orElse(archive.has("xl/workbook.xml") ? "xl/workbook.xml" : "");
        if (main.startsWith("word/")) {
            return DocxReader.read(file, archive);
        }
        if (main.isEmpty() || main.startsWith("ppt/")) {
            throw new Refusal("sheet_unknown_format");
        }
        return XlsxReader.read(archive, main);
    }
}
