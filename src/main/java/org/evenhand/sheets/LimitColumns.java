package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evenhand.sheets.cells.SheetNumbers;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.FormulaGuard;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The columns of a {@link ValuationSheet} that hold the heir's limits. An empty cell says nothing. */
public final class LimitColumns {
    private static final String HOW_MANY = "How many I would take";
    private static final String GROUP = "Group";
    private static final String ROOM_FOR = "Of this group I have room for";
    private static final String PAY = "The most I could pay";
    private static final int LARGEST_COUNT = 10_000;

    private final ValuationSheet.Reading reading;
    private final SheetNumbers numbers;
    private final @Nullable Currency currency;

    /** @param items by index in the list of items */
    public record Group(String label, List<Integer> items, int most) {}

    /** @param howMany in pieces, by index in the list of items */
    public record Stated(
            Map<Integer, Integer> howMany,
            List<Group> groups,
            @Nullable BigDecimal mostToPay) {}

    private LimitColumns(ValuationSheet.Reading reading, @Nullable Currency currency) {
        this.currency = currency;
        this.reading = reading;
        numbers = SheetNumbers.withoutGuessing(
                List.copyOf(reading.rows().values()),
                reading.header()
                        .filledColumns()
                        .filter(column -> column == columnOf(PAY)
                                || Heading.VALUE.matches(reading.header().cell(column)))
                        .boxed()
                        .toList());
    }

    /** @param quantities by row of {@code values} */
    public static Table addTo(Table values, List<Integer> quantities, Stated limits) {
        Map<Integer, Group> groups = new HashMap<>();
        limits.groups().forEach(group -> group.items().forEach(item -> groups.put(item, group)));
        List<List<Object>> rows = new ArrayList<>();
        for (int item = 0; item < values.rows().size(); item++) {
            Group group = groups.get(item);
            List<Object> row = new ArrayList<>(values.rows().get(item));
            Stream.<@Nullable Object>of(
                            quantities.get(item) == 1 ? null : quantities.get(item),
                            limits.howMany().get(item),
                            group == null ? null : group.label(),
                            group == null ? null : group.most(),
                            item == 0 ? limits.mostToPay() : null)
                    .forEach(cell -> row.add(Objects.requireNonNullElse(cell, "")));
            rows.add(row);
        }
        return new Table(
                values.title(),
                Stream.concat(values.header().stream(), Stream.of("Quantity", HOW_MANY, GROUP, ROOM_FOR, PAY))
                        .toList(),
                rows);
    }

    /** @throws Refusal with the row and the column of a limit that cannot be read */
    public static Stated read(Workbook workbook, List<String> itemNames) {
        return read(workbook, itemNames, null);
    }

    /** @param currency of the most that the heir could pay, if it is known */
    public static Stated read(Workbook workbook, List<String> itemNames, @Nullable Currency currency) {
        return read(workbook, itemNames, Map.of(), currency);
    }

    /** @param formerNames as {@link ValuationSheet#read(Workbook, List, Map)} takes them */
    public static Stated read(
            Workbook workbook, List<String> itemNames, Map<String, Integer> formerNames, @Nullable Currency currency) {
        LimitColumns columns = new LimitColumns(ValuationSheet.reading(workbook, itemNames, formerNames), currency);
        Map<Integer, Integer> howMany = new TreeMap<>();
        columns.filled(HOW_MANY).forEach((item, row) -> howMany.put(item, columns.count(row, HOW_MANY)));
        return new Stated(howMany, columns.groups(), columns.mostToPay());
    }

    static boolean isHeading(Cell cell) {
        return Stream.of(HOW_MANY, GROUP, ROOM_FOR, PAY).anyMatch(heading -> says(cell, heading));
    }

    private static boolean says(Cell cell, String heading) {
        return Heading.words(cell).replace(" ", "").equalsIgnoreCase(heading.replace(" ", ""));
    }

    private List<Group> groups() {
        if (columnOf(ROOM_FOR) < 0) {
            // Without the column for how many, a column headed "Group" is taken for the heir's own note.
            return List.of();
        }
        Map<Integer, SheetRow> labelled = filled(GROUP);
        Map<Integer, SheetRow> limited = filled(ROOM_FOR);
        limited.forEach((item, row) -> {
            if (!labelled.containsKey(item)) {
                throw refusal(row, ROOM_FOR, "valuation_sheet_no_group");
            }
        });
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        labelled.forEach((item, row) -> members.computeIfAbsent(Faults.nameKey(label(row)), key -> new ArrayList<>())
                .add(item));
        return members.values().stream()
                .map(items -> {
                    SheetRow first = Objects.requireNonNull(labelled.get(items.get(0)));
                    List<SheetRow> rows = items.stream()
                            .map(limited::get)
                            .filter(Objects::nonNull)
                            .toList();
                    if (rows.isEmpty()) {
                        throw refusal(first, ROOM_FOR, "valuation_sheet_no_most");
                    }
                    return new Group(label(first), items, theSame(rows, ROOM_FOR, row -> count(row, ROOM_FOR)));
                })
                .toList();
    }

    private String label(SheetRow row) {
        return FormulaGuard.remove(row.cell(columnOf(GROUP)).line());
    }

    private @Nullable BigDecimal mostToPay() {
        List<SheetRow> rows = List.copyOf(filled(PAY).values());
        return rows.isEmpty() ? null : theSame(rows, PAY, this::amount);
    }

    private BigDecimal amount(SheetRow row) {
        Cell cell = row.cell(columnOf(PAY));
        try {
            return (currency == null
                            ? numbers.read(cell)
                            : Money.requireOwn(numbers.read(Money.settled(cell, currency)), cell, currency))
                    .stripTrailingZeros();
        } catch (Refusal cause) {
            throw SheetNumbers.at(row, columnOf(PAY), reading.header(), cause.reason());
        }
    }

    private <T> T theSame(List<SheetRow> rows, String heading, Function<SheetRow, T> reader) {
        T first = reader.apply(rows.get(0));
        for (SheetRow row : rows) {
            if (!reader.apply(row).equals(first)) {
                throw refusal(
                        row,
                        heading,
                        "valuation_sheet_differs",
                        String.valueOf(rows.get(0).number()));
            }
        }
        return first;
    }

    private int count(SheetRow row, String heading) {
        BigDecimal count =
                numbers.read(row, columnOf(heading), reading.header()).stripTrailingZeros();
        if (count.scale() > 0 || count.compareTo(BigDecimal.valueOf(LARGEST_COUNT)) > 0) {
            throw refusal(row, heading, "valuation_sheet_count", LARGEST_COUNT);
        }
        return count.intValueExact();
    }

    /** The rows that have something under this heading, by item. */
    private Map<Integer, SheetRow> filled(String heading) {
        int column = columnOf(heading);
        Map<Integer, SheetRow> rows = new TreeMap<>(reading.rows());
        rows.values()
                .removeIf(row -> column < 0
                        || row.cell(column).isBlank()
                        || row.cell(column).isDash());
        return rows;
    }

    private int columnOf(String heading) {
        SheetRow header = reading.header();
        return header.filledColumns()
                .filter(column -> says(header.cell(column), heading))
                .findFirst()
                .orElse(-1);
    }

    private Refusal refusal(SheetRow row, String heading, String textKey, Object... arguments) {
        return SheetNumbers.at(row, columnOf(heading), reading.header(), Message.of(textKey, arguments));
    }
}
