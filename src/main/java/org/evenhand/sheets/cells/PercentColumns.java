package org.evenhand.sheets.cells;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.words.OwnWords;
import org.evenhand.text.Refusal;

/** The columns of a valuation sheet that compare things with the heir's favourite. An empty cell says nothing. */
public final class PercentColumns {
    public static final String PERCENT = "Percent of your favourite";
    public static final String TYPICAL = "Typical of its rating";
    public static final String YES = "yes";

    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);
    private static final Pattern PERCENT_HEADING =
            Pattern.compile("(percent|per cent|percentage)? ?of (your|my) favou?rite");

    private final SheetRow header;
    private final Map<Integer, SheetRow> rows;

    /** @param rows by item */
    public PercentColumns(SheetRow header, Map<Integer, SheetRow> rows) {
        this.header = header;
        this.rows = rows;
    }

    public static boolean isHeading(Cell cell) {
        return headsPercents(cell) || headsTypical(cell);
    }

    private static boolean headsPercents(Cell cell) {
        return PERCENT_HEADING.matcher(Heading.words(cell)).matches();
    }

    private static boolean headsTypical(Cell cell) {
        return Heading.words(cell).equalsIgnoreCase(TYPICAL);
    }

    /**
     * By item, each above zero.
     *
     * @param unwanted the items that the sheet gives no value at all
     * @throws Refusal with the row and the column of one that cannot be read, or if none is 100
     */
    public Map<Integer, BigDecimal> percents(Set<Integer> unwanted) {
        int column = columnOf(PercentColumns::headsPercents);
        Map<Integer, Cell> cells = new TreeMap<>();
        filled(column).forEach((item, row) -> cells.put(item, withoutSign(row.cell(column))));
        SheetNumbers numbers = SheetNumbers.of(Grid.Source.OTHER, cells.values().stream());
        Map<Integer, BigDecimal> percents = new TreeMap<>();
        cells.forEach((item, cell) -> {
            try {
                BigDecimal percent = numbers.read(cell);
                if (percent.compareTo(WHOLE) > 0) {
                    throw new Refusal("valuation_sheet_percent_high");
                }
                if (percent.signum() > 0 == unwanted.contains(item)) {
                    throw new Refusal(
                            percent.signum() > 0 ? "valuation_sheet_percent_unwanted" : "valuation_sheet_percent_zero");
                }
                if (percent.signum() > 0) {
                    percents.put(item, percent);
                }
            } catch (Refusal cause) {
                throw SheetNumbers.at(Objects.requireNonNull(rows.get(item)), column, header, cause.reason());
            }
        });
        if (!percents.isEmpty() && Collections.max(percents.values()).compareTo(WHOLE) != 0) {
            throw new Refusal("valuation_sheet_no_favourite");
        }
        return percents;
    }

    /** The items that are marked as typical. With fewer than twelve favourites, nothing else could tell them apart. */
    public Set<Integer> typical() {
        int column = columnOf(PercentColumns::headsTypical);
        Map<Integer, SheetRow> marked = filled(column);
        marked.values()
                .removeIf(row ->
                        OwnWords.ANSWERS.inEnglish(row.cell(column).line()).matches("(?i)no?|false|0"));
        return marked.keySet();
    }

    private static Cell withoutSign(Cell cell) {
        return cell.text().endsWith("%")
                ? Cell.of(cell.text().substring(0, cell.text().length() - 1))
                : cell;
    }

    private Map<Integer, SheetRow> filled(int column) {
        Map<Integer, SheetRow> filled = new TreeMap<>(rows);
        filled.values()
                .removeIf(row -> column < 0
                        || row.cell(column).isBlank()
                        || row.cell(column).isDash());
        return filled;
    }

    private int columnOf(Predicate<Cell> heads) {
        return header.filledColumns()
                .filter(column -> heads.test(header.cell(column)))
                .findFirst()
                .orElse(-1);
    }
}
