package org.evenhand.sheets;

import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.CellAddress;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;

/** One grid of cells. A text file has one; an XLSX file may have several. */
public final class Sheet {
    private final String name;
    private final List<SheetRow> rows;
    private final Grid.Source source;

    Sheet(Grid grid) {
        this.name = grid.name();
        this.rows = List.copyOf(grid.rows());
        this.source = grid.source();
    }

    static String columnLetters(int column) {
        return CellAddress.convertNumToColString(column);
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
