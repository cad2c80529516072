package org.evenhand.sheets.cells;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;

/** Finds the row of headings in a list of items, below whatever titles there are. */
public final class HeaderSearch {
    public static final int SAMPLE_ROWS = 200;

    private HeaderSearch() {}

    public static Optional<SheetRow> in(Grid sheet) {
        boolean pasted = sheet.source() == Grid.Source.PASTED;
        List<SheetRow> candidates = pasted ? sheet.rows().subList(0, 1) : sheet.topRows();
        Optional<SheetRow> known = candidates.stream()
                .filter(row -> Numerals.countIn(row) * 2 < row.filled())
                .filter(row -> kinds(row) > 1 || kinds(row) == 1 && startsTheTable(sheet, row))
                .max(Comparator.comparingLong(HeaderSearch::kinds)
                        .thenComparing(SheetRow::index, Comparator.reverseOrder()));
        return pasted ? known : known.or(() -> wordsAboveNumbers(sheet));
    }

    /** Whether more than half of the filled cells in the column are numbers. */
    public static boolean mostlyNumbers(List<SheetRow> rows, int column) {
        List<Cell> filled = rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isBlank())
                .limit(SAMPLE_ROWS)
                .toList();
        return filled.stream().filter(Numerals::looksNumeric).count() * 2 > filled.size();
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

    /** Headings in words that we do not know still stand out: they are the first full row, and have no digits. */
    private static Optional<SheetRow> wordsAboveNumbers(Grid sheet) {
        int widest = sheet.topRows().stream().mapToInt(SheetRow::filled).max().orElse(0);
        return sheet.topRows().stream()
                .filter(row -> row.filled() > 1 && row.filled() == widest)
                .findFirst()
                .filter(row -> sheet.rowsAbove(row.index()).stream().allMatch(title -> Numerals.countIn(title) == 0))
                .filter(row -> row.cells().stream()
                        .noneMatch(cell -> cell.text().chars().anyMatch(Character::isDigit)))
                .filter(row ->
                        row.filledColumns().anyMatch(column -> mostlyNumbers(sheet.rowsBelow(row.index()), column)));
    }
}
