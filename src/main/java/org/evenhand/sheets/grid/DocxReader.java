package org.evenhand.sheets.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Currency;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFPictureData;
import org.evenhand.sheets.markup.Strikes;
import org.evenhand.sheets.markup.WordText;
import org.evenhand.sheets.markup.XmlCursor;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Reads a Word document: each table as a sheet, and the lines outside the tables as one more, as if pasted. */
final class DocxReader {
    private static final int MAX_XML_BYTES = 15 * SizeLimits.MEGABYTE;
    private static final Pattern XML_START = Pattern.compile("[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*+(<|$)");

    private final XWPFDocument document;
    private final WordText text;
    private final SizeLimits limits = new SizeLimits();
    private final Map<XWPFPictureData, byte[]> pictures = new IdentityHashMap<>();

    private DocxReader(XWPFDocument document) {
        this.document = document;
        text = new WordText(document.getStyles());
    }

    static ParsedFile read(byte[] file, Archive archive, @Nullable Currency currency)
            throws IOException, XMLStreamException {
        checkSize(archive);
        try (XWPFDocument document = new XWPFDocument(new ByteArrayInputStream(file))) {
            return new DocxReader(document).sheets(currency);
        }
    }

    private static void checkSize(Archive archive) throws XMLStreamException {
        List<byte[]> parts =
                archive.contents().stream().filter(DocxReader::isXml).toList();
        if (parts.stream().mapToLong(part -> part.length).sum() > MAX_XML_BYTES
                || parts.stream().mapToLong(DocxReader::markupIn).sum() > SizeLimits.MAX_TAGS_AND_ATTRIBUTES) {
            throw new Refusal("sheet_too_intricate");
        }
        for (byte[] part : parts) {
            // POI recurses into nested tables, and the cursor refuses what is nested too deeply for that.
            new XmlCursor(part).text();
        }
    }

    private static boolean isXml(byte[] part) {
        return XML_START
                .matcher(new String(part, 0, Math.min(part.length, 200), StandardCharsets.ISO_8859_1))
                .lookingAt();
    }

    private static long markupIn(byte[] part) {
        return IntStream.range(0, part.length)
                .filter(at -> part[at] == '<' || part[at] == '=')
                .count();
    }

    private ParsedFile sheets(@Nullable Currency currency) {
        List<Grid> grids = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        String title = "";
        for (Element element :
                WordText.contentOf(document.getDocument().getBody().getDomNode())) {
            if (element.getLocalName().equals("tbl")) {
                Grid grid = table(element, title);
                grids.add(title.isEmpty() ? grid.titled(Message.of("sheet_table", grids.size() + 1)) : grid);
                title = "";
                continue;
            }
            String line = text.of(element).stripTrailing();
            if (!line.isBlank()) {
                title = Strikes.part(line).whole().strip().replaceFirst(":$", "");
                lines.add(WordText.valueAt(element, "pPr", "pStyle").matches("Heading\\d") ? title + ":" : line);
            }
        }
        String outside = String.join("\n", lines);
        SizeLimits.checkSize(outside.length());
        grids.add(PastedLines.read(outside, currency).titled(Message.of("sheet_lines")));
        int left = document.getAllPackagePictures().size() - pictures.size();
        return new ParsedFile(grids, left > 0 ? List.of(Message.of("note_pictures_left", left)) : List.of());
    }

    private Grid table(Element table, String name) {
        GridBuilder grid = new GridBuilder(name, limits);
        int index = 0;
        for (Element row : named("tr", table)) {
            int column = number(WordText.valueAt(row, "trPr", "gridBefore"), 0);
            for (Element cell : named("tc", row)) {
                Cell read = limits.text(index, text.of(cell));
                grid.put(column, read);
                for (String id : WordText.picturesIn(cell)) {
                    XWPFPictureData picture = document.getPictureDataByID(id);
                    if (picture != null) {
                        grid.picture(index, column, pictures.computeIfAbsent(picture, XWPFPictureData::getData));
                    }
                }
                if (read.isBlank() && WordText.at(cell, "tcPr", "vMerge").isPresent()) {
                    grid.merge(column, index - 1, index);
                }
                column = Math.addExact(column, number(WordText.valueAt(cell, "tcPr", "gridSpan"), 1));
            }
            grid.endRow(index++, 1, false);
        }
        return grid.build();
    }

    private static List<Element> named(String name, Element parent) {
        return WordText.contentOf(parent).stream()
                .filter(child -> child.getLocalName().equals(name))
                .toList();
    }

    private static int number(String digits, int usual) {
        return digits.isEmpty() ? usual : Integer.parseUnsignedInt(digits);
    }
}
