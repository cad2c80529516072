package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.evenhand.fairness.Limit;
import org.evenhand.sheets.cells.Notes;
import org.evenhand.sheets.cells.SheetNumbers;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.InEnglish;
import org.evenhand.text.Language;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/**
 * Reads the limits that go with a {@link ValueTable}. Each column is one limit, headed by its heir; a cell is what that
 * item counts towards it, and the last row is the most. A column of ones limits a count, and any other money.
 */
public final class LimitTable {
    private final ValueTable table;
    private final Sheet sheet;
    private final SheetRow header;
    private final int nameColumn;
    private final List<Integer> columns;
    private final List<SheetRow> itemRows;
    private final SheetRow lastRow;
    private final SheetNumbers numbers;
    private final List<Limit> limits = new ArrayList<>();
    private final Map<Limit, Integer> columnOfLimit = new HashMap<>();
    private final Notes notes;

    private LimitTable(Workbook workbook, ValueTable table) {
        this.table = table;
        ValueTableHeader found = ValueTableHeader.find(workbook);
        sheet = found.sheet();
        header = found.row();
        nameColumn = found.nameColumn();
        columns = header.filledColumns()
                .filter(column -> column != nameColumn)
                .boxed()
                .toList();
        List<SheetRow> rows = sheet.rowsBelow(header.index());
        if (rows.isEmpty()) {
            throw new Refusal("sheet_no_items");
        }
        itemRows = rows.subList(0, rows.size() - 1);
        lastRow = rows.get(rows.size() - 1);
        numbers = SheetNumbers.of(sheet.source(), rows, columns);
        notes = new Notes(workbook.notes());
        notes.addAll(numbers.notes());
        sheet.rowsAbove(header.index()).forEach(row -> notes.leftOut(row, "reason_above_header"));
    }

    /** @throws Refusal with the row or the column, and the cause */
    public static LimitTable read(Workbook workbook, ValueTable table) {
        LimitTable read = new LimitTable(workbook, table);
        int[] items = read.items();
        read.columns.forEach(column -> read.add(column, items));
        return read;
    }

    /** Their heirs and items are numbered as in the table of values. */
    public List<Limit> limits() {
        return List.copyOf(limits);
    }

    /** What was left out or guessed. */
    public List<Message> remarks() {
        return notes.toList();
    }

    @InEnglish
    public List<String> notes() {
        return Language.ENGLISH.sayEach(remarks());
    }

    /** By row, the item's place in the table of values. */
    private int[] items() {
        Cell lastName = lastRow.cell(nameColumn);
        if (placeOf(lastName, table.items()) >= 0 && !lastName.line().equalsIgnoreCase("At most")) {
            throw refusal(lastRow, nameColumn, "limits_no_most", lastName.quoted());
        }
        requireNoStrayCell(lastRow);
        Map<Integer, Integer> rowOfItem = new HashMap<>();
        int[] items = new int[itemRows.size()];
        for (int at = 0; at < items.length; at++) {
            SheetRow row = itemRows.get(at);
            Cell name = row.cell(nameColumn);
            items[at] = placeOf(name, table.items());
            if (items[at] < 0) {
                throw refusal(
                        row, nameColumn, name.isBlank() ? "item_name_missing" : "limits_unknown_item", name.quoted());
            }
            Integer earlier = rowOfItem.putIfAbsent(items[at], row.number());
            if (earlier != null) {
                throw refusal(row, nameColumn, "item_repeated", name.quoted(), earlier.toString());
            }
            requireNoStrayCell(row);
        }
        return items;
    }

    private void requireNoStrayCell(SheetRow row) {
        for (int column : row.filledColumns().toArray()) {
            if (column != nameColumn && !columns.contains(column)) {
                throw refusal(row, column, sheet.spillsOver(row, header) ? "sheet_spills_over" : "values_heir_missing");
            }
        }
    }

    /** Capitals count only where they tell two names apart. */
    private static int placeOf(Cell name, List<String> names) {
        String line = name.line();
        int exact = names.indexOf(line);
        if (exact >= 0) {
            return exact;
        }
        int[] alike = IntStream.range(0, names.size())
                .filter(at -> names.get(at).equalsIgnoreCase(line))
                .toArray();
        return alike.length == 1 ? alike[0] : -1;
    }

    private void add(int column, int[] items) {
        int heir = placeOf(header.cell(column), table.heirs());
        if (heir < 0) {
            throw refusal(
                    header, column, "limits_unknown_heir", header.cell(column).quoted(), Message.list(table.heirs()));
        }
        if (lastRow.cell(column).isBlank()) {
            throw refusal(lastRow, column, "limits_most_empty");
        }
        List<BigDecimal> amounts =
                itemRows.stream().map(row -> amount(row, column)).toList();
        BigDecimal most = amount(lastRow, column);
        Limit limit = amounts.stream().allMatch(amount -> amount.signum() == 0 || amount.compareTo(BigDecimal.ONE) == 0)
                ? onCount(heir, column, items, amounts, most)
                : onMoney(heir, column, items, amounts, most);
        limits.add(limit);
        columnOfLimit.put(limit, column);
    }

    private Limit onCount(int heir, int column, int[] items, List<BigDecimal> amounts, BigDecimal most) {
        if (most.scale() > 0) {
            throw refusal(lastRow, column, "limits_count_fraction");
        }
        int[] rows = IntStream.range(0, items.length)
                .filter(at -> amounts.get(at).signum() > 0)
                .toArray();
        for (Limit other : limits) {
            for (int at : rows) {
                if (other.heir() == heir && !other.isOnMoney() && other.amount(items[at]) > 0) {
                    throw refusal(
                            itemRows.get(at),
                            column,
                            "limits_overlap",
                            itemRows.get(at).cell(nameColumn).quoted(),
                            lettersOf(other));
                }
            }
        }
        return Limit.onCount(heir, Arrays.stream(rows).map(at -> items[at]).toArray(), most.longValueExact());
    }

    private Limit onMoney(int heir, int column, int[] items, List<BigDecimal> amounts, BigDecimal most) {
        for (Limit other : limits) {
            if (other.heir() == heir && other.isOnMoney()) {
                throw refusal(
                        header, column, "limits_second_money", table.heirs().get(heir), lettersOf(other));
            }
        }
        int decimals = amounts.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
        BigDecimal largest = BigDecimal.valueOf(Limit.MAX_AMOUNT);
        long[] whole = new long[table.items().size()];
        for (int at = 0; at < items.length; at++) {
            BigDecimal amount = amounts.get(at).movePointRight(decimals);
            if (amount.compareTo(largest) > 0) {
                throw refusal(itemRows.get(at), column, "limits_too_fine", decimals);
            }
            whole[items[at]] = amount.longValueExact();
        }
        // The amounts are whole now, so a fraction of the most buys nothing.
        BigDecimal everything = BigDecimal.valueOf(Arrays.stream(whole).sum());
        return Limit.onMoney(
                heir, whole, most.movePointRight(decimals).min(everything).longValue());
    }

    private String lettersOf(Limit limit) {
        return Grid.columnLetters(Objects.requireNonNull(columnOfLimit.get(limit)));
    }

    private BigDecimal amount(SheetRow row, int column) {
        Cell cell = row.cell(column);
        return cell.isBlank() || cell.isDash()
                ? BigDecimal.ZERO
                : numbers.read(row, column, header).stripTrailingZeros();
    }

    private Refusal refusal(SheetRow row, int column, String textKey, Object... arguments) {
        return SheetNumbers.at(row, column, header, Message.of(textKey, arguments));
    }
}
