package org.evenhand.sheets.cells;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.CurrencyMarks;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.words.Term;

/** Chooses, among a list's columns of numbers, the one for today's value and the one for the quantity. */
public final class NumberColumns {
    private static final Pattern MONEY_SIGN = Pattern.compile("\\p{Sc}");
    private static final Pattern YEAR = Pattern.compile("\\b(19|20)\\d\\d\\b");
    private static final int USUAL_QUANTITY = 12;

    private final SheetRow header;
    private final List<SheetRow> rows;

    /** What a column of money is, from the best guide to today's value to the worst. */
    private enum Kind {
        TODAYS_VALUE,
        VALUE,
        ONE_END_OF_AN_ESTIMATE,
        PRICE,
        TOTAL,
        TO_REPLACE,
        ONCE_PAID
    }

    public NumberColumns(SheetRow header, List<SheetRow> rows) {
        this.header = header;
        this.rows = rows;
    }

    public int value(int name) {
        int quantity = quantity();
        return moneyColumns()
                .filter(column -> column != name && column != quantity)
                .min(Comparator.<Integer, Boolean>comparing(column -> !Heading.VALUE.surelyMatches(header.cell(column)))
                        .thenComparing(column -> filled(column).isEmpty())
                        .thenComparing(this::kindOf)
                        .thenComparing(column -> says(Term.OUTDATED, column))
                        .thenComparing(column -> -yearOf(column))
                        .thenComparing(column -> says(Term.FOR_ALL, column)))
                .or(() -> IntStream.range(
                                0,
                                rows.stream()
                                        .mapToInt(row -> row.cells().size())
                                        .max()
                                        .orElse(0))
                        .filter(column ->
                                column != name && HeaderSearch.mostlyNumbers(rows, column) && hasMoneySigns(column))
                        .boxed()
                        .findFirst())
                .orElse(SheetRow.NO_COLUMN);
    }

    public int quantity() {
        return Stream.of(
                        Heading.QUANTITY.columnsIn(header).stream(),
                        PhraseHeadings.columns(header, PhraseHeadings.Subject.QUANTITY).stream()
                                .filter(column ->
                                        HeaderSearch.mostlyNumbers(rows, column) && !says(Term.MONEY, column)),
                        header.filledColumns()
                                .filter(column -> isUnclear(column) && holdsCounts(column))
                                .boxed())
                .flatMap(columns -> columns)
                .findFirst()
                .orElse(SheetRow.NO_COLUMN);
    }

    /** The column with the high end of an estimate if this one has the low end, or the other way round. */
    public int otherEnd(int value) {
        Term other = says(Term.LOW, value) ? Term.HIGH : Term.LOW;
        return header.filledColumns()
                .filter(column -> column != value && (other == Term.HIGH || says(Term.HIGH, value)))
                .filter(column -> says(other, column) && holdsAmounts(column) && !says(Term.ASKS_QUANTITY, column))
                .filter(column -> !Term.NOT_MONEY.is(words(column)))
                .boxed()
                .min(Comparator.comparingInt(column -> Math.abs(column - value)))
                .orElse(SheetRow.NO_COLUMN);
    }

    /** The column with each row's total if this one has the price of one piece, or the other way round. */
    public int counterpart(int value, boolean forEach) {
        return moneyColumns()
                .filter(column -> value >= 0 && column != value && column != quantity())
                .filter(column -> forEach ? isForAll(column) : says(Term.FOR_EACH, column))
                .filter(column -> !isNotTodays(column) || kindOf(column) == kindOf(value))
                .findFirst()
                .orElse(SheetRow.NO_COLUMN);
    }

    /** The number of zeros that the heading leaves off each figure, as in "Value (thousands)". */
    public int zerosLeftOff(int column) {
        return Scale.zerosIn(words(column));
    }

    /** "Amount" may count things or money, and "No." may count them or number them. */
    public boolean isUnclear(int column) {
        return (Term.COUNT_OR_MONEY.is(words(column)) || Term.COUNT_OR_NUMBER.is(words(column)))
                && CurrencyMarks.in(header.cell(column).text()).isEmpty()
                && !hasMoneySigns(column);
    }

