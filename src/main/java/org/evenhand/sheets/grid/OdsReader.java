package org.evenhand.sheets.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.evenhand.text.Refusal;

/** Reads an OpenDocument spreadsheet as a stream: it can say "a million more such rows" in a few bytes. */
final class OdsReader {
    private final Archive archive;
    private final XmlCursor xml;
    private final SizeLimits limits = new SizeLimits();

    private OdsReader(Archive archive) throws XMLStreamException {
        this.archive = archive;
        this.xml = archive.xml("content.xml");
    }

    static ParsedFile read(Archive archive) throws XMLStreamException {
        return new OdsReader(archive).sheets();
    }

    private ParsedFile sheets() throws XMLStreamException {
        List<Grid> grids = new ArrayList<>();
        HiddenSheets hidden = new HiddenSheets();
        Set<String> hidingStyles = new HashSet<>();
        String style = "";
        while (xml.next()) {
            if (xml.opens("text") && xml.depth() == 3) {
                throw new Refusal("sheet_is_odt");
            } else if (xml.opens("style")) {
                style = xml.attribute("name");
            } else if (xml.opens("table-properties") && xml.attribute("display").equals("false")) {
                hidingStyles.add(style);
            } else if (xml.opens("table") && hidingStyles.contains(xml.attribute("style-name"))) {
                hidden.add(xml.attribute("name"));
                xml.text();
            } else if (xml.opens("table")) {
                grids.add(sheet(new GridBuilder(xml.attribute("name"), limits)));
            }
        }
        return new ParsedFile(grids, hidden.notesAnd(archive.noteOnPicturesLeft("Pictures/")));
    }

    private Grid sheet(GridBuilder grid) throws XMLStreamException {
        int element = xml.depth();
        int row = 0;
        int column = 0;
        while (xml.nextWithin(element)) {
            if (xml.opens("table-column")) {
                int next = Math.addExact(column, xml.number("number-columns-repeated", 1));
                if (isHidden()) {
                    grid.hideColumns(column, next - 1L);
                }
                column = next;
            } else if (xml.opens("table-row")) {
                int times = xml.number("number-rows-repeated", 1);
                boolean hidden = isHidden();
                readCells(grid, row);
                grid.endRow(row, times, hidden);
                row = Math.addExact(row, times);
            }
        }
        return grid.build();
    }

    private boolean isHidden() {
        return List.of("collapse", "filter").contains(xml.attribute("visibility"));
    }

    private void readCells(GridBuilder grid, int row) throws XMLStreamException {
        int element = xml.depth();
        int column = 0;
        while (xml.nextWithin(element)) {
            if (xml.opens("table-cell") || xml.opens("covered-table-cell")) {
                int next = Math.addExact(column, xml.number("number-columns-repeated", 1));
                grid.merge(column, row, row + xml.number("number-rows-spanned", 1) - 1);
                Cell cell = cell(grid, row, column);
                for (int at = column; at < next && !cell.isBlank(); at++) {
                    grid.put(at, cell);
                }
                column = next;
            }
        }
    }

    private Cell cell(GridBuilder grid, int row, int column) throws XMLStreamException {
        String type = xml.attribute("value-type");
        String value = xml.attribute(type.equals("date") ? "date-value" : "value");
        String currency =
                type.equals("currency") ? Cell.of(xml.attribute("currency")).quoted() : "";
        String formula = xml.attribute("formula").replaceFirst("^\\w+:", "");
        StringBuilder shown = new StringBuilder();
        int element = xml.depth();
        while (xml.nextWithin(element)) {
            if (xml.opens("annotation") || xml.opens("title") || xml.opens("desc")) {
                xml.text();
            } else if (xml.opens("image") && archive.has(xml.attribute("href"))) {
                grid.picture(row, column, archive.take(xml.attribute("href")));
            } else if (xml.opens("p") || xml.opens("line-break")) {
                XmlCursor.appendWithinLimit(shown, "\n");
            } else {
                XmlCursor.appendWithinLimit(shown, xml.opens("s") || xml.opens("tab") ? " " : xml.characters());
            }
        }
        if (value.isEmpty() || type.equals("string")) {
            return limits.text(row, shown.isEmpty() && type.isEmpty() ? formula : shown.toString());
        }
        return type.equals("date")
                ? limits.text(row, value.replaceFirst("T.*", ""))
                : new NumberStyle(false, type.equals("percentage"), currency).cell(value);
    }
}
