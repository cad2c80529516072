package org.evenhand.sheets.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.evenhand.sheets.markup.Strikes;
import org.jspecify.annotations.Nullable;

/**
 * One cell, without what nobody can see in it.
 *
 * @param number present when the file itself stores a number, so that no separator needs interpreting
 */
public record Cell(String text, @Nullable BigDecimal number, Strike strike) {
    /** How much of a cell is struck out. */
    public enum Strike {
        NONE,
        /** The text is only what still stands. */
        PART,
        /** The text is what was struck out. */
        WHOLE
    }

    /** What spreadsheets keep and show. The digits beyond are binary noise: 0.1 + 0.2 is saved as 0.30000000000000004. */
    public static final MathContext SPREADSHEET_PRECISION = new MathContext(15);

    public static final Cell BLANK = new Cell("", null);

    private static final int QUOTED_LENGTH = 60;
    private static final Pattern INVISIBLE = Pattern.compile(
            "\\e\\[[0-9;]*m|[\\p{Cc}&&[^\\s]]|[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\u2066-\\u2069\\uFEFF]");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern LINE_BREAKS = Pattern.compile("[ \\n]+");
    private static final Pattern DASH = Pattern.compile("\\p{Sc}? ?[-–—] ?\\p{Sc}?");

    public Cell(String text, @Nullable BigDecimal number) {
        this(text, number, Strike.NONE);
    }

    /** @param marked may have the marks of {@link Strikes} */
    static Cell ofMarked(String marked) {
        Strikes.Parted parted = Strikes.part(marked);
        Cell standing = of(parted.standing());
        if (!parted.anyStruck()) {
            return of(parted.whole());
        }
        return standing.isBlank() ? of(parted.whole()).with(Strike.WHOLE) : standing.with(Strike.PART);
    }

    public static Cell of(String raw) {
        String visible = INVISIBLE.matcher(raw).replaceAll("");
        String spaced = SPACES.matcher(LINE_END.matcher(visible).replaceAll("\n"))
                .replaceAll(" ")
                .strip();
        return spaced.isEmpty() ? BLANK : new Cell(Normalizer.normalize(spaced, Normalizer.Form.NFC), null);
    }

    static Cell of(BigDecimal number) {
        // Spelling out 1E+999999999 would take a gigabyte.
        boolean extreme = number.scale() > 40 || number.scale() < -40;
        return new Cell(extreme ? number.toString() : number.toPlainString(), number);
    }

    public Cell with(Strike other) {
        return isBlank() ? this : new Cell(text, number, other);
    }

    public Cell withText(String other) {
        return new Cell(other, number, strike);
    }

    public boolean isStruck() {
        return strike == Strike.WHOLE;
    }

    /** Whether it holds a formula in place of its result. */
    public boolean isFormula() {
        return text.startsWith("=");
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** Accounting formats write zero as a dash, and people write one for "nothing". */
    public boolean isDash() {
        return DASH.matcher(text).matches();
    }

    /** The text on one line, as a name needs it. */
    public String line() {
        return LINE_BREAKS.matcher(text).replaceAll(" ");
    }

    /** Short enough for a message. */
    public String quoted() {
        String line = line();
        return line.codePointCount(0, line.length()) <= QUOTED_LENGTH
                ? line
                : line.substring(0, line.offsetByCodePoints(0, QUOTED_LENGTH)) + "…";
    }
}
