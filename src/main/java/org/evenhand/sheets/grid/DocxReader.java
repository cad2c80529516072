package org.evenhand.sheets.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.xwpf.usermodel.IBodyElement;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFPicture;
import org.apache.poi.xwpf.usermodel.XWPFPictureData;
import org.apache.poi.xwpf.usermodel.XWPFSDT;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/** Reads a Word document: each table as a sheet, and the lines outside the tables as one more, as if pasted. */
final class DocxReader {
    /** POI holds the whole document as objects, several for each tag. */
    private static final int MAX_TAGS_AND_ATTRIBUTES = 500_000;

    private static final int MAX_XML_BYTES = 15 * SizeLimits.MEGABYTE;
    private static final Pattern XML_START = Pattern.compile("[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*+(<|$)");

    private final SizeLimits limits = new SizeLimits();
    private final Map<XWPFPictureData, byte[]> pictures = new IdentityHashMap<>();

    private DocxReader() {}

    static ParsedFile read(byte[] file, Archive archive) throws IOException, XMLStreamException {
        checkSize(archive);
        try (XWPFDocument document = new XWPFDocument(new ByteArrayInputStream(file))) {
            return new DocxReader().sheets(document);
        }
    }

    private static void checkSize(Archive archive) throws XMLStreamException {
        List<byte[]> parts =
                archive.contents().stream().filter(DocxReader::isXml).toList();
        if (parts.stream().mapToLong(part -> part.length).sum() > MAX_XML_BYTES
                || parts.stream().mapToLong(DocxReader::markupIn).sum() > MAX_TAGS_AND_ATTRIBUTES) {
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

    private ParsedFile sheets(XWPFDocument document) {
        List<Grid> grids = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        String title = "";
        for (IBodyElement element : document.getBodyElements()) {
            if (element instanceof XWPFTable table) {
                Grid grid = table(table, title);
                grids.add(title.isEmpty() ? grid.titled(Message.of("sheet_table", grids.size() + 1)) : grid);
                title = "";
            } else if (element instanceof XWPFParagraph paragraph
                    && !paragraph.getText().isBlank()) {
                String line = paragraph.getText();
                title = line.strip().replaceFirst(":$", "");
                boolean heading = Objects.toString(paragraph.getStyleID(), "").matches("Heading\\d");
                lines.add(heading ? title + ":" : line);
            } else if (element instanceof XWPFSDT field) {
                lines.add(field.getContent().getText());
            }
        }
        String text = String.join("\n", lines);
        SizeLimits.checkSize(text.length());
        grids.add(PastedLines.read(text).titled(Message.of("sheet_lines")));
        int left = document.getAllPackagePictures().size() - pictures.size();
        return new ParsedFile(grids, left > 0 ? List.of(Message.of("note_pictures_left", left)) : List.of());
    }

    private Grid table(XWPFTable table, String name) {
        GridBuilder grid = new GridBuilder(name, limits);
        int index = 0;
        for (XWPFTableRow row : table.getRows()) {
            int column = 0;
            for (XWPFTableCell cell : row.getTableCells()) {
                grid.put(column, limits.text(index, textOf(cell)));
                for (XWPFPictureData picture : picturesIn(cell)) {
                    grid.picture(index, column, pictures.computeIfAbsent(picture, XWPFPictureData::getData));
                }
                var properties = cell.getCTTc().getTcPr();
                if (properties != null
                        && properties.isSetVMerge()
                        && cell.getText().isBlank()) {
                    grid.merge(column, index - 1, index);
                }
                column += properties != null && properties.isSetGridSpan()
                        ? properties.getGridSpan().getVal().intValue()
                        : 1;
            }
            grid.endRow(index++, 1, false);
        }
        return grid.build();
    }

    private static String textOf(XWPFTableCell cell) {
        return cell.getBodyElements().stream()
                .map(element -> element instanceof XWPFParagraph paragraph
                        ? paragraph.getText()
                        : element instanceof XWPFTable inner
                                ? inner.getText()
                                : element instanceof XWPFSDT field
                                        ? field.getContent().getText()
                                        : "")
                .collect(Collectors.joining("\n"));
    }

    private static List<XWPFPictureData> picturesIn(XWPFTableCell cell) {
        return cell.getParagraphs().stream()
                .flatMap(paragraph -> paragraph.getRuns().stream())
                .flatMap(run -> run.getEmbeddedPictures().stream())
                .map(XWPFPicture::getPictureData)
                .filter(Objects::nonNull)
                .toList();
    }
}
