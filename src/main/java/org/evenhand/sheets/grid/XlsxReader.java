package org.evenhand.sheets.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.evenhand.sheets.markup.SheetText;
import org.evenhand.sheets.markup.Strikes;
import org.evenhand.sheets.markup.XlsxStyles;
import org.evenhand.sheets.markup.XmlCursor;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/**
 * Reads the visible sheets of an XLSX file as a stream, since POI's model of one would not fit the heap and refuses the
 * strict form. POI's streaming reader passes on neither hidden rows nor struck-out text. A formula counts as the result
 * that was saved with it.
 */
final class XlsxReader {

    private static final Pattern ZERO = Pattern.compile("0(\\.0*)?");
    private static final Pattern ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");

    private final Archive archive;
    private final SizeLimits limits = new SizeLimits();
    private final List<String> sharedTexts = new ArrayList<>();
    private final Map<XlsxStyles.Style, NumberStyle> numberStyles = new HashMap<>();
    private final List<String> cellPictures;
    private XlsxStyles styles = XlsxStyles.NONE;
    private boolean from1904;

    /** Programs that cannot calculate save 0 for every formula, and ask whoever opens the file to work them out. */
    private boolean uncalculated;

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
            styles = XlsxStyles.read(archive.xml(formats.get()));
        }
        readSettings(archive.xml(workbook));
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
        List<Message> notes = new ArrayList<>(archive.noteOnPicturesLeft("xl/media/"));
        if (styles.strikesByRule()) {
            notes.add(Message.of("note_struck_by_rule"));
        }
        return new ParsedFile(grids, hidden.notesAnd(notes));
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
                sharedTexts.add(SheetText.of(xml));
            }
            if (sharedTexts.size() > SizeLimits.MAX_CELLS) {
                throw new Refusal("sheet_too_many_cells", SizeLimits.MAX_CELLS);
            }
        }
    }

    private void readSettings(XmlCursor xml) throws XMLStreamException {
        while (xml.next()) {
            from1904 |= xml.opens("workbookPr") && xml.isSet("date1904");
            uncalculated |= xml.opens("calcPr")
                    && (xml.isSet("fullCalcOnLoad")
                            || xml.attribute("calcCompleted").matches("0|false"));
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
                grid.merge(CellRangeAddress.valueOf(xml.attribute("ref")));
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
        XlsxStyles.Style style = styles.of(xml.number("s", 0));
        String value = "";
        String formula = "";
        int element = xml.depth();
        while (xml.nextWithin(element)) {
            if (xml.opens("v")) {
                value = xml.text().strip();
            } else if (xml.opens("is")) {
                value = SheetText.of(xml);
            } else if (xml.opens("f")) {
                formula = "=" + xml.text();
            }
        }
        // A formula that was never calculated must pass neither for an empty cell nor for nothing.
        if (value.isEmpty()
                || (uncalculated && !formula.isEmpty() && ZERO.matcher(value).matches())) {
            return limits.text(row, value.isEmpty() && type.equals("str") ? "" : formula);
        }
        if (type.isEmpty() || type.equals("n")) {
            return numberStyles
                    .computeIfAbsent(style, any -> NumberStyle.of(style.formatId(), style.formatCode(), from1904))
                    .cell(value)
                    .with(style.struck() ? Cell.Strike.WHOLE : Cell.Strike.NONE);
        }
        String text =
                switch (type) {
                    case "s" -> sharedTexts.get(Integer.parseInt(value));
                    case "b" -> String.valueOf(value.equals("1"));
                    case "d" -> value.replaceFirst("T.*", "");
                    default -> value;
                };
        return limits.text(row, style.struck() ? Strikes.struckUnlessStyled(text) : text);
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
