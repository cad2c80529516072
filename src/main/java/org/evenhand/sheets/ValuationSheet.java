package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.sheets.cells.SheetNumbers;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.FormulaGuard;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.InEnglish;
import org.evenhand.text.Language;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** One heir's values as a sheet that they can download, fill in and upload again. */
public final class ValuationSheet {
    public record Row(String item, String room, @Nullable BigDecimal value) {}

    private record Columns(Sheet sheet, SheetRow header, int name, int value) {}

    /** @param rows by index in the list of items */
    record Reading(Sheet sheet, SheetRow header, Map<Integer, SheetRow> rows, Map<Integer, BigDecimal> values) {}

    private ValuationSheet() {}

    @InEnglish
    public static Table table(List<Row> rows) {
        return table(Language.ENGLISH.say("valuation_sheet_title"), rows);
    }

    public static Table table(String title, List<Row> rows) {
        return new Table(
                title,
                // Not translated with the other texts: reading finds the columns by these words.
                List.of("Item", "Room", "Your value"),
                rows.stream()
                        .map(row -> List.<Object>of(row.item(), row.room(), row.value() == null ? "" : row.value()))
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
        return reading(workbook, itemNames, formerNames).values();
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
            if (valued) {
                // Spelled so that it can go back into a form field and still be read.
                values.put(item, new BigDecimal(Decimals.format(numbers.read(row, columns.value(), header))));
            }
        }
        if (rowOfItem.isEmpty() && !itemNames.isEmpty()) {
            throw new Refusal("sheet_no_items");
        }
        return new Reading(columns.sheet(), header, rowOfItem, Collections.unmodifiableMap(values));
    }

    private static Optional<Columns> columns(Workbook workbook, int index) {
        Sheet sheet = workbook.sheet(index);
        InventoryLayout layout = InventoryLayout.guess(workbook, index);
        return sheet.row(layout.headerRow()).flatMap(header -> {
            int name = Heading.NAME.columnsIn(header).stream().findFirst().orElse(layout.name());
            List<Integer> values = layout.value() != InventoryLayout.NONE
                    ? List.of(layout.value())
                    : header.filledColumns()
                            .filter(column ->
                                    column != name && column != layout.room() && column != layout.description())
                            .filter(column -> !Heading.LABEL.matches(header.cell(column)))
                            .filter(column -> !LimitColumns.isHeading(header.cell(column)))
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
