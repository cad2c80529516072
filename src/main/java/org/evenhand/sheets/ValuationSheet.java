package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.sheets.cells.PercentColumns;
import org.evenhand.sheets.cells.RatingNames;
import org.evenhand.sheets.cells.SheetNumbers;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.FormulaGuard;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.words.OwnWords;
import org.evenhand.text.InEnglish;
import org.evenhand.text.Language;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** One heir's values as a sheet that they can download, fill in and upload again. */
public final class ValuationSheet {
    private static final String ANSWER = "Your value";

    public record Row(String item, String room, @Nullable BigDecimal value) {}

    /**
     * All that a sheet says apart from limits. Each map is by index in the list of items.
     *
     * @param ratings the places of those that are given by name, from 0 for "Not for me" to 4 for "Treasured"
     * @param percents of the heir's favourite
     * @param typical the items that are marked as typical of their rating
     */
    public record Answers(
            Map<Integer, BigDecimal> numbers,
            Map<Integer, Integer> ratings,
            Map<Integer, BigDecimal> percents,
            Set<Integer> typical) {
        @Override
        public String toString() {
            return "Answers";
        }
    }

    private record Columns(Sheet sheet, SheetRow header, int name, int value) {}

    /** @param rows by index in the list of items */
    record Reading(
            Sheet sheet,
            SheetRow header,
            int valueColumn,
            Map<Integer, SheetRow> rows,
            Map<Integer, BigDecimal> values,
            Map<Integer, String> ratingNames) {
        Refusal atValueOf(int item, String textKey) {
            SheetRow row = Objects.requireNonNull(rows.get(item));
            return SheetNumbers.at(
                    row,
                    valueColumn,
                    header,
                    Message.of(textKey, row.cell(valueColumn).quoted()));
        }
    }

    private ValuationSheet() {}

    @InEnglish
    public static Table table(List<Row> rows) {
        return table(Language.ENGLISH.forSpreadsheets().say("valuation_sheet_title"), rows);
    }

    public static Table table(String title, List<Row> rows) {
        return new Table(
                title,
                List.of("Item", "Room", ANSWER),
                rows.stream()
                        .map(row -> List.<Object>of(row.item(), row.room(), row.value() == null ? "" : row.value()))
                        .toList());
    }

    /** The same with the ratings by name and a column for comparisons. Of the answers, the rows hold the numbers. */
    public static Table table(String title, List<Row> rows, Answers answers) {
        Table plain = table(title, rows);
        List<List<Object>> cells = new ArrayList<>();
        for (List<Object> plainRow : plain.rows()) {
            int item = cells.size();
            List<Object> row = new ArrayList<>(plainRow);
            Integer rating = answers.ratings().get(item);
            if (rating != null) {
                row.set(row.size() - 1, RatingNames.ALL.get(rating));
            }
            row.add(Objects.<Object>requireNonNullElse(answers.percents().get(item), ""));
            row.add(answers.typical().contains(item) ? PercentColumns.YES : "");
            cells.add(row);
        }
        return new Table(
                title,
                Stream.concat(plain.header().stream(), Stream.of(PercentColumns.PERCENT, PercentColumns.TYPICAL))
                        .toList(),
                cells);
    }

