package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.regex.Pattern;
import org.evenhand.sheets.cells.Numerals;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.CurrencyMarks;
import org.evenhand.sheets.words.LocalMoney;
import org.evenhand.text.Refusal;

/** Amounts of a known currency, as people write them. */
public final class Money {
    private static final Pattern COMMA_BETWEEN_DIGITS = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern PLAIN_OR_WORDS = Pattern.compile("\\$?[\\d.,]*+|\\P{Nd}*+");
    private static final Pattern ONE_LETTER = Pattern.compile("\\P{L}*+[A-Za-z]\\P{L}*+");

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

    /**
     * With the currency's code in place of a local spelling, so that the cell is known as an amount wherever it stands. A
     * single letter, such as the rand's, is left for the column of values, since "R 2" may also be a room.
     */
    static Cell recognisable(Cell cell, Currency currency) {
        return ONE_LETTER.matcher(cell.text()).matches() ? cell : withCode(cell, currency);
    }

    /** Where money has no third decimal, "2,000" is two thousand, as the pages print it. */
    static Cell settled(Cell written, Currency currency) {
        Cell cell = withCode(written, currency);
        return decimals(currency) == 2 && Numerals.isAmbiguous(cell.text())
                ? cell.withText(COMMA_BETWEEN_DIGITS.matcher(cell.text()).replaceFirst(""))
                : cell;
    }

    private static Cell withCode(Cell cell, Currency currency) {
        return PLAIN_OR_WORDS.matcher(cell.text()).matches()
                ? cell
                : LocalMoney.of(currency)
                        .withCode(cell.text())
                        .filter(any -> !Numerals.looksNumeric(cell))
                        .map(cell::withText)
                        .orElse(cell);
    }

    static BigDecimal requireOwn(BigDecimal amount, Cell written, Currency currency) {
        if (CurrencyMarks.foreignIn(withCode(written, currency).text(), currency)
                .isPresent()) {
            throw new Refusal("number_other_currency", written.quoted(), currency.getCurrencyCode());
        }
        return amount;
    }
}
