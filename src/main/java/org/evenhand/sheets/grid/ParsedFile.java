package org.evenhand.sheets.grid;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Currency;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    private static final Pattern MARKUP = Pattern.compile(
            "(?i)\\s*+<(\\?xml|!doctype|!--|(html|head|meta|style|title|body|div|center|font|h\\d|p|br|table|(\\w+:)?workbook)[\\s/>])");

    /** Excel's HTML names its sheets in a tag that is nearly the same. */
    private static final Pattern WORKSHEET = Pattern.compile("<(\\w{1,20}:)?Worksheet[\\s>]");

    private interface Reading {
        ParsedFile get() throws IOException, XMLStreamException;
    }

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
        return read(file, codePage, null);
    }

    /** @param currency whose local spellings are to be known as prices in typed lines */
    public static ParsedFile read(byte[] file, @Nullable Charset codePage, @Nullable Currency currency) {
        SizeLimits.checkSize(file.length);
        String start = new String(file, 0, Math.min(file.length, 16), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4")) {
            return unlessBroken(() -> unzipped(file, currency), "sheet_damaged");
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            return unlessBroken(() -> XlsReader.read(file), "sheet_is_xls");
        }
        if (start.startsWith("%PDF-")) {
            throw new Refusal("sheet_is_pdf");
        }
        DecodedText decoded = DecodedText.of(file, codePage);
        ParsedFile read = MARKUP.matcher(decoded.text()).lookingAt()
                ? unlessBroken(() -> markedUp(decoded.text()), "sheet_damaged")
                : new ParsedFile(List.of(DelimitedText.read(decoded.text(), currency)), List.of());
        return new ParsedFile(
                read.grids(),
                decoded.codePage(),
                Stream.concat(decoded.notes().stream(), read.remarks().stream()).toList());
    }

    public static ParsedFile ofPastedLines(String lines) {
        return ofPastedLines(lines, null);
    }

    /** @param currency whose local spellings are to be known as prices */
    public static ParsedFile ofPastedLines(String lines, @Nullable Currency currency) {
        SizeLimits.checkSize(lines.length());
        return new ParsedFile(List.of(PastedLines.read(lines, currency)), List.of());
    }

    private static ParsedFile unlessBroken(Reading reading, String textKey) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException | StackOverflowError e) {
            // A broken file is answered with any exception, whose message may quote a cell. POI also recurses as deep
            // as a file's parts are nested.
            throw new Refusal(textKey);
        }
    }

    private static ParsedFile markedUp(String text) {
        if (text.chars().filter(c -> c == '<' || c == '=').count() > SizeLimits.MAX_TAGS_AND_ATTRIBUTES) {
            throw new Refusal("sheet_too_intricate");
        }
        ParsedFile read = WORKSHEET.matcher(text).find() ? XmlSheetReader.read(text) : HtmlReader.read(text);
        if (read.grids().isEmpty()) {
            throw new Refusal("sheet_unknown_format");
        }
        return read;
    }

    private static ParsedFile unzipped(byte[] file, @Nullable Currency currency)
            throws IOException, XMLStreamException {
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
            return DocxReader.read(file, archive, currency);
        }
        if (main.isEmpty() || main.startsWith("ppt/")) {
            throw new Refusal("sheet_unknown_format");
        }
        return XlsxReader.read(archive, main);
    }
}
