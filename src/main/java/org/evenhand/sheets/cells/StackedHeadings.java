package org.evenhand.sheets.cells;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.CurrencyMarks;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.words.Term;

/** Joins headings that are written over two rows, such as "Value" above "Purchase price" and "Market value". */
public final class StackedHeadings {
    /** What the upper row can add to the meaning of a column of figures. */
    private static final List<Term> MEANINGS = List.of(
            Term.MONEY, Term.TODAY, Term.ONCE_PAID, Term.TO_REPLACE, Term.FOR_EACH, Term.FOR_ALL, Term.LOW, Term.HIGH);

    private final SheetRow upper;
    private final SheetRow lower;
    private final List<SheetRow> below;

    private StackedHeadings(SheetRow upper, SheetRow lower, List<SheetRow> below) {
        this.upper = upper;
        this.lower = lower;
        this.below = below;
    }

    /** The row at this index together with the one above it, if the two are one row of headings. */
    public static Optional<SheetRow> endingAt(Grid sheet, int index) {
        List<SheetRow> pair = sheet.topRows().stream()
                .filter(row -> row.index() == index - 1 || row.index() == index)
                .filter(row -> Numerals.countIn(row) == 0)
                .toList();
        return pair.size() < 2
                ? Optional.empty()
                : new StackedHeadings(pair.get(0), pair.get(1), sheet.rowsBelow(index)).joined();
    }

    private Optional<SheetRow> joined() {
        boolean lowerIsWhole = !Heading.NAME.columnsIn(lower).isEmpty();
        if (!lowerIsWhole && !lowerCompletesUpper()) {
            return Optional.empty();
        }
        SheetRow joined = new SheetRow(
                lower.index(),
                IntStream.range(0, Math.max(upper.cells().size(), lower.cells().size()))
                        .mapToObj(column -> lowerIsWhole ? qualified(column) : completed(column))
                        .toList());
        return Optional.of(joined)
                .filter(row ->
                        row.filledColumns().anyMatch(column -> !row.cell(column).equals(lower.cell(column))));
    }

    /** The first thing of a list can also have words among its figures, but it has a name. */
    private boolean lowerCompletesUpper() {
        Cell underName = lower.cell(Heading.NAME.columnsIn(upper).stream()
                .findFirst()
                .orElseGet(() -> upper.filledColumns().min().orElseThrow()));
        return upper.filled() > 1
                && (underName.isBlank() || Heading.isKnown(underName))
                && lower.filledColumns()
                        .anyMatch(column -> holdsFigures(column)
                                ? isKnownOrMeans(lower.cell(column)) || isCurrency(lower.cell(column))
                                : Heading.ROOM.surelyMatches(lower.cell(column)));
    }

    private Cell completed(int column) {
        Cell own = lower.cell(column);
        if (own.isBlank()) {
            return upper.cell(column);
        }
        return standsAlone(own) ? own : under(labelOver(column), own);
    }

    /** Here the upper row may as well be a title, so it counts only where it says something about money. */
    private Cell qualified(int column) {
        Cell own = lower.cell(column);
        Cell label = labelOver(column);
        boolean pastTheFirst = column > lower.filledColumns().min().orElseThrow();
        if (own.isBlank()) {
            return pastTheFirst && Heading.isKnown(upper.cell(column)) ? upper.cell(column) : own;
        }
        // Without merged cells nothing shows where a label ends, and a plain "Value" further on need not be under it.
        boolean strays = upper.cell(column).isBlank()
                && Term.VALUE_LIKELY.is(Heading.words(own))
                && lower.cells().stream().filter(own::equals).count() == 1;
        boolean isTitle = label.equals(upper.cell(lower.filledColumns().min().orElseThrow()));
        return holdsFigures(column)
                        && means(label)
                        && (means(own) || isCurrency(own))
                        && !isTitle
                        && !strays
                        && !standsAlone(own)
                ? under(label, own)
                : own;
    }

    /** A label reaches to the right, up to the next one or to a gap in the lower row. */
    private Cell labelOver(int column) {
        int at = column;
        while (at > 0 && upper.cell(at).isBlank() && !lower.cell(at - 1).isBlank()) {
            at--;
        }
        return upper.cell(at);
    }

    private static boolean standsAlone(Cell heading) {
        String words = Heading.words(heading);
        return Stream.of(Heading.NAME, Heading.DESCRIPTION, Heading.ROOM, Heading.QUANTITY, Heading.DETAIL)
                        .anyMatch(kind -> kind.matches(heading))
                || Heading.VALUE.surelyMatches(heading)
                || Term.MONEY.isIn(words) && (Term.TODAY.isIn(words) || Term.ONCE_PAID.isIn(words));
    }

    private static Cell under(Cell label, Cell own) {
        return label.equals(own) ? own : Cell.of(label.line() + " " + own.line());
    }

    private static boolean isCurrency(Cell cell) {
        return !CurrencyMarks.in(cell.text()).isEmpty();
    }

    private static boolean isKnownOrMeans(Cell cell) {
        return Heading.isKnown(cell) || means(cell);
    }

    private static boolean means(Cell cell) {
        String words = NumberColumns.words(cell);
        return MEANINGS.stream().anyMatch(term -> term.isIn(words));
    }

    private boolean holdsFigures(int column) {
        return HeaderSearch.mostlyNumbers(below, column);
    }
}
