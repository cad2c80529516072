package org.evenhand.sheets.cells;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;

/** Finds the row of headings in a list of items, below whatever titles there are. */
public final class HeaderSearch {
    public static final int SAMPLE_ROWS = 200;

    private HeaderSearch() {}

    /** Of headings over two rows, it is the lower. */
    public static Optional<SheetRow> in(Grid sheet) {
        return sheet.source() == Grid.Source.TYPED
                ? Optional.of(sheet.rows().get(0))
                        .filter(row -> row.filled() == 1 && Heading.NAME.surelyMatches(row.cell(0)))
                : likeliest(sheet)
                        .map(row ->
                                StackedHeadings.endingAt(sheet, row.index() + 1).orElse(row));
    }

    private static Optional<SheetRow> likeliest(Grid sheet) {
        boolean pasted = sheet.source() == Grid.Source.PASTED;
        List<SheetRow> candidates = pasted ? sheet.rows().subList(0, 1) : sheet.topRows();
        Optional<SheetRow> known = candidates.stream()
                .filter(row -> Numerals.countIn(row) * 2 < row.filled())
                .filter(row -> kinds(row) > 1 || kinds(row) == 1 && startsTheTable(sheet, row))
                .max(Comparator.comparingLong(HeaderSearch::kinds)
                        .thenComparing(SheetRow::index, Comparator.reverseOrder()));
        return known.or(() -> firstFullRow(sheet)
                .filter(row -> !pasted || row.equals(sheet.rows().get(0)))
                .filter(row -> arePhrases(row) || !pasted && areWordsAboveFigures(sheet, row)));
    }

    /** Whether more than half of the filled cells in the column are numbers. */
    public static boolean mostlyNumbers(List<SheetRow> rows, int column) {
        return mostly(Numerals::looksNumeric, rows, column);
    }

    private static boolean mostly(Predicate<Cell> kind, List<SheetRow> rows, int column) {
        List<Cell> filled = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isBlank())
                .limit(SAMPLE_ROWS)
                .toList();
        return filled.stream().filter(kind).count() * 2 > filled.size();
    }

    private static long kinds(SheetRow row) {
        return Stream.of(Heading.NAME, Heading.DESCRIPTION, Heading.ROOM, Heading.VALUE, Heading.QUANTITY)
                .filter(heading -> !heading.columnsIn(row).isEmpty())
                .count();
    }

    /** One known word is weak evidence, since "Box" and "Notes" are also things that people leave behind. */
    private static boolean startsTheTable(Grid sheet, SheetRow row) {
        List<SheetRow> above = sheet.rowsAbove(row.index());
        boolean named = !Heading.NAME.columnsIn(row).isEmpty();
        if (row.filled() == 1) {
            boolean onlyTitlesAbove =
                    above.isEmpty() || above.size() <= 3 && row.cells().stream().anyMatch(Heading.NAME::surelyMatches);
            return named && onlyTitlesAbove;
        }
        boolean overNumbers =
                row.filledColumns().anyMatch(column -> mostlyNumbers(sheet.rowsBelow(row.index()), column));
        return Numerals.countIn(row) == 0
                && (named || overNumbers)
                && above.stream().allMatch(title -> title.filled() < row.filled());
    }

    private static Optional<SheetRow> firstFullRow(Grid sheet) {
        int widest = sheet.topRows().stream().mapToInt(SheetRow::filled).max().orElse(0);
        return sheet.topRows().stream()
                .filter(row -> row.filled() > 1 && row.filled() == widest)
                .findFirst()
                .filter(row -> sheet.rowsAbove(row.index()).stream().allMatch(title -> Numerals.countIn(title) == 0));
    }

    /** A thing's row can hold such words too, as "Nice piece" and "Living room" do, but it asks for no name. */
    private static boolean arePhrases(SheetRow row) {
        boolean asksForAName = !Heading.NAME.columnsIn(row).isEmpty()
                || !PhraseHeadings.columns(row, PhraseHeadings.Subject.NAME).isEmpty();
        return row.cells().stream().noneMatch(cell -> Numerals.looksNumeric(cell) || Numerals.looksLikeADate(cell))
                && (asksForAName && PhraseHeadings.subjectsIn(row) + kinds(row) > 1
                        || row.cells().stream()
                                        .filter(cell -> cell.text().matches(".{10,}[?？]"))
                                        .count()
                                > 1);
    }

    /** Headings in words that we do not know still stand out: they have no digits, and what is below them has. */
    private static boolean areWordsAboveFigures(Grid sheet, SheetRow row) {
        List<SheetRow> below = sheet.rowsBelow(row.index());
        return row.cells().stream().noneMatch(cell -> cell.text().chars().anyMatch(Character::isDigit))
                && row.filledColumns()
                        .anyMatch(column ->
                                mostlyNumbers(below, column) || mostly(Numerals::looksLikeADate, below, column));
    }
}
