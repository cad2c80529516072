package org.evenhand.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.evenhand.sheets.cells.HeaderSearch;
import org.evenhand.sheets.cells.Numerals;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.Refusal;

/** Where a table of values starts, and which of its columns names the items. */
record ValueTableHeader(Sheet sheet, SheetRow row, int nameColumn) {
    static ValueTableHeader find(Workbook workbook) {
        Sheet sheet = workbook.sheets().stream()
                .filter(candidate -> headedItem(candidate).isPresent())
                .findFirst()
                .or(() -> workbook.sheets().stream()
                        .max(Comparator.comparingInt(candidate -> candidate.topRows().stream()
                                .mapToInt(Numerals::countIn)
                                .sum())))
                .orElseThrow();
        Optional<SheetRow> overNumbers = firstOverNumbers(sheet);
        SheetRow header = headedItem(sheet)
                // Heirs may be called 1 and 2; but below another header, such a row is an item that is called "Item".
                .filter(row -> Numerals.countIn(row) == 0
                        || overNumbers
                                .filter(other -> other.index() < row.index())
                                .isEmpty())
                .or(() -> overNumbers)
                .orElseThrow(() -> new Refusal("values_no_header"));
        return new ValueTableHeader(sheet, header, nameColumn(sheet, header));
    }

    private static Optional<SheetRow> headedItem(Sheet sheet) {
        return sheet.topRows().stream()
                .filter(row -> row.filled() > 1 && row.cells().stream().anyMatch(Heading.NAME::surelyMatches))
                .findFirst();
    }

    /** The first row with something above every column of numbers. If that row has values itself, there is no header. */
    private static Optional<SheetRow> firstOverNumbers(Sheet sheet) {
        SheetRow fullest = sheet.topRows().stream()
                .max(Comparator.comparingInt(Numerals::countIn))
                .orElseThrow();
        List<Integer> columns = fullest.filledColumns()
                .skip(1)
                .filter(column -> Numerals.looksNumeric(fullest.cell(column)))
                .boxed()
                .toList();
        return sheet.topRows().stream()
                .filter(row -> !columns.isEmpty()
                        && columns.stream().noneMatch(column -> row.cell(column).isBlank()))
                .findFirst()
                .filter(row -> Numerals.countIn(row) == 0
                        || !Heading.NAME.columnsIn(row).isEmpty());
    }

    private static int nameColumn(Sheet sheet, SheetRow header) {
        List<SheetRow> rows = sheet.rowsBelow(header.index());
        return Heading.NAME.columnsIn(header).stream()
                .findFirst()
                .or(() -> rows.stream()
                        .flatMapToInt(SheetRow::filledColumns)
                        .distinct()
                        .sorted()
                        .filter(column -> header.cell(column).isBlank() || !HeaderSearch.mostlyNumbers(rows, column))
                        .boxed()
                        .findFirst())
                .orElseThrow(() -> new Refusal("values_no_names"));
    }
}
