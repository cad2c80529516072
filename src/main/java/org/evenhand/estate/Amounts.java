package org.evenhand.estate;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.evenhand.fairness.Problem;
import org.evenhand.sheets.Decimals;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Amounts of money as people type them. They are kept in hundredths of the currency. */
public final class Amounts {
    public static final long LARGEST = 100 * Problem.MAX_VALUE;

    /** Money has no third decimal, so "2,000" is two thousand, as the pages print it. */
    private static final Pattern THOUSANDS = Pattern.compile("^([^\\d.,]*[1-9]\\d{0,2}),(\\d{3}[^\\d.,]*)$");

    private Amounts() {}

    /** @throws Refusal if it is no amount */
    public static long parse(String typed) {
        return of(Decimals.parse(THOUSANDS.matcher(typed).replaceFirst("$1$2")));
    }

    /** @throws Refusal if it has more than two decimals */
    public static long of(BigDecimal amount) {
        if (amount.stripTrailingZeros().scale() > 2) {
            throw new Refusal("item_appraisal_decimals");
        }
        return amount.movePointRight(2).longValueExact();
    }

    /** As it goes back into a field; empty for none. */
    public static String typed(@Nullable Long hundredths) {
        return hundredths == null
                ? ""
                : BigDecimal.valueOf(hundredths, 2).toPlainString().replaceFirst("\\.00$", "");
    }
}
