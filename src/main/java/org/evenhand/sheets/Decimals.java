package org.evenhand.sheets;

import java.math.BigDecimal;
import org.evenhand.sheets.cells.Numerals;
import org.evenhand.sheets.grid.Cell;

/** Numbers as people type them, read exactly or refused with the cause. */
public final class Decimals {

    private Decimals() {}

    /**
     * The exact number, from 0 to 10⁹. Currency signs, spaces, thousands separators and either decimal mark are fine.
     *
     * @throws Refusal naming the cause, also for 1,234 and 1.234, which mean different things in different countries
     */
    public static BigDecimal parse(String typed) {
        return Numerals.parse(Cell.of(typed), null);
    }

    /** Text that {@link #parse} reads back as the same number: 1.234 is written 1.2340. */
    public static String format(BigDecimal value) {
        return Numerals.format(value);
    }
}
