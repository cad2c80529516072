package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.evenhand.fairness.Problem;
import org.evenhand.sheets.cells.HeaderSearch;
import org.evenhand.sheets.cells.Notes;
import org.evenhand.sheets.cells.SheetNumbers;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/** Reads one {@link ValueTable}. Leaving out an heir or an item changes the result, so what is in doubt is refused. */
final class ValueTableReader {
    private final Sheet sheet;
    private final SheetRow header;
    private final int nameColumn;
    private final Notes notes;

    ValueTableReader(Workbook workbook) {
        ValueTableHeader found = ValueTableHeader.find(workbook);
        sheet = found.sheet();
        header = found.row();
        nameColumn = found.nameColumn();
        notes = new Notes(workbook.notes());
        if (workbook.sheets().size() > 1) {
            notes.add("note_sheet_chosen", sheet.title());
        }
    }

    ValueTable read(Consumer<Message> noted) {
        sheet.rowsAbove(header.index()).forEach(row -> notes.leftOut(row, "reason_above_header"));
        List<SheetRow> rows = new ArrayList<>(sheet.rowsBelow(header.index()));
        if (!rows.isEmpty() && isUnits(rows.get(0))) {
            notes.leftOut(rows.remove(0), "reason_no_name");
        }
        if (rows.isEmpty()) {
            throw new Refusal("sheet_no_items");
        }
        List<Integer> columns = heirColumns(rows);
        SheetNumbers numbers = SheetNumbers.of(sheet.source(), rows, columns);
        notes.addAll(numbers.notes());
        if (rows.size() > 1 && isTotals(rows, columns, numbers)) {
            notes.leftOut(rows.remove(rows.size() - 1), "reason_totals");
        }
        if (rows.size() > Problem.MAX_ITEMS) {
            throw new Refusal("values_too_many_items", rows.size(), Problem.MAX_ITEMS);
        }
        List<List<BigDecimal>> values = columns.stream()
                .<List<BigDecimal>>map(column -> new ArrayList<>())
                .toList();
        Map<String, Integer> rowOfItem = new HashMap<>();
        for (SheetRow row : rows) {
            checkRow(row, rowOfItem);
            for (int heir = 0; heir < columns.size(); heir++) {
                values.get(heir).add(value(row, columns.get(heir), numbers));
            }
        }
        notes.toList().forEach(noted);
        return new ValueTable(
                columns.stream().map(column -> header.cell(column).line()).toList(),
                rows.stream().map(row -> row.cell(nameColumn).line()).toList(),
                values.stream().map(List::copyOf).toList(),
                List.of());
    }

    private boolean isUnits(SheetRow row) {
        return row.cell(nameColumn).isBlank()
                && row.cells().stream().noneMatch(cell -> cell.text().chars().anyMatch(Character::isDigit));
    }

    private List<Integer> heirColumns(List<SheetRow> rows) {
        List<Integer> columns = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int column :
                header.filledColumns().filter(filled -> filled != nameColumn).toArray()) {
            Cell heading = header.cell(column);
            boolean describes = Stream.of(Heading.DESCRIPTION, Heading.ROOM).anyMatch(kind -> kind.matches(heading))
                    && !HeaderSearch.mostlyNumbers(rows, column);
            if (describes || Heading.LABEL.matches(heading) || Heading.TOTAL.matches(heading)) {
                notes.add("note_column_left_out", Grid.columnLetters(column), heading.quoted());
            } else if (names.add(heading.line().toLowerCase(Locale.ROOT))) {
                columns.add(column);
            } else {
                throw refusal(header, column, "values_heir_repeated", heading.quoted());
            }
        }
        if (columns.isEmpty()) {
            throw new Refusal("values_no_header");
        }
        if (columns.size() > Problem.MAX_HEIRS) {
            throw new Refusal("values_too_many_heirs", columns.size(), Problem.MAX_HEIRS);
        }
        return columns;
    }

    /** Whether the last row adds up the others, and is either nameless or called a total. */
    private boolean isTotals(List<SheetRow> rows, List<Integer> columns, SheetNumbers numbers) {
        SheetRow last = rows.get(rows.size() - 1);
        boolean labelled = last.cells().stream().anyMatch(Heading.TOTAL::matches);
        if (!labelled && !last.cell(nameColumn).isBlank()) {
            return false;
        }
        for (int column : columns) {
            BigDecimal sum = rows.subList(0, rows.size() - 1).stream()
                    .map(row -> value(row, column, numbers))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            // A program that writes XLSX may leave its formulas for the spreadsheet to work out.
            boolean stated =
                    !last.cell(column).isBlank() && !last.cell(column).text().startsWith("=");
            if (stated && !SheetNumbers.says(last.cell(column), sum)) {
                if (labelled) {
                    throw refusal(last, column, "values_total_differs", sum.toPlainString());
                }
                return false;
            }
        }
        return true;
    }

    private void checkRow(SheetRow row, Map<String, Integer> rowOfItem) {
        Cell name = row.cell(nameColumn);
        if (name.isBlank()) {
            throw refusal(row, nameColumn, "item_name_missing");
        }
        if (Heading.TOTAL.matches(name)) {
            throw refusal(row, nameColumn, "values_total_inside", name.quoted());
        }
        Integer earlier = rowOfItem.putIfAbsent(name.line(), row.number());
        if (earlier != null) {
            throw refusal(row, nameColumn, "item_repeated", name.quoted(), earlier.toString());
        }
        for (int column : row.filledColumns().toArray()) {
            if (column != nameColumn && header.cell(column).isBlank()) {
                throw refusal(row, column, sheet.spillsOver(row, header) ? "sheet_spills_over" : "values_heir_missing");
            }
        }
    }

    private BigDecimal value(SheetRow row, int column, SheetNumbers numbers) {
        if (row.cell(column).isBlank()) {
            throw refusal(row, column, "values_cell_empty");
        }
        return row.cell(column).isDash() ? BigDecimal.ZERO : numbers.read(row, column, header);
    }

    private Refusal refusal(SheetRow row, int column, String textKey, Object... arguments) {
        return SheetNumbers.at(row, column, header, Message.of(textKey, arguments));
    }
}
