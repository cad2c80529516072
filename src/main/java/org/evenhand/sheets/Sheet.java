package org.evenhand.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Picture;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.InEnglish;
import org.evenhand.text.Language;
import org.evenhand.text.Message;

/** One grid of cells. A text file has one; a workbook may have several. */
public final class Sheet {
    private final Grid grid;

    Sheet(Grid grid) {
        this.grid = grid;
    }

    Grid grid() {
        return grid;
    }

    /** The same sheet with nothing outside these columns, of which the last is exclusive. */
    Sheet only(int from, int to) {
        List<SheetRow> kept = rows().stream()
                .map(row -> new SheetRow(
                        row.index(),
                        IntStream.range(0, Math.min(to, row.cells().size()))
                                .mapToObj(column -> column < from ? Cell.BLANK : row.cell(column))
                                .toList()))
                .filter(row -> row.filled() > 0)
                .toList();
        Grid.Extras extras = grid.extras();
        List<Picture> pictures = extras.pictures().stream()
                .filter(picture -> picture.column() >= from && picture.column() < to)
                .toList();
        return new Sheet(new Grid(
                grid.name(),
                grid.title(),
                kept,
                source(),
                new Grid.Extras(pictures, extras.hiddenRows(), extras.hiddenColumns(), extras.merges())));
    }

    Grid.Extras extras() {
        return grid.extras();
    }

    /** What to call it for a person. */
    public Message title() {
        return grid.title();
    }

    @InEnglish
    public String name() {
        return Language.ENGLISH.say(title());
    }

    /** Empty if the file gives it none. */
    String ownName() {
        return grid.name();
    }

    Grid.Source source() {
        return grid.source();
    }

    /** Without the empty ones. */
    List<SheetRow> rows() {
        return grid.rows();
    }

    List<SheetRow> topRows() {
        return grid.topRows();
    }

    Optional<SheetRow> row(int index) {
        return rows().stream().filter(row -> row.index() == index).findFirst();
    }

    List<SheetRow> rowsAbove(int index) {
        return grid.rowsAbove(index);
    }

    List<SheetRow> rowsBelow(int index) {
        return grid.rowsBelow(index);
    }

    int width() {
        return rows().stream().flatMapToInt(SheetRow::filledColumns).max().orElse(-1) + 1;
    }

    /** Whether a comma outside quotes seems to have cut a cell in two, as it does to 1,200, and shifted the rest. */
    boolean spillsOver(SheetRow row, SheetRow header) {
        return source() == Grid.Source.COMMAS
                && row.filledColumns()
                        .anyMatch(column -> column >= header.cells().size());
    }
}
