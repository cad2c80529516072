package org.evenhand.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.sheets.cells.StackedHeadings;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Picture;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.typed.TypedLine;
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

    /** Whether it is a list of typed lines, which has no columns to choose from. */
    public boolean isTyped() {
        return source() == Grid.Source.TYPED;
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

    /** The row at this index as a row of headings: with the one above it, if that is its upper half. */
    Optional<SheetRow> header(int index) {
        return StackedHeadings.endingAt(grid, index)
                .or(() -> rows().stream().filter(row -> row.index() == index).findFirst());
    }

    /** The rows above the headings at this index, which may take two rows. */
    List<SheetRow> titlesAbove(int index) {
        return rowsAbove(StackedHeadings.endingAt(grid, index).isPresent() ? index - 1 : index);
    }

    List<SheetRow> rowsAbove(int index) {
        return grid.rowsAbove(index);
    }

    List<SheetRow> rowsBelow(int index) {
        return grid.rowsBelow(index);
    }

    /** A column's letter, with its heading if it has one. */
    Message nameOf(int column, Optional<SheetRow> header) {
        String heading = header.map(row -> row.cell(column).quoted()).orElse("");
        return heading.isEmpty()
                ? Message.verbatim(Grid.columnLetters(column))
                : Message.of("sheet_headed_column", Grid.columnLetters(column), heading);
    }

    int width() {
        return isTyped()
                ? TypedLine.NAME_WITH_COUNT + 1
                : rows().stream().flatMapToInt(SheetRow::filledColumns).max().orElse(-1) + 1;
    }

    /** Whether a comma outside quotes seems to have cut a cell in two, as it does to 1,200, and shifted the rest. */
    boolean spillsOver(SheetRow row, SheetRow header) {
        return source() == Grid.Source.COMMAS
                && row.filledColumns()
                        .anyMatch(column -> column >= header.cells().size());
    }
}
