package org.evenhand.sheets.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.evenhand.text.Refusal;

/**
 * Reads the visible sheets of an XLSX file as a stream, since POI's model of one would not fit the heap and refuses the
 * strict form. A formula counts as the result that was saved with it.
 */
final class XlsxReader {
    private static final Pattern ESCAPED_CHARACTER = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");
    private static final int MAX_STYLES = 65_536;

    private final Archive archive;
    private final SizeLimits limits = new SizeLimits();
    private final List<String> sharedTexts = new ArrayList<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private final List<String> cellPictures;

    private XlsxReader(Archive archive) throws XMLStreamException {
        this.cellPictures = CellPictures.in(archive);
        this.archive = archive;
    }

    static ParsedFile read(Archive archive, String workbook) throws XMLStreamException {
        return new XlsxReader(archive).sheets(workbook);
    }

    private ParsedFile sheets(String workbook) throws XMLStreamException {
        Map<String, Archive.Link> links = archive.links(workbook);
        Optional<String> texts = part(links, "sharedStrings");
        if (texts.isPresent()) {
            readSharedTexts(archive.xml(texts.get()));
        }
        Optional<String> formats = part(links, "styles");
        if (formats.isPresent()) {
            readStyles(archive.xml(formats.get()));
        }
        List<Grid> grids = new ArrayList<>();
        HiddenSheets hidden = new HiddenSheets();
        Set<String> seen = new HashSet<>();
        XmlCursor xml = archive.xml(workbook);
        while (xml.next()) {
            if (xml.opens("sheet")
                    && xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden")) {
                hidden.add(xml.attribute("name"));
            } else if (xml.opens("sheet")) {
                Archive.Link link = links.get(xml.attribute("id"));
                if (link == null || !seen.add(link.part())) {
                    throw new Refusal("sheet_damaged");
                }
                grids.add(sheet(new GridBuilder(xml.attribute("name"), limits), link.part()));
            }
        }
        return new ParsedFile(grids, hidden.notesAnd(archive.noteOnPicturesLeft("xl/media/")));
    }

    /** Some programs write the part under its usual name and forget to refer to it. */
    private Optional<String> part(Map<String, Archive.Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Archive.Link::part)
                .findFirst()
                .or(() -> Optional.of("xl/" + type + ".xml").filter(archive::has));
    }

    private void readSharedTexts(XmlCursor xml) throws XMLStreamException {
        while (xml.next()) {
            if (xml.opens("si")) {
                sharedTexts.add(richText(xml));
            }
            if (sharedTexts.size() > SizeLimits.MAX_CELLS) {
                throw new Refusal("sheet_too_many_cells", SizeLimits.MAX_CELLS);
            }
        }
    }

    private void readStyles(XmlCursor xml) throws XMLStreamException {
        Map<Integer, NumberStyle> formats = new HashMap<>();
        while (xml.next() && formats.size() < MAX_STYLES) {
            if (xml.opens("numFmt")) {
                int id = xml.number("numFmtId", 0);
                formats.put(id, NumberStyle.of(id, xml.attribute("formatCode")));
            } else if (xml.opens("cellXfs")) {
                int list = xml.depth();
                while (xml.nextWithin(list) && styles.size() < MAX_STYLES) {
                    if (xml.opens("xf")) {
                        styles.add(formats.computeIfAbsent(xml.number("numFmtId", 0), id -> NumberStyle.of(id, "")));
                    }
                }
            }
        }
    }

    private Grid sheet(GridBuilder grid, String part) throws XMLStreamException {
        XmlCursor xml = archive.xml(part);
        int row = -1;
        while (xml.next()) {
            if (xml.opens("row")) {
                // Row numbers are optional in the format.
                row = Math.max(xml.number("r", 0) - 1, row + 1);
                readRow(xml, grid, row);
            } else if (xml.opens("col") && xml.isSet("hidden")) {
                grid.hideColumns(xml.number("min", 0) - 1L, xml.number("max", 0) - 1L);
            } else if (xml.opens("mergeCell")) {
                CellRangeAddress range = CellRangeAddress.valueOf(xml.attribute("ref"));
                grid.merge(range.getFirstColumn(), range.getFirstRow(), range.getLastRow());
            }
        }
        for (Archive.Link link : Set.copyOf(archive.links(part).values())) {
            if (link.type().equals("drawing")) {
                readPictures(link.part(), grid);
            }
        }
        return grid.build();
    }

    private void readRow(XmlCursor xml, GridBuilder grid, int row) throws XMLStreamException {
        boolean hidden = xml.isSet("hidden");
        int element = xml.depth();
        int column = -1;
        while (xml.nextWithin(element)) {
            if (xml.opens("c")) {
                String address = xml.attribute("r");
                if (!address.isEmpty() && !ADDRESS.matcher(address).matches()) {
                    throw new Refusal("sheet_damaged");
                }
                column = address.isEmpty() ? column + 1 : new CellReference(address).getCol();
                int picture = xml.number("vm", 0) - 1;
                if (picture >= 0
                        && picture < cellPictures.size()
                        && !cellPictures.get(picture).isEmpty()) {
                    grid.picture(row, column, archive.take(cellPictures.get(picture)));
                } else {
                    grid.put(column, cell(xml, row));
                }
            }
        }
        grid.endRow(row, 1, hidden);
    }

    private Cell cell(XmlCursor xml, int row) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String value = "";
        String formula = "";
        int element = xml.depth();
        while (xml.nextWithin(element)) {
            if (xml.opens("v")) {
                value = xml.text().strip();
            } else if (xml.opens("is")) {
                value = richText(xml);
            } else if (xml.opens("f")) {
                formula = "=" + xml.text();
            }
        }
        if (value.isEmpty()) {
            // A formula that was never calculated must not pass for an empty cell.
            return limits.text(row, type.equals("str") ? "" : formula);
        }
        return switch (type) {
            case "", "n" -> (style < styles.size() ? styles.get(style) : NumberStyle.PLAIN).cell(value);
            case "s" -> limits.text(row, sharedTexts.get(Integer.parseInt(value)));
            case "b" -> Cell.of(String.valueOf(value.equals("1")));
            case "d" -> limits.text(row, value.replaceFirst("T.*", ""));
            default -> limits.text(row, value);
        };
    }

    private static String richText(XmlCursor xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int element = xml.depth();
        while (xml.nextWithin(element)) {
            if (xml.opens("rPh")) {
                // How a Japanese name is pronounced, which is no part of it.
                xml.text();
            } else if (xml.opens("t")) {
                XmlCursor.appendWithinLimit(text, xml.text());
            }
        }
        return ESCAPED_CHARACTER
                .matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private void readPictures(String drawing, GridBuilder grid) throws XMLStreamException {
        Map<String, Archive.Link> links = archive.links(drawing);
        XmlCursor xml = archive.xml(drawing);
        Map<String, Integer> corner = new HashMap<>();
        while (xml.next()) {
            String element = xml.opening();
            if (element.endsWith("Anchor")) {
                corner.clear();
            } else if (element.equals("row") || element.equals("col")) {
                corner.putIfAbsent(element, Integer.parseInt(xml.text().strip()));
            } else if (element.equals("blip") && corner.containsKey("row")) {
                Archive.Link picture = links.get(xml.attribute("embed"));
                if (picture != null) {
                    grid.picture(corner.get("row"), corner.getOrDefault("col", 0), archive.take(picture.part()));
                }
            }
        }
    }
}
