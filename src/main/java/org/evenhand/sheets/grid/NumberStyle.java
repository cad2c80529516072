package org.evenhand.sheets.grid;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.evenhand.text.Refusal;

/**
 * What a spreadsheet's number format says about the meaning of a number.
 *
 * @param from1904 whether the file counts days from that year, as old Macs did, and not from 1900
 * @param currency its sign or code, or empty
 */
record NumberStyle(boolean date, boolean from1904, boolean percent, String currency) {

    private static final int LAST_DATE = 2_958_465;
    private static final int MAX_FORMAT_LENGTH = 255;
    private static final int MAX_NUMBER_LENGTH = 400;
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|\\[(?![hms]++])[^\\]]*+]|[\\\\_*].|[^ -~]|[()]");

    /** The letters for eras and weekdays in Japanese, Chinese and Thai dates, which POI does not know. */
    private static final Pattern ERAS = Pattern.compile("(?i)[geb]|a{3,}");

    private static final Pattern BRACKETS = Pattern.compile("\\[(?:\\$([^-\\]]*+))?[^\\]]*+]");

    /** @param code empty for a built-in format, whose currency is that of whoever opens the file */
    static NumberStyle of(int id, String code, boolean from1904) {
        String format = code.length() > MAX_FORMAT_LENGTH ? "" : code;
        String symbols = LITERALS.matcher(format).replaceAll("");
        String shown = BRACKETS.matcher(format).replaceAll(" $1 ").replaceAll("[_*].|[\\\\\"]", "");
        return new NumberStyle(
                format.isEmpty()
                        ? DateUtil.isInternalDateFormat(id) || isAsianDate(id)
                        : DateUtil.isADateFormat(-1, ERAS.matcher(symbols).replaceAll("y")),
                from1904,
                id == 9 || id == 10 || symbols.contains("%"),
                CurrencyMarks.in(shown).stream().findFirst().orElse(""));
    }

    /** The built-in dates and times of the East Asian and Thai editions of Excel. */
    private static boolean isAsianDate(int id) {
        return id >= 27 && id <= 36 || id >= 50 && id <= 58 || id >= 71 && id <= 81;
    }

    Cell cell(String digits) {
        if (digits.length() > MAX_NUMBER_LENGTH) {
            throw new Refusal("sheet_damaged");
        }
        BigDecimal number =
                new BigDecimal(digits).round(Cell.SPREADSHEET_PRECISION).stripTrailingZeros();
        // Excel turns a typed 10-20 into a date, and stores that as a number in the forty thousands.
        if (date && number.signum() >= 0 && number.compareTo(BigDecimal.valueOf(LAST_DATE)) <= 0) {
            return Cell.of(DateUtil.getLocalDateTime(number.doubleValue(), from1904)
                    .toLocalDate()
                    .toString());
        }
        if (percent) {
            return Cell.of(Cell.of(number.scaleByPowerOfTen(2)).text() + "%");
        }
        return new Cell(CurrencyMarks.join(currency, Cell.of(number).text()), number);
    }
}
