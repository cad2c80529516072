package org.evenhand.sheets.cells;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evenhand.fairness.Problem;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.CurrencyMarks;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.words.Term;
import org.evenhand.text.Figure;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the number in a cell exactly, in whichever notation it is written, or refuses it with the cause. */
public final class Numerals {
    private static final BigDecimal MAX_VALUE = BigDecimal.valueOf(Problem.MAX_VALUE);
    private static final int MAX_DECIMALS = 20;
    private static final int MAX_LENGTH = 200;

    private static final Pattern WORD_AT_EITHER_END =
            Pattern.compile("^\\p{L}*\\p{Sc} ?|^\\p{L}+\\.? ?| ?[\\p{L}\\p{Sc}]++\\.?$");
    private static final Pattern PLAIN = Pattern.compile("[0-9.,]+");
    private static final Pattern PLUS_OR_NO_CENTS = Pattern.compile("^\\+ ?|(?<=\\d)[.,:/][-–—=]{1,2}$");
    private static final Pattern MINUS = Pattern.compile("^[-−–] ?|-$|^\\((?=.*\\)$)|(?<=^\\(.{1,200})\\)$");
    private static final Pattern RANGE = Pattern.compile("[\\d.,' ]*\\d ?\\p{Sc}? ?(?:[-–—~]|to) ?\\p{Sc}? ?\\d");
    private static final Pattern BETWEEN_ENDS =
            Pattern.compile("(?<![.,:/])(?:[-–—~]|" + Term.UP_TO.expression() + ")");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}");

    private Numerals() {}

    /** Text that {@link #parse} reads back as the same number: 1.234 is written 1.2340. */
    public static String format(BigDecimal value) {
        String plain = value.toPlainString();
        return value.scale() > 0 && isAmbiguous(plain) ? plain + "0" : plain;
    }

    /** @param known the notation to use where the text fits both with different meanings */
    public static BigDecimal parse(Cell cell, @Nullable Notation known) {
        if (cell.isStruck()) {
            throw new Refusal("number_struck", cell.quoted());
        }
        BigDecimal value = cell.number() != null ? cell.number() : read(cell, known);
        if (value.signum() < 0) {
            throw new Refusal("number_negative", cell.quoted());
        }
        if (value.compareTo(MAX_VALUE) > 0) {
            throw new Refusal("number_too_large", cell.quoted(), MAX_VALUE);
        }
        if (value.scale() > MAX_DECIMALS) {
            value = value.stripTrailingZeros();
        }
        if (value.scale() > MAX_DECIMALS) {
            throw new Refusal("number_too_fine", cell.quoted(), MAX_DECIMALS);
        }
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    public static boolean looksNumeric(Cell cell) {
        return cell.number() != null || looksNumeric(cell.text());
    }

    /** The two figures of a text such as "$40-60"; none if it is no range. */
    public static List<Cell> endsOfRange(Cell cell) {
        List<Cell> ends = cell.text().length() > MAX_LENGTH
                ? List.of()
                : Stream.of(BETWEEN_ENDS.split(cell.text(), -1))
                        .map(end -> cell.withText(end.strip()))
                        .toList();
        return cell.number() == null && ends.size() == 2 && ends.stream().allMatch(Numerals::looksNumeric)
                ? ends
                : List.of();
    }

    public static boolean looksLikeADate(Cell cell) {
        return DATE.matcher(cell.text()).lookingAt();
    }

    /** How many of the row's cells look numeric. */
    public static int countIn(SheetRow row) {
        return (int) row.cells().stream().filter(Numerals::looksNumeric).count();
    }

    private static boolean looksNumeric(String text) {
        return !readings(text).isEmpty();
    }

    public static boolean isAmbiguous(String text) {
        return readings(text).values().stream().distinct().count() > 1;
    }

    /** What the text means in each notation that it fits. */
    public static Map<Notation, BigDecimal> readings(String text) {
        Map<Notation, BigDecimal> readings = new EnumMap<>(Notation.class);
        if (text.length() <= MAX_LENGTH && text.codePoints().anyMatch(Character::isDigit)) {
            String digits = bare(text);
            for (Notation notation : Notation.values()) {
                notation.read(digits).ifPresent(value -> readings.put(notation, value));
            }
        }
        return readings;
    }

    private static BigDecimal read(Cell cell, @Nullable Notation known) {
        Map<Notation, BigDecimal> readings = readings(cell.text());
        BigDecimal smallest =
                readings.values().stream().min(BigDecimal::compareTo).orElseThrow(() -> whyNot(cell));
        BigDecimal largest =
                readings.values().stream().max(BigDecimal::compareTo).orElseThrow();
        if (smallest.equals(largest)) {
            return smallest;
        }
        if (known == null) {
            throw new Refusal(
                    "number_ambiguous",
                    cell.quoted(),
                    largest.toPlainString(),
                    new Figure(format(smallest.stripTrailingZeros())));
        }
        return readings.getOrDefault(known, smallest);
    }

    private static Refusal whyNot(Cell cell) {
        if (cell.isBlank()) {
            return new Refusal("number_missing");
        }
        if (cell.text().length() > MAX_LENGTH) {
            return new Refusal("number_too_long", cell.quoted());
        }
        if (cell.isFormula()) {
            return new Refusal("number_is_formula", cell.quoted());
        }
        String bare = bare(cell.text());
        if (looksNumeric(MINUS.matcher(bare).replaceAll(""))) {
            return new Refusal("number_negative", cell.quoted());
        }
        if (DATE.matcher(bare).matches()) {
            return new Refusal("number_is_date", cell.quoted());
        }
        return new Refusal(RANGE.matcher(bare).lookingAt() ? "number_is_range" : "number_unreadable", cell.quoted());
    }

    /** ASCII digits and marks, without a currency around them. */
    private static String bare(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        StringBuilder ascii = new StringBuilder();
        text.codePoints()
                .map(c -> Character.isDigit(c) ? '0' + Character.digit(c, 10) : c)
                .map(c -> c == '．' || c == '٫' ? '.' : c == '，' ? ',' : c == '٬' ? '\'' : c)
                .forEach(ascii::appendCodePoint);
        String withoutUnit = WORD_AT_EITHER_END
                .matcher(ascii)
                .replaceAll(word -> isUnit(word.group().strip()) ? "" : "$0");
        return PLUS_OR_NO_CENTS.matcher(withoutUnit).replaceAll("");
    }

    private static boolean isUnit(String word) {
        String undotted = word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
        return CurrencyMarks.isMark(undotted) || Term.POINTS.is(undotted.toLowerCase(Locale.ROOT));
    }
}
