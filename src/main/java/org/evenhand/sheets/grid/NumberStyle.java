package org.evenhand.sheets.grid;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.evenhand.text.Refusal;

/**
 * What a spreadsheet's number format says about the meaning of a number.
 *
 * @param currency its sign or code, or empty
 */
record NumberStyle(boolean date, boolean percent, String currency) {
    static final NumberStyle PLAIN = new NumberStyle(false, false, "");

    private static final int LAST_DATE = 2_958_465;
    private static final int MAX_FORMAT_LENGTH = 255;
    private static final int MAX_NUMBER_LENGTH = 400;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].|\\b[A-Z]{3}\\b");
    private static final Pattern DATE = Pattern.compile("(?i)[^0#]*[dmyh][^0#]*");
    private static final Pattern BRACKETS = Pattern.compile("\\[(?:\\$([^-\\]]*+))?[^\\]]*+]");

    /** @param code empty for a built-in format, whose currency is that of whoever opens the file */
    static NumberStyle of(int id, String code) {
        String format = code.length() > MAX_FORMAT_LENGTH ? "" : code;
        String symbols = LITERALS.matcher(format).replaceAll("");
        String shown = BRACKETS.matcher(format).replaceAll(" $1 ").replaceAll("[_*].|[\\\\\"]", "");
        return new NumberStyle(
                id >= 14 && id <= 22
                        || id >= 45 && id <= 47
                        || DATE.matcher(symbols).matches(),
                id == 9 || id == 10 || symbols.contains("%"),
                CurrencyMarks.in(shown).stream().findFirst().orElse(""));
    }

    Cell cell(String digits) {
        if (digits.length() > MAX_NUMBER_LENGTH) {
            throw new Refusal("sheet_damaged");
        }
        BigDecimal number =
                new BigDecimal(digits).round(Cell.SPREADSHEET_PRECISION).stripTrailingZeros();
        // Excel turns a typed 10-20 into a date, and stores that as a number in the forty thousands.
        if (date && number.signum() >= 0 && number.compareTo(BigDecimal.valueOf(LAST_DATE)) <= 0) {
            return Cell.of(DateUtil.getLocalDateTime(number.doubleValue())
                    .toLocalDate()
                    .toString());
        }
        if (percent) {
            return Cell.of(Cell.of(number.scaleByPowerOfTen(2)).text() + "%");
        }
        return new Cell(CurrencyMarks.join(currency, Cell.of(number).text()), number);
    }
}