    /** A table of this class, with any {@link LimitColumns}, in another language. Every language is read back. */
    public static Table translated(Table english, Language language) {
        Set<String> ofAnswers = Set.of(ANSWER, PercentColumns.TYPICAL);
        return new Table(
                english.title(),
                english.header().stream()
                        .map(heading -> OwnWords.HEADINGS.translated(heading, language))
                        .toList(),
                english.rows().stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(column ->
                                        ofAnswers.contains(english.header().get(column))
                                                        && row.get(column) instanceof String answer
                                                ? OwnWords.ANSWERS.translated(answer, language)
                                                : row.get(column))
                                .toList())
                        .toList());
    }

    /**
     * The values by index in {@code itemNames}. Rows may come in any order; an item left blank or left out is absent.
     *
     * @throws Refusal at the first row that names an unknown item, repeats one, or has an unreadable number
     */
    public static Map<Integer, BigDecimal> read(Workbook workbook, List<String> itemNames) {
        return read(workbook, itemNames, Map.of());
    }

    /** @param formerNames by name, the index of the item that once had it. A name that an item has now comes first. */
    public static Map<Integer, BigDecimal> read(
            Workbook workbook, List<String> itemNames, Map<String, Integer> formerNames) {
        Reading reading = reading(workbook, itemNames, formerNames);
        if (!reading.ratingNames().isEmpty()) {
            throw reading.atValueOf(Collections.min(reading.ratingNames().keySet()), "number_unreadable");
        }
        return reading.values();
    }

    /**
     * Also reads ratings by their names, and comparisons.
     *
     * @param withSecondLook whether the round has those, and "If nobody else wants it" in the place of "Would take"
     */
    public static Answers readAnswers(
            Workbook workbook, List<String> itemNames, Map<String, Integer> formerNames, boolean withSecondLook) {
        Reading reading = reading(workbook, itemNames, formerNames);
        Map<Integer, Integer> ratings = new TreeMap<>();
        reading.ratingNames().forEach((item, name) -> {
            if (!withSecondLook && name.equals(RatingNames.ALL.get(1))) {
                throw reading.atValueOf(item, "valuation_sheet_later_rating");
            }
            ratings.put(item, name.equals(RatingNames.EARLIER) ? 1 : RatingNames.ALL.indexOf(name));
        });
        Set<Integer> unwanted = reading.rows().keySet().stream()
                .filter(item -> ratings.getOrDefault(item, -1) == 0
                        || reading.values().getOrDefault(item, BigDecimal.ONE).signum() == 0)
                .collect(Collectors.toSet());
        PercentColumns columns = new PercentColumns(reading.header(), reading.rows());
        Map<Integer, BigDecimal> percents = columns.percents(unwanted);
        if (!withSecondLook && !percents.isEmpty()) {
            throw new Refusal("valuation_sheet_later_column");
        }
        return new Answers(reading.values(), ratings, percents, columns.typical());
    }

    static Reading reading(Workbook workbook, List<String> itemNames, Map<String, Integer> formerNames) {
        Columns columns = IntStream.range(0, workbook.sheets().size())
                .mapToObj(sheet -> columns(workbook, sheet))
                .flatMap(Optional::stream)
                .min(Comparator.comparing(
                        found -> !Heading.VALUE.surelyMatches(found.header().cell(found.value()))))
                .orElseThrow(() -> new Refusal("valuation_sheet_no_header"));
        SheetRow header = columns.header();
        List<SheetRow> rows = columns.sheet().rowsBelow(header.index());
        SheetNumbers numbers = SheetNumbers.withoutGuessing(rows, List.of(columns.value()));
        Map<String, List<Integer>> exact = index(itemNames, name -> name);
        Map<String, List<Integer>> loose = index(itemNames, ValuationSheet::loosely);
        formerNames.forEach(
                (name, item) -> loose.putIfAbsent(loosely(Cell.of(name).line()), List.of(item)));
        Map<Integer, SheetRow> rowOfItem = new TreeMap<>();
        Map<Integer, BigDecimal> values = new TreeMap<>();
        Map<Integer, String> ratingNames = new TreeMap<>();
        for (SheetRow row : rows) {
            Cell name = row.cell(columns.name());
            Cell value = row.cell(columns.value());
            boolean valued = !value.isBlank() && !value.isDash();
            List<Integer> items = exact.getOrDefault(name.line(), loose.getOrDefault(loosely(name.line()), List.of()));
            if (items.isEmpty()) {
                boolean isSum = name.isBlank() && SheetNumbers.says(value, sum(values));
                if (isSum || name.isBlank() && !valued || row.cells().stream().anyMatch(Heading.TOTAL::matches)) {
                    continue;
                }
                Message cause = name.isBlank()
                        ? Message.of("item_name_missing")
                        : Message.of("valuation_sheet_unknown_item", name.quoted());
                throw SheetNumbers.at(row, columns.name(), header, cause);
            }
            // Names that differ only invisibly are taken in the order in which they were written.
            int item = items.stream()
                    .filter(index -> !rowOfItem.containsKey(index))
                    .findFirst()
                    .orElse(items.get(0));
            SheetRow earlier = rowOfItem.putIfAbsent(item, row);
            if (earlier != null) {
                throw SheetNumbers.at(
                        row,
                        columns.name(),
                        header,
                        Message.of("item_repeated", name.quoted(), String.valueOf(earlier.number())));
            }
            if (columns.sheet().spillsOver(row, header)) {
                throw SheetNumbers.at(row, columns.value(), header, Message.of("sheet_spills_over"));
            }
            if (value.isStruck()) {
                throw SheetNumbers.at(row, columns.value(), header, Message.of("number_struck", value.quoted()));
            }
            Optional<String> rating = RatingNames.in(value);
            if (rating.isPresent()) {
                ratingNames.put(item, rating.get());
            } else if (valued && value.text().codePoints().noneMatch(Character::isDigit)) {
                throw SheetNumbers.at(
                        row, columns.value(), header, Message.of("valuation_sheet_no_rating", value.quoted()));
            } else if (valued) {
                // Spelled so that it can go back into a form field and still be read.
                values.put(item, new BigDecimal(Decimals.format(numbers.read(row, columns.value(), header))));
            }
        }
        if (rowOfItem.isEmpty() && !itemNames.isEmpty()) {
            throw new Refusal("sheet_no_items");
        }
        return new Reading(
                columns.sheet(), header, columns.value(), rowOfItem, Collections.unmodifiableMap(values), ratingNames);
    }

    private static Optional<Columns> columns(Workbook workbook, int index) {
        Sheet sheet = workbook.sheet(index);
        InventoryLayout layout = InventoryLayout.guess(workbook, index);
        // Our own headings are known by their exact words, so nothing from a row above or below is joined to them.
        Optional<SheetRow> own = sheet.topRows().stream()
                .filter(row -> row.index() == layout.headerRow() || row.index() == layout.headerRow() - 1)
                .filter(row -> !Heading.NAME.columnsIn(row).isEmpty()
                        && row.cells().stream().anyMatch(Heading.VALUE::surelyMatches))
                .findFirst()
                .map(row -> new SheetRow(layout.headerRow(), row.cells()));
        return own.or(() -> sheet.header(layout.headerRow())).flatMap(header -> {
            int name = Heading.NAME.columnsIn(header).stream().findFirst().orElse(layout.name());
            // A column of ratings by name has no numbers by which the layout could know it.
            int headed = header.filledColumns()
                    .filter(column -> Heading.VALUE.surelyMatches(header.cell(column)))
                    .findFirst()
                    .orElse(layout.value());
            List<Integer> values = headed != InventoryLayout.NONE && !PercentColumns.isHeading(header.cell(headed))
                    ? List.of(headed)
                    : header.filledColumns()
                            .filter(column ->
                                    column != name && column != layout.room() && column != layout.description())
                            .filter(column -> !Heading.LABEL.matches(header.cell(column)))
                            .filter(column -> !LimitColumns.isHeading(header.cell(column)))
                            .filter(column -> !PercentColumns.isHeading(header.cell(column)))
                            .boxed()
                            .toList();
            return values.size() == 1 ? Optional.of(new Columns(sheet, header, name, values.get(0))) : Optional.empty();
        });
    }

    private static Map<String, List<Integer>> index(List<String> names, UnaryOperator<String> key) {
        return IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        item -> key.apply(Cell.of(names.get(item)).line())));
    }

    /** Spreadsheets change capitals and quotation marks by themselves, and may keep or drop a leading apostrophe. */
    private static String loosely(String name) {
        return FormulaGuard.remove(name)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[‘’]", "'")
                .replaceAll("[“”]", "\"");
    }

    private static BigDecimal sum(Map<Integer, BigDecimal> values) {
        return values.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
