package org.evenhand.sheets.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.evenhand.sheets.markup.OdsText;
import org.evenhand.sheets.markup.Strikes;
import org.evenhand.sheets.markup.XmlCursor;
import org.evenhand.text.Refusal;

/** Reads an OpenDocument spreadsheet as a stream: it can say "a million more such rows" in a few bytes. */
final class OdsReader {
    private final Archive archive;
    private final XmlCursor xml;
    private final SizeLimits limits = new SizeLimits();
    private final OdsText text = new OdsText();
    private final List<String> columnStyles = new ArrayList<>();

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
        if (archive.has("styles.xml")) {
            for (XmlCursor named = archive.xml("styles.xml"); named.next(); ) {
                text.learnFrom(named);
            }
        }
        while (xml.next()) {
            text.learnFrom(xml);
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
        columnStyles.clear();
        while (xml.nextWithin(element)) {
            if (xml.opens("table-column")) {
                int next = Math.addExact(column, xml.number("number-columns-repeated", 1));
                if (isHidden()) {
                    grid.hideColumns(column, next - 1L);
                }
                while (columnStyles.size() < Math.min(next, SizeLimits.MAX_COLUMNS)) {
                    columnStyles.add(xml.attribute("default-cell-style-name"));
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
        String rowStyle = xml.attribute("default-cell-style-name");
        while (xml.nextWithin(element)) {
            boolean covered = xml.opens("covered-table-cell");
            if (covered || xml.opens("table-cell")) {
                int next = Math.addExact(column, xml.number("number-columns-repeated", 1));
                grid.merge(column, row, row + xml.number("number-rows-spanned", 1) - 1);
                Cell cell = cell(grid, row, column, rowStyle);
                for (int at = column; at < next && !cell.isBlank() && !covered; at++) {
                    grid.put(at, cell);
                }
                column = next;
            }
        }
    }

    private Cell cell(GridBuilder grid, int row, int column, String rowStyle) throws XMLStreamException {
        String type = xml.attribute("value-type");
        String value = xml.attribute(type.equals("date") ? "date-value" : "value");
        String currency =
                type.equals("currency") ? Cell.of(xml.attribute("currency")).quoted() : "";
        String formula = xml.attribute("formula").replaceFirst("^\\w+:", "");
        String stated = xml.attribute("string-value");
        boolean struck = text.strikes(Stream.of(
                        xml.attribute("style-name"),
                        rowStyle,
                        column < columnStyles.size() ? columnStyles.get(column) : "")
                .filter(style -> !style.isEmpty())
                .findFirst()
                .orElse(""));
        String shown = text.of(xml, struck, picture -> {
            if (archive.has(picture)) {
                grid.picture(row, column, archive.take(picture));
            }
        });
        if (value.isEmpty() || type.equals("string")) {
            return limits.text(
                    row,
                    shown.isBlank()
                            ? Strikes.markedIf(struck, type.isEmpty() && stated.isEmpty() ? formula : stated)
                            : shown);
        }
        return type.equals("date")
                ? limits.text(row, value.replaceFirst("T.*", ""))
                : new NumberStyle(false, false, type.equals("percentage"), currency)
                        .cell(value)
                        .with(struck ? Cell.Strike.WHOLE : Cell.Strike.NONE);
    }
}
