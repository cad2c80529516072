package org.evenhand.sheets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.sheets.cells.Notation;
import org.evenhand.sheets.cells.Notes;
import org.evenhand.sheets.cells.NumberColumns;
import org.evenhand.sheets.cells.Numerals;
import org.evenhand.sheets.cells.Scale;
import org.evenhand.sheets.cells.SheetNumbers;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.CurrencyMarks;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.words.LocalMoney;
import org.evenhand.sheets.words.Term;
import org.evenhand.sheets.words.Vocabulary;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the value of each row of a list, or says why it cannot. */
final class Appraisals {
    private static final int NONE = InventoryLayout.NONE;
    private static final Pattern BASIS = Pattern.compile("(?<figure>.{0,60}\\d.{0,10}?) ?" + Vocabulary.EDGE
            + "(?:(?<each>" + Term.EACH.expression() + ")|" + Term.TOGETHER.expression() + ")\\.?");

    private static final Pattern SPACED = Pattern.compile("^\\D*+\\d{3} \\d{3}\\D*+$");

    private final Sheet sheet;
    private final ListLayout layout;
    private final @Nullable Currency currency;
    private final ListReading.Estimate estimate;
    private final Optional<SheetRow> header;
    private final NumberColumns headings;
    private final List<Cell> figures;
    private final SheetNumbers numbers;
    private final int value;
    private final int otherEnd;
    private final int counterpart;
    private final int currencyColumn;
    private final List<Cell> titles;
    private final List<Integer> rounded = new ArrayList<>();
    private final List<Integer> fromCounterpart = new ArrayList<>();

    /**
     * @param text as it was written
     * @param doubt why a value that was read may be wrong
     */
    record Appraisal(
            String text,
            @Nullable BigDecimal value,
            @Nullable Message problem,
            boolean forEach,
            @Nullable Message doubt) {}

    /** @param currency if it is known, amounts in another have a problem and the rest are rounded to its decimals */
    Appraisals(Sheet sheet, ListLayout layout, @Nullable Currency currency, ListReading.Answers answers) {
        this.sheet = sheet;
        this.layout = layout;
        this.currency = currency;
        estimate = answers.estimate();
        value = layout.columns().value();
        header = sheet.header(layout.columns().headerRow());
        List<SheetRow> rows = sheet.rowsBelow(layout.columns().headerRow());
        SheetRow headed = header.orElseGet(() -> new SheetRow(NONE, List.of()));
        headings = new NumberColumns(headed, rows);
        currencyColumn = headed.filledColumns()
                .filter(column -> Term.CURRENCY_HEADING.is(Heading.words(headed.cell(column))))
                .findFirst()
                .orElse(NONE);
        // A lone cell just above the headings may have been taken for a part of them.
        titles = Stream.concat(
                        sheet.titlesAbove(layout.columns().headerRow()).stream(),
                        sheet.rowsAbove(layout.columns().headerRow()).stream().filter(row -> row.filled() == 1))
                .map(row -> Cell.of(row.cells().stream().map(Cell::line).collect(Collectors.joining(" "))))
                .filter(Scale::isAboutMoney)
                .toList();
        otherEnd = headings.otherEnd(value);
        int candidate =
                currency == null || otherEnd != NONE ? NONE : headings.counterpart(value, layout.valueForEach());
        figures = rows.stream()
                .flatMap(row -> IntStream.of(value, otherEnd, candidate).mapToObj(column -> settled(row.cell(column))))
                .toList();
        numbers = currency == null
                ? SheetNumbers.of(sheet.source(), rows, List.of(value, otherEnd))
                : SheetNumbers.ofAmounts(sheet.source(), figures, currency, notationOf(answers.mark()));
        counterpart = mostlyAgrees(rows, candidate) ? candidate : NONE;
    }

    /** The columns besides that of the values which go into them. */
    IntStream alsoUsed() {
        return IntStream.of(currencyColumn, otherEnd, fromCounterpart.isEmpty() ? NONE : counterpart);
    }

    /** The one that counts, if there are ranges. */
    Optional<ListReading.Estimate> estimate() {
        if (otherEnd != NONE) {
            return Optional.of(estimate == ListReading.Estimate.UNSAID ? ListReading.Estimate.MIDDLE : estimate);
        }
        return Optional.of(estimate)
                .filter(any -> figures.stream()
                        .anyMatch(cell -> !Numerals.endsOfRange(cell).isEmpty()));
    }

