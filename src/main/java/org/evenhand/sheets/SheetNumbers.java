package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.Refusal;
import org.evenhand.text.Texts;
import org.jspecify.annotations.Nullable;

/** Reads a sheet's values together, so that a 12.50 in one cell settles what 1,234 means in another. */
final class SheetNumbers {
    private static final Pattern BARE_WITH_POINT = Pattern.compile("\\d+\\.\\d+");

    private final @Nullable Notation notation;
    private final List<String> notes;

    private SheetNumbers(@Nullable Notation notation, List<String> notes) {
        this.notation = notation;
        this.notes = notes;
    }

    static SheetNumbers of(Sheet sheet, List<SheetRow> rows, List<Integer> columns) {
        return of(sheet.source(), cells(rows, columns));
    }

    /** For a sheet that has no preview in which a guess from the separator could be shown. */
    static SheetNumbers withoutGuessing(List<SheetRow> rows, List<Integer> columns) {
        return of(Grid.Source.OTHER, cells(rows, columns));
    }

    /** With three decimals, 1,200 is as likely to be one and a bit, whatever the separator. */
    static SheetNumbers ofMoney(Sheet sheet, List<SheetRow> rows, int column, Currency currency) {
        return of(
                Money.decimals(currency) == 2 ? sheet.source() : Grid.Source.OTHER,
                cells(rows, List.of(column)).map(cell -> Money.settled(cell, currency)));
    }

    private static Stream<Cell> cells(List<SheetRow> rows, List<Integer> columns) {
        return rows.stream().flatMap(row -> columns.stream().map(row::cell));
    }

    private static SheetNumbers of(Grid.Source source, Stream<Cell> cells) {
        List<String> texts = cells.filter(cell -> cell.number() == null)
                .map(Cell::text)
                .filter(text -> text.contains(".") || text.contains(","))
                .toList();
        Set<Notation> shown = texts.stream()
                .map(Decimals::readings)
                .filter(readings -> readings.size() == 1)
                .map(Map::keySet)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
        List<String> ambiguous = texts.stream().filter(Decimals::isAmbiguous).toList();
        if (!shown.isEmpty() || ambiguous.isEmpty()) {
            return new SheetNumbers(shown.size() == 1 ? shown.iterator().next() : null, List.of());
        }
        Notation implied = impliedBySeparator(source, ambiguous);
        if (implied == null) {
            return new SheetNumbers(null, List.of());
        }
        String example = ambiguous.get(0);
        boolean decimal = implied == Notation.DECIMAL_POINT && !example.contains(",");
        String key = decimal ? "note_point_is_decimal" : "note_mark_is_thousands";
        return new SheetNumbers(implied, List.of(Texts.get(key, example)));
    }

    /**
     * Spreadsheets separate by semicolons where the comma is the decimal mark, and by commas elsewhere. That is only a
     * habit, so it is not trusted to turn €1.500 or a typed 1,500 into one and a half.
     */
    private static @Nullable Notation impliedBySeparator(Grid.Source source, List<String> ambiguous) {
        if (source == Grid.Source.SEMICOLONS && ambiguous.stream().noneMatch(text -> text.contains(","))) {
            return Notation.DECIMAL_COMMA;
        }
        boolean fitsCommas = ambiguous.stream()
                .allMatch(text ->
                        text.contains(",") || BARE_WITH_POINT.matcher(text).matches());
        return source == Grid.Source.COMMAS && fitsCommas ? Notation.DECIMAL_POINT : null;
    }

    BigDecimal read(Cell cell) {
        return Decimals.parse(cell, notation);
    }

    /** As {@link #read(Cell)}, with the cell's place in the refusal. */
    BigDecimal read(SheetRow row, int column, SheetRow header) {
        try {
            return read(row.cell(column));
        } catch (Refusal cause) {
            throw at(row, column, header, cause.getMessage());
        }
    }

    /** Whether the cell can be read as this sum, which may well be past the limit for a single value. */
    static boolean says(Cell cell, BigDecimal sum) {
        if (cell.number() != null) {
            return cell.number().compareTo(sum.round(Cell.SPREADSHEET_PRECISION)) == 0;
        }
        return cell.isDash()
                ? sum.signum() == 0
                : Decimals.readings(cell.text()).values().stream().anyMatch(value -> value.compareTo(sum) == 0);
    }

    static Refusal at(SheetRow row, int column, SheetRow header, String cause) {
        String heading = header.cell(column).isBlank() || row.equals(header)
                ? ""
                : " (" + header.cell(column).quoted() + ")";
        return new Refusal("sheet_at_cell", String.valueOf(row.number()), Sheet.columnLetters(column) + heading, cause);
    }

    List<String> notes() {
        return notes;
    }
}
