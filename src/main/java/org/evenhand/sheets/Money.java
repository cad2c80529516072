package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.regex.Pattern;
import org.evenhand.sheets.cells.Numerals;
import org.evenhand.sheets.cells.SheetNumbers;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.CurrencyMarks;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.Refusal;

/** Amounts of a known currency, as people write them. */
public final class Money {
    private static final Pattern THOUSANDS = Pattern.compile("^([^\\d.,]*[1-9]\\d{0,2}),(\\d{3}[^\\d.,]*)$");

    private Money() {}

    /** @throws Refusal as {@link Decimals#parse} does, and for an amount that is marked as another currency */
    public static BigDecimal parse(String typed, Currency currency) {
        Cell cell = Cell.of(typed);
        return requireOwn(Numerals.parse(settled(cell, currency), null), cell, currency);
    }

    /** How many decimals are kept. */
    public static int decimals(Currency currency) {
        return Math.max(2, currency.getDefaultFractionDigits());
    }

    /** With three decimals, 1,200 is as likely to be one and a bit, whatever the file's separator. */
    static SheetNumbers numbers(Grid.Source source, List<SheetRow> rows, int column, Currency currency) {
        return SheetNumbers.of(
                decimals(currency) == 2 ? source : Grid.Source.OTHER,
                rows.stream().map(row -> settled(row.cell(column), currency)));
    }

    /** Where money has no third decimal, "2,000" is two thousand, as the pages print it. */
    static Cell settled(Cell cell, Currency currency) {
        return decimals(currency) == 2
                ? new Cell(THOUSANDS.matcher(cell.text()).replaceFirst("$1$2"), cell.number())
                : cell;
    }

    static BigDecimal requireOwn(BigDecimal amount, Cell written, Currency currency) {
        if (CurrencyMarks.foreignIn(written.text(), currency).isPresent()) {
            throw new Refusal("number_other_currency", written.quoted(), currency.getCurrencyCode());
        }
        return amount;
    }
}