    Optional<ListReading.TwoWays> twoWays() {
        return firstAmbiguous().map(cell -> {
            Collection<BigDecimal> readings = Numerals.readings(cell.text()).values();
            BigDecimal thousands = Collections.max(readings);
            ListReading.Mark taken = tried(cell)
                    .map(read -> read.equals(thousands) ? ListReading.Mark.THOUSANDS : ListReading.Mark.DECIMALS)
                    .orElse(ListReading.Mark.AS_GUESSED);
            return new ListReading.TwoWays(cell.quoted(), thousands, Collections.min(readings), taken);
        });
    }

    /** @param quantity as {@link ListReading.Line} has it */
    Appraisal of(SheetRow row, String quantity) {
        int column = isEmpty(row.cell(value))
                ? IntStream.of(otherEnd, counterpart)
                        .filter(other -> !isEmpty(row.cell(other)))
                        .findFirst()
                        .orElse(value)
                : value;
        boolean turned = column == counterpart && column != NONE;
        Matcher basis = BASIS.matcher(row.cell(column).text());
        boolean forEach = basis.matches() ? basis.group("each") != null : layout.valueForEach() != turned;
        String text = marked(row, column).line();
        if (header.isPresent() && sheet.spillsOver(row, header.get())) {
            return new Appraisal(text, null, Message.of("sheet_spills_over"), forEach, null);
        }
        if (isEmpty(row.cell(column))) {
            return new Appraisal(text, null, null, forEach, null);
        }
        if (turned) {
            fromCounterpart.add(row.number());
        }
        try {
            Message doubt = disagreement(row, counterpart, quantity)
                    .or(() -> spacing(row.cell(column)))
                    .orElse(null);
            return new Appraisal(text, rounded(row, read(row, column)), null, forEach, doubt);
        } catch (Refusal refusal) {
            return new Appraisal(text, null, refusal.reason(), forEach, null);
        }
    }

    List<Message> notes() {
        Notes notes = new Notes(numbers.notes());
        if (currency != null) {
            notes.aboutRows("note_rounded", rounded, Money.decimals(currency));
        }
        if (otherEnd != NONE) {
            notes.add(
                    "note_range", estimate.name(), named(Math.min(value, otherEnd)), named(Math.max(value, otherEnd)));
        }
        if (!fromCounterpart.isEmpty()) {
            notes.aboutRows(
                    layout.valueForEach() ? "note_from_total" : "note_from_unit", fromCounterpart, named(counterpart));
        }
        if (zerosLeftOff(value) > 0) {
            notes.add("note_multiplied", named(value), BigDecimal.TEN.pow(zerosLeftOff(value)));
        }
        return notes.toList();
    }

    /** Whether the row's figure is said in so many words to be for one piece. */
    boolean saysEach(SheetRow row) {
        Matcher basis = BASIS.matcher(row.cell(value).text());
        return basis.matches() ? basis.group("each") != null : layout.valueForEach() && headings.saysEach(value);
    }

    private int zerosLeftOff(int column) {
        int inHeading = headings.zerosLeftOff(column);
        return inHeading > 0
                ? inHeading
                : titles.stream().mapToInt(Scale::zerosInTitle).max().orElse(0);
    }

    private Message named(int column) {
        return sheet.nameOf(column, header);
    }

    private Optional<Cell> firstAmbiguous() {
        return figures.stream()
                .filter(cell -> cell.number() == null && !cell.isStruck() && Numerals.isAmbiguous(cell.text()))
                .findFirst();
    }

    private @Nullable Notation notationOf(ListReading.Mark mark) {
        return firstAmbiguous()
                .filter(any -> mark != ListReading.Mark.AS_GUESSED)
                .map(cell -> {
                    Map<Notation, BigDecimal> readings = Numerals.readings(cell.text());
                    Comparator<Map.Entry<Notation, BigDecimal>> bySize = Map.Entry.comparingByValue();
                    return Collections.max(
                                    readings.entrySet(),
                                    mark == ListReading.Mark.THOUSANDS ? bySize : bySize.reversed())
                            .getKey();
                })
                .orElse(null);
    }

    private BigDecimal read(SheetRow row, int column) {
        Cell cell = marked(row, column);
        List<Cell> ends = column == value && !isEmpty(row.cell(otherEnd))
                ? List.of(cell, marked(row, otherEnd))
                : estimate == ListReading.Estimate.UNSAID ? List.of() : Numerals.endsOfRange(withoutBasis(cell));
        if (ends.isEmpty()) {
            return amount(cell, column);
        }
        BigDecimal one = amount(ends.get(0), column);
        BigDecimal other = amount(ends.get(1), column);
        return switch (estimate) {
            case LOW -> one.min(other);
            case HIGH -> one.max(other);
            case MIDDLE, UNSAID -> one.add(other).divide(BigDecimal.valueOf(2));
        };
    }

