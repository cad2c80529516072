package org.evenhand.sheets.cells;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** The two ways to write a number. Many texts fit both and mean the same; a few, such as 1,234, fit both and do not. */
public enum Notation {
    DECIMAL_POINT('.', ','),
    DECIMAL_COMMA(',', '.');

    private final char decimalMark;
    private final Pattern pattern;

    Notation(char decimalMark, char thousandsMark) {
        this.decimalMark = decimalMark;
        String fraction = "(?:[" + decimalMark + "]\\d*)?";
        String plain = "(?:\\d+" + fraction + "|[" + decimalMark + "]\\d+)(?:[eE][-+]?\\d{1,3})?";
        String thousands = "[1-9]\\d{0,2}([ '’" + thousandsMark + "])\\d{3}(?:\\1\\d{3})*" + fraction;
        String lakhs = thousandsMark == ',' ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" + fraction : "";
        this.pattern = Pattern.compile(plain + "|" + thousands + lakhs);
    }

    /** @param digits a number without sign or currency */
    public Optional<BigDecimal> read(String digits) {
        if (!pattern.matcher(digits).matches()) {
            return Optional.empty();
        }
        StringBuilder plain = new StringBuilder();
        for (char c : digits.toCharArray()) {
            if (c == decimalMark) {
                plain.append('.');
            } else if (" '’.,".indexOf(c) < 0) {
                plain.append(c);
            }
        }
        return Optional.of(new BigDecimal(plain.toString()));
    }
}
