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

/** Chooses, among a list's columns of numbers, the one for today's value and the one for the quantity. */
public final class NumberColumns {
    private static final Pattern ABOUT_VALUE = Pattern.compile(
            "\\b(valu|price|worth|apprais|cost|paid|estimate|total)|wert\\b|preis\\b|\\b(valeur|prix|valor|precio)");
    private static final Pattern NOT_MONEY = Pattern.compile(
            "\\b(date[ds]?|year|by|notes?|source|id|weight)$|^(date|year)\\b|^total (items|qty|quantity|count|pieces)");
    private static final Pattern MONEY = Pattern.compile("\\p{Sc}");
    private static final Pattern TODAY = Pattern.compile(
            "current|today|\\bnow\\b|present|death|\\bdod\\b|probate|apprais|market|\\bfmv\\b|cash|\\bacv\\b|resale|auction|depreciated|zeitwert|actu[ae]l");
    private static final Pattern ONCE_PAID = Pattern.compile(
            "purchas|original|paid|bought|acqui|\\bnew\\b|retail|msrp|basis|kauf|neu|anschaff|achat|compra");
    private static final Pattern TO_REPLACE = Pattern.compile("replac|insur|versicher|wiederbeschaff");
    private static final Pattern A_PRICE = Pattern.compile("price|cost|preis|prix|precio|prezzo|prijs|cena|цена");
    private static final Pattern FOR_EACH = Pattern.compile("\\b(unit\\p{L}*|each|ea|per|apiece)\\b|einzel|stuck");
    private static final Pattern FOR_ALL = Pattern.compile("total|\\bsum|gesamt|extended|\\bamount\\b");
    private static final Pattern COUNT_OR_NOT = Pattern.compile("amount|amt|number|no|nr|#");
    private static final int USUAL_QUANTITY = 12;

    private final SheetRow header;
    private final List<SheetRow> rows;

    public NumberColumns(SheetRow header, List<SheetRow> rows) {
        this.header = header;
        this.rows = rows;
    }

    public int value(int name) {
        int quantity = quantity();
        return Stream.concat(
                        Heading.VALUE.columnsIn(header).stream(),
                        header.filledColumns().filter(this::mayBeMoney).boxed())
                .filter(column -> column != name && column != quantity)
                .min(Comparator.<Integer, Boolean>comparing(column -> !Heading.VALUE.surelyMatches(header.cell(column)))
                        .thenComparing(column -> filled(column).isEmpty())
                        .thenComparingInt(this::distanceFromToday)
                        .thenComparing(column -> says(FOR_ALL, column)))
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
        return Heading.QUANTITY.columnsIn(header).stream()
                .findFirst()
                .or(() -> header.filledColumns()
                        .filter(column -> isUnclear(column) && holdsCounts(column))
                        .boxed()
                        .findFirst())
                .orElse(SheetRow.NO_COLUMN);
    }

    /** "Amount" may count things or money, and "No." may count them or number them. */
    public boolean isUnclear(int column) {
        return COUNT_OR_NOT.matcher(words(column)).matches()
                && CurrencyMarks.in(header.cell(column).text()).isEmpty()
                && !hasMoneySigns(column);
    }

    public boolean isNotTodays(int column) {
        return says(ONCE_PAID, column) || says(TO_REPLACE, column);
    }

    /** Without a better sign, a price is that of one piece, and a value that of the whole row. */
    public boolean isForEach(int value, int quantity) {
        if (says(FOR_EACH, value) || says(FOR_ALL, value)) {
            return says(FOR_EACH, value);
        }
        return header.filledColumns().anyMatch(total -> total != value && total != quantity && says(FOR_ALL, total))
                || says(A_PRICE, value);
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
        if (words(column).startsWith("am")) {
            return small && Heading.QUANTITY.columnsIn(header).isEmpty();
        }
        return small
                && column > header.filledColumns().min().orElseThrow()
                && IntStream.of(counts).distinct().count() < counts.length;
    }

    private boolean mayBeMoney(int column) {
        List<Cell> cells = filled(column);
        return says(ABOUT_VALUE, column)
                && !says(NOT_MONEY, column)
                && cells.stream()
                                        .filter(cell -> Numerals.looksNumeric(cell)
                                                || MONEY.matcher(cell.text()).find())
                                        .count()
                                * 2
                        > cells.size();
    }

    private int distanceFromToday(int column) {
        if (says(ONCE_PAID, column)) {
            return 5;
        }
        if (says(TO_REPLACE, column)) {
            return 4;
        }
        if (says(TODAY, column)) {
            return 0;
        }
        return words(column).matches("totals?|amount|total amount") ? 3 : says(A_PRICE, column) ? 2 : 1;
    }

    private boolean hasMoneySigns(int column) {
        return filled(column).stream()
                .anyMatch(cell -> MONEY.matcher(cell.text()).find());
    }

    private List<Cell> filled(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isBlank() && !cell.isDash())
                .limit(HeaderSearch.SAMPLE_ROWS)
                .toList();
    }

    private boolean says(Pattern pattern, int column) {
        return pattern.matcher(words(column)).find();
    }

    /** With what is in brackets, as in "Value (new)". */
    private String words(int column) {
        return Heading.words(Cell.of(header.cell(column).text().replaceAll("[()]", " ")));
    }
}