    /** Where nobody marks thousands with a space, "500 350" is likelier to be an old price beside a new one. */
    private Optional<Message> spacing(Cell cell) {
        return Optional.ofNullable(currency)
                .filter(own -> SPACED.matcher(cell.text()).find()
                        && !LocalMoney.of(own).hasDecimalComma())
                .map(own -> Message.of("doubt_spaced_figure", cell.quoted()));
    }

    /** A column headed "Total" may add up something else than the values, such as what was paid. */
    private boolean mostlyAgrees(List<SheetRow> rows, int column) {
        List<SheetRow> both = rows.stream()
                .filter(row -> !isEmpty(row.cell(value)) && !isEmpty(row.cell(column)))
                .toList();
        return both.stream()
                                .filter(row -> disagreement(
                                                row,
                                                column,
                                                row.cell(layout.quantity()).text())
                                        .isPresent())
                                .count()
                        * 2
                <= both.size();
    }

    private Optional<Message> disagreement(SheetRow row, int column, String quantity) {
        int ofOne = layout.valueForEach() ? value : column;
        int ofAll = layout.valueForEach() ? column : value;
        Cell one = row.cell(ofOne);
        Cell all = row.cell(ofAll);
        if (layout.quantity() == NONE || !quantity.matches("\\d{0,5}")) {
            return Optional.empty();
        }
        BigDecimal pieces = new BigDecimal(quantity.isEmpty() ? "1" : quantity);
        // Each piece's price may have been rounded to a whole coin.
        return tried(settled(one))
                .map(price -> price.movePointRight(zerosLeftOff(ofOne)))
                .flatMap(price -> tried(settled(all))
                        .map(total -> total.movePointRight(zerosLeftOff(ofAll)))
                        .filter(total ->
                                total.subtract(price.multiply(pieces)).abs().compareTo(pieces) >= 0)
                        .map(total -> Message.of("doubt_total_differs", pieces, one.quoted(), all.quoted())));
    }

    private Optional<BigDecimal> tried(Cell cell) {
        try {
            return cell.isBlank() ? Optional.empty() : Optional.of(numbers.read(cell));
        } catch (Refusal unreadable) {
            return Optional.empty();
        }
    }

    private BigDecimal amount(Cell cell, int column) {
        BigDecimal read = numbers.read(settled(cell)).movePointRight(zerosLeftOff(column));
        return currency == null ? read : Money.requireOwn(read, withoutBasis(cell), currency);
    }

    private BigDecimal rounded(SheetRow row, BigDecimal exact) {
        if (currency == null || exact.stripTrailingZeros().scale() <= Money.decimals(currency)) {
            return exact;
        }
        rounded.add(row.number());
        return exact.setScale(Money.decimals(currency), RoundingMode.HALF_UP);
    }

    private Cell settled(Cell cell) {
        return currency == null ? withoutBasis(cell) : Money.settled(withoutBasis(cell), currency);
    }

    private static Cell withoutBasis(Cell cell) {
        Matcher basis = BASIS.matcher(cell.text());
        return basis.matches() ? cell.withText(basis.group("figure").strip()) : cell;
    }

    /** The value, with any foreign currency that its heading or a title or a column of currencies gives it. */
    private Cell marked(SheetRow row, int column) {
        Cell cell = row.cell(column);
        if (currency == null
                || (!Numerals.looksNumeric(cell) && Numerals.endsOfRange(cell).isEmpty())
                || !CurrencyMarks.in(cell.text()).isEmpty()) {
            return cell;
        }
        String said = row.cell(currencyColumn).isBlank()
                ? saidAbove(column)
                : row.cell(currencyColumn).text().toUpperCase(Locale.ROOT);
        return CurrencyMarks.foreignIn(said, currency)
                .map(mark -> cell.withText(CurrencyMarks.join(mark, cell.text())))
                .orElse(cell);
    }

    /** The heading, or the titles if that names no currency. Some codes are also words in capitals. */
    private String saidAbove(int column) {
        String heading = header.map(above -> above.cell(column).text()).orElse("");
        return (CurrencyMarks.in(heading).isEmpty()
                        ? titles.stream().map(Cell::text).collect(Collectors.joining(" "))
                        : heading)
                .replaceAll("\\b(ALL|TOP|TRY)\\b", "");
    }

    private static boolean isEmpty(Cell cell) {
        return cell.isBlank() || cell.isDash();
    }
}
