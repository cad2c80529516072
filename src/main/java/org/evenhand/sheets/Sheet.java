package org.evenhand.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.Picture;
import org.evenhand.sheets.grid.SheetRow;

/** One grid of cells. A text file has one; a workbook may have several. */
public final class Sheet {
    private final String name;
    private final List<SheetRow> rows;
    private final Grid.Source source;
    private final Grid.Extras extras;

    Sheet(Grid grid) {
        this.name = grid.name();
        this.rows = List.copyOf(grid.rows());
        this.source = grid.source();
        this.extras = grid.extras();
    }

    /** The same sheet with nothing outside these columns, of which the last is exclusive. */
    Sheet only(int from, int to) {
        List<SheetRow> kept = rows.stream()
                .map(row -> new SheetRow(
                        row.index(),
                        IntStream.range(0, Math.min(to, row.cells().size()))
                                .mapToObj(column -> column < from ? Cell.BLANK : row.cell(column))
                                .toList()))
                .filter(row -> row.filled() > 0)
                .toList();
        List<Picture> pictures = extras.pictures().stream()
                .filter(picture -> picture.column() >= from && picture.column() < to)
                .toList();
        return new Sheet(new Grid(
                name,
                kept,
                source,
                new Grid.Extras(pictures, extras.hiddenRows(), extras.hiddenColumns(), extras.merges())));
    }

    Grid.Extras extras() {
        return extras;
    }

    static String columnLetters(int column) {
        return CellReference.convertNumToColString(column);
    }

    public String name() {
        return name;
    }

    Grid.Source source() {
        return source;
    }

    /** Without the empty ones. */
    List<SheetRow> rows() {
        return rows;
    }

    /** Where a header may be. */
    List<SheetRow> topRows() {
        return rows.subList(0, Math.min(rows.size(), Heading.SEARCH_ROWS));
    }

    Optional<SheetRow> row(int index) {
        return rows.stream().filter(row -> row.index() == index).findFirst();
    }

    List<SheetRow> rowsAbove(int index) {
        return rows.stream().filter(row -> row.index() < index).toList();
    }

    List<SheetRow> rowsBelow(int index) {
        return rows.stream().filter(row -> row.index() > index).toList();
    }

    int width() {
        return rows.stream().flatMapToInt(SheetRow::filledColumns).max().orElse(-1) + 1;
    }

    /** Whether a comma outside quotes seems to have cut a cell in two, as it does to 1,200, and shifted the rest. */
    boolean spillsOver(SheetRow row, SheetRow header) {
        return source == Grid.Source.COMMAS
                && row.filledColumns()
                        .anyMatch(column -> column >= header.cells().size());
    }
}
