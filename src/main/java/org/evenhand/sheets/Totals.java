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

/** Tells the rows that add others up from things such as a "Total Gym". It is shown the rows from top to bottom. */
final class Totals {
    private static final String WORD =
            "(?:(?:grand |sub ?|running |overall )?totals?|sum|(?:zwischen|gesamt)?summe|gesamt\\p{L}*|insgesamt"
                    + "|sous total|(?:sub)?totaal|totale|suma|razem|итого|всего)";
    private static final Pattern LEADING = Pattern.compile(WORD + " (.+)");
    private static final Pattern TRAILING = Pattern.compile(".+ " + WORD + "(?: value)?");
    private static final Pattern OF_SOMETHING = Pattern.compile(
            "(?:for|of|in|all|fur|de|du|des) .+|.*\\b(?:value|worth|estate|contents|items|house|rooms)\\b.*");

    private final InventoryLayout layout;
    private final Set<String> rooms = new HashSet<>();
    private BigDecimal sinceLast = BigDecimal.ZERO;
    private BigDecimal all = BigDecimal.ZERO;
    private int items;

    Totals(InventoryLayout layout) {
        this.layout = layout;
    }

    void add(ListReading.Line line) {
        rooms.add(Heading.words(Cell.of(line.room())));
        BigDecimal value = Objects.requireNonNullElse(line.value(), BigDecimal.ZERO);
        sinceLast = sinceLast.add(value);
        all = all.add(value);
        items++;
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
        Matcher leading = LEADING.matcher(words);
        if (leading.matches()) {
            String rest = leading.group(1);
            Cell value = row.cell(layout.value());
            return Heading.TOTAL.matches(cell)
                    || rooms.contains(rest)
                    || Rooms.isRoom(rest)
                    || words.startsWith("sub")
                    || Numerals.countIn(row) > 0 && OF_SOMETHING.matcher(rest).matches()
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
