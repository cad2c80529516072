package org.evenhand.sheets.cells;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.CurrencyMarks;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.words.LocalMoney;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads a sheet's values together, so that a 12.50 in one cell settles what 1,234 means in another. */
public final class SheetNumbers {
    private static final Pattern BARE_WITH_POINT = Pattern.compile("\\d+\\.\\d+");

    private final @Nullable Notation notation;
    private final List<Message> notes;

    private SheetNumbers(@Nullable Notation notation, List<Message> notes) {
        this.notation = notation;
        this.notes = notes;
    }

    public static SheetNumbers of(Grid.Source source, List<SheetRow> rows, List<Integer> columns) {
        return of(source, cells(rows, columns));
    }

    /** For a sheet that has no preview in which a guess from the separator could be shown. */
    public static SheetNumbers withoutGuessing(List<SheetRow> rows, List<Integer> columns) {
        return of(Grid.Source.OTHER, cells(rows, columns));
    }

    private static Stream<Cell> cells(List<SheetRow> rows, List<Integer> columns) {
        return rows.stream().flatMap(row -> columns.stream().map(row::cell));
    }

    static SheetNumbers of(Grid.Source source, Stream<Cell> cells) {
        List<String> texts = withMarks(cells);
        Set<Notation> shown = shownBy(texts);
        List<String> ambiguous = texts.stream().filter(Numerals::isAmbiguous).toList();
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
        return new SheetNumbers(implied, List.of(Message.of(key, example)));
    }

    /**
     * For amounts of money. Where a currency has no third decimal, 1.500 is far likelier to be thousands than it is among
     * plain numbers. What is still in doubt is left unread, so that it is asked about.
     *
     * @param chosen the mediator's answer to that question, if there is one
     */
    public static SheetNumbers ofAmounts(
            Grid.Source source, List<Cell> cells, Currency currency, @Nullable Notation chosen) {
        List<String> texts = withMarks(cells.stream());
        List<String> ambiguous = texts.stream().filter(Numerals::isAmbiguous).toList();
        if (chosen != null || ambiguous.isEmpty() || currency.getDefaultFractionDigits() > 2) {
            return chosen == null ? of(Grid.Source.OTHER, cells.stream()) : new SheetNumbers(chosen, List.of());
        }
        Set<Notation> shown = shownBy(texts);
        boolean usual = LocalMoney.of(currency).hasDecimalComma() || currency.getDefaultFractionDigits() == 0;
        boolean signed =
                ambiguous.stream().noneMatch(text -> CurrencyMarks.in(text).isEmpty());
        if (!shown.contains(Notation.DECIMAL_POINT)
                && (usual || signed || !shown.isEmpty() || source == Grid.Source.SEMICOLONS)) {
            return new SheetNumbers(
                    Notation.DECIMAL_COMMA, List.of(Message.of("note_mark_is_thousands", ambiguous.get(0))));
        }
        return shown.size() == 1 && !usual && !signed
                ? new SheetNumbers(
                        Notation.DECIMAL_POINT, List.of(Message.of("note_point_is_decimal", ambiguous.get(0))))
                : new SheetNumbers(null, List.of());
    }

    private static List<String> withMarks(Stream<Cell> cells) {
        return cells.filter(cell -> cell.number() == null)
                .map(Cell::text)
                .filter(text -> text.contains(".") || text.contains(","))
                .toList();
    }

    /** The notations of the numbers that fit only one. */
    private static Set<Notation> shownBy(List<String> texts) {
        return texts.stream()
                .map(Numerals::readings)
                .filter(readings -> readings.size() == 1)
                .map(Map::keySet)
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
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

    public BigDecimal read(Cell cell) {
        return Numerals.parse(cell, notation);
    }

    /** As {@link #read(Cell)}, with the cell's place in the refusal. */
    public BigDecimal read(SheetRow row, int column, SheetRow header) {
        try {
            return read(row.cell(column));
        } catch (Refusal cause) {
            throw at(row, column, header, cause.reason());
        }
    }

    /** Whether the cell can be read as this sum, which may well be past the limit for a single value. */
    public static boolean says(Cell cell, BigDecimal sum) {
        if (cell.number() != null) {
            return cell.number().compareTo(sum.round(Cell.SPREADSHEET_PRECISION)) == 0;
        }
        return cell.isDash()
                ? sum.signum() == 0
                : Numerals.readings(cell.text()).values().stream().anyMatch(value -> value.compareTo(sum) == 0);
    }

    public static Refusal at(SheetRow row, int column, SheetRow header, Message cause) {
        String number = String.valueOf(row.number());
        return header.cell(column).isBlank() || row.equals(header)
                ? new Refusal("sheet_at_cell", number, Grid.columnLetters(column), cause)
                : new Refusal(
                        "sheet_at_headed_cell",
                        number,
                        Grid.columnLetters(column),
                        header.cell(column).quoted(),
                        cause);
    }

    public List<Message> notes() {
        return notes;
    }
}