    public boolean isNotTodays(int column) {
        return says(Term.ONCE_PAID, column) || says(Term.TO_REPLACE, column);
    }

    /** Without a better sign, a price is that of one piece, and a value that of the whole row. */
    public boolean isForEach(int value, int quantity) {
        if (says(Term.FOR_EACH, value) || says(Term.FOR_ALL, value)) {
            return says(Term.FOR_EACH, value);
        }
        return header.filledColumns()
                        .anyMatch(total -> total != value && total != quantity && says(Term.FOR_ALL, total))
                || says(Term.PRICE, value);
    }

    /** Whether the heading itself says that its figures are for one piece. */
    public boolean saysEach(int column) {
        return says(Term.FOR_EACH, column);
    }

    /** A heading without a year is taken to be the newest. */
    private int yearOf(int column) {
        return YEAR.matcher(words(column))
                .results()
                .mapToInt(year -> Integer.parseInt(year.group()))
                .max()
                .orElse(Integer.MAX_VALUE);
    }

    private boolean isForAll(int column) {
        return says(Term.FOR_ALL, column) && !says(Term.FOR_EACH, column);
    }

    private Stream<Integer> moneyColumns() {
        return Stream.concat(
                Heading.VALUE.columnsIn(header).stream(),
                header.filledColumns().filter(this::mayBeMoney).boxed());
    }

    private boolean holdsCounts(int column) {
        List<Cell> cells = filled(column);
        if (cells.isEmpty() || !cells.stream().allMatch(cell -> cell.text().matches("[1-9]\\d{0,2}"))) {
            return false;
        }
        int[] counts = cells.stream()
                .mapToInt(cell -> Integer.parseInt(cell.text()))
                .sorted()
                .toArray();
        boolean small = counts[(counts.length - 1) / 2] <= USUAL_QUANTITY;
        if (Term.COUNT_OR_MONEY.is(words(column))) {
            return small && Heading.QUANTITY.columnsIn(header).isEmpty();
        }
        return small
                && column > header.filledColumns().min().orElseThrow()
                && IntStream.of(counts).distinct().count() < counts.length;
    }

    private boolean mayBeMoney(int column) {
        boolean bareEnd = (Term.LOW.is(words(column)) || Term.HIGH.is(words(column))) && otherEnd(column) >= 0;
        return (says(Term.MONEY, column) || bareEnd) && !Term.NOT_MONEY.is(words(column)) && holdsAmounts(column);
    }

    private boolean holdsAmounts(int column) {
        List<Cell> cells = filled(column);
        return cells.stream()
                                .filter(cell -> Numerals.looksNumeric(cell)
                                        || cell.isFormula()
                                        || MONEY_SIGN.matcher(cell.text()).find())
                                .count()
                        * 2
                > cells.size();
    }

    private Kind kindOf(int column) {
        if (isNotTodays(column)) {
            return says(Term.ONCE_PAID, column) ? Kind.ONCE_PAID : Kind.TO_REPLACE;
        }
        if (otherEnd(column) >= 0) {
            return Kind.ONE_END_OF_AN_ESTIMATE;
        }
        if (says(Term.TODAY, column)) {
            return Kind.TODAYS_VALUE;
        }
        if (Stream.of(words(column).split(" ", -1)).allMatch(Term.FOR_ALL::is)) {
            return Kind.TOTAL;
        }
        return says(Term.PRICE, column) ? Kind.PRICE : Kind.VALUE;
    }

    private boolean hasMoneySigns(int column) {
        return filled(column).stream()
                .anyMatch(cell -> !CurrencyMarks.in(cell.text()).isEmpty());
    }

    private List<Cell> filled(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isBlank() && !cell.isDash())
                .limit(HeaderSearch.SAMPLE_ROWS)
                .toList();
    }

    private boolean says(Term term, int column) {
        return term.isIn(words(column));
    }

    private String words(int column) {
        return words(header.cell(column));
    }

    /** With what is in brackets, as in "Value (new)". */
    static String words(Cell heading) {
        return Heading.phrase(Cell.of(heading.text().replaceAll("[()（）\\[\\]]", " ")));
    }
}
