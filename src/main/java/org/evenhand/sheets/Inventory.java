package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.Refusal;
import org.evenhand.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The items on a sheet, for a preview.
 *
 * @param columns each column's heading, or "Column A"
 * @param notes what was left out or guessed
 */
public record Inventory(List<String> columns, List<Line> lines, List<String> notes) {
    private static final Pattern GROUP_TOTAL = Pattern.compile("(?i).{1,60} (sub)?total:?");

    /**
     * One item. Its name is never empty. A value that is written but unreadable has a problem instead of a number.
     *
     * @param row as a spreadsheet shows it
     */
    public record Line(
            int row,
            String name,
            String description,
            String room,
            String valueText,
            @Nullable BigDecimal value,
            @Nullable String valueProblem) {}

    /** @throws Refusal if the layout names a sheet or a column that is not there */
    public static Inventory read(Workbook workbook, InventoryLayout layout) {
        Sheet sheet = workbook.sheet(layout.sheet());
        int width = sheet.width();
        if (layout.name() < 0) {
            throw new Refusal("layout_needs_name");
        }
        if (IntStream.of(layout.name(), layout.description(), layout.room(), layout.value())
                .anyMatch(column -> column >= width)) {
            throw new Refusal("layout_no_such_column");
        }
        Optional<SheetRow> header = sheet.row(layout.headerRow());
        Notes notes = new Notes(workbook);
        sheet.rowsAbove(layout.headerRow()).forEach(row -> notes.leftOut(row, "reason_above_header"));
        List<SheetRow> rows = sheet.rowsBelow(layout.headerRow());
        SheetNumbers numbers = SheetNumbers.of(sheet, rows, List.of(layout.value()));
        notes.addAll(numbers.notes());
        List<Line> lines = new ArrayList<>();
        for (SheetRow row : rows) {
            if (isTotals(row, layout)) {
                notes.leftOut(row, "reason_totals");
            } else if (row.cell(layout.name()).isBlank()) {
                notes.leftOut(row, "reason_no_name");
            } else if (header.isPresent()
                    && row.filled() > 1
                    && row.cells().equals(header.get().cells())) {
                notes.leftOut(row, "reason_repeated_header");
            } else {
                lines.add(line(row, layout, numbers, header.isPresent() && sheet.spillsOver(row, header.get())));
            }
        }
        List<String> columns = IntStream.range(0, width)
                .mapToObj(column -> header.map(row -> row.cell(column).quoted())
                        .filter(heading -> !heading.isEmpty())
                        .orElseGet(() -> Texts.get("sheet_column", Sheet.columnLetters(column))))
                .toList();
        return new Inventory(columns, List.copyOf(lines), notes.toList());
    }

    private static boolean isTotals(SheetRow row, InventoryLayout layout) {
        Cell name = row.cell(layout.name());
        if (name.isBlank() || Decimals.looksNumeric(name)) {
            return row.cells().stream().anyMatch(Heading.TOTAL::matches);
        }
        boolean labelAndNumbersOnly = Decimals.countIn(row) > 0 && Decimals.countIn(row) == row.filled() - 1;
        return Heading.TOTAL.matches(name)
                || labelAndNumbersOnly && GROUP_TOTAL.matcher(name.text()).matches();
    }

    private static Line line(SheetRow row, InventoryLayout layout, SheetNumbers numbers, boolean spillsOver) {
        Cell cell = row.cell(layout.value());
        BigDecimal value = null;
        String problem = null;
        if (spillsOver) {
            problem = Texts.get("sheet_spills_over");
        } else if (!cell.isBlank() && !cell.isDash()) {
            try {
                value = numbers.read(cell);
            } catch (Refusal refusal) {
                problem = refusal.getMessage();
            }
        }
        return new Line(
                row.number(),
                row.cell(layout.name()).line(),
                row.cell(layout.description()).text(),
                row.cell(layout.room()).line(),
                cell.line(),
                value,
                problem);
    }
}
