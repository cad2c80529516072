package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.sheets.cells.Numerals;
import org.evenhand.sheets.cells.SheetNumbers;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.words.Term;
import org.evenhand.sheets.words.Vocabulary;

/** Tells the rows that add others up from things such as a "Total Gym". It is shown the rows from top to bottom. */
final class Totals {
    private static final String WORD = Term.TOTAL_ROW.expression();
    private static final String GAP = Vocabulary.EDGE + " ?";
    private static final Pattern LEADING = Pattern.compile(WORD + GAP + "(?<rest>\\S.*)");
    private static final Pattern TRAILING =
            Pattern.compile(".*\\S" + GAP + WORD + "(?: " + Term.VALUE_LIKELY.expression() + ")?");

    private static final int FEWEST_ADDED = 3;

    private final InventoryLayout layout;
    private final Set<String> rooms = new HashSet<>();
    private BigDecimal sinceLast = BigDecimal.ZERO;
    private BigDecimal all = BigDecimal.ZERO;
    private BigDecimal last = BigDecimal.ZERO;
    private int items;

    Totals(InventoryLayout layout) {
        this.layout = layout;
    }

    void add(ListReading.Line line) {
        rooms.add(Heading.words(Cell.of(line.room())));
        BigDecimal value = Objects.requireNonNullElse(line.value(), BigDecimal.ZERO);
        sinceLast = sinceLast.add(value);
        all = all.add(value);
        last = value;
        items++;
    }

    /** Under whatever name. With fewer things than this, it is as likely to be chance. */
    boolean lastAddsUpTheRest() {
        return items > FEWEST_ADDED && last.signum() > 0 && all.subtract(last).compareTo(last) == 0;
    }

    boolean includes(SheetRow row) {
        Cell name = row.cell(layout.name());
        boolean total = name.isBlank() || Numerals.looksNumeric(name)
                ? row.cells().stream().anyMatch(cell -> isLabel(cell, row))
                : isLabel(name, row);
        if (total) {
            sinceLast = BigDecimal.ZERO;
        }
        return total;
    }

    private boolean isLabel(Cell cell, SheetRow row) {
        String words = Heading.words(cell);
        if (Term.TOTAL_ROW.is(words)) {
            return true;
        }
        Matcher leading = LEADING.matcher(words);
        if (leading.matches()) {
            String rest = leading.group("rest");
            Cell value = row.cell(layout.value());
            return Heading.TOTAL.matches(cell)
                    || rooms.contains(rest)
                    || Rooms.isRoom(rest)
                    || words.startsWith("sub")
                    || Numerals.countIn(row) > 0 && Term.TOTAL_OF.is(rest)
                    || items > 1
                            && all.signum() > 0
                            && (SheetNumbers.says(value, sinceLast) || SheetNumbers.says(value, all));
        }
        int besidesRoom = row.filled()
                - (row.cell(layout.room()).isBlank() || row.cell(layout.room()).equals(cell) ? 0 : 1);
        return Heading.TOTAL.matches(cell)
                || TRAILING.matcher(words).matches()
                        && Numerals.countIn(row) > 0
                        && Numerals.countIn(row) == besidesRoom - 1;
    }
}
