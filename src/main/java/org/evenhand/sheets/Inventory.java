package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.text.InEnglish;
import org.evenhand.text.Language;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The items on one sheet, with what is said about them in English. A {@link ListReading} has a whole file, for any reader.
 *
 * @param columns each column's heading, or "Column A"
 * @param notes what was left out or guessed
 */
public record Inventory(List<String> columns, List<Line> lines, List<String> notes) {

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
            @Nullable String valueProblem) {

        @InEnglish
        static Line of(String name, ListReading.Line line) {
            Message problem = line.valueProblem();
            return new Line(
                    line.row(),
                    name,
                    line.description(),
                    line.room(),
                    line.valueText(),
                    line.value(),
                    problem == null ? null : Language.ENGLISH.say(problem));
        }
    }

    /** @throws Refusal if the layout names a sheet or a column that is not there */
    @InEnglish
    public static Inventory read(Workbook workbook, InventoryLayout layout) {
        Sheet sheet = workbook.sheet(layout.sheet());
        ListLayout uncounted = new ListLayout(layout, InventoryLayout.NONE, false, ListLayout.Sheets.ONE);
        SheetLines read = new SheetLines(
                sheet, uncounted, new Appraisals(sheet, uncounted, null, ListReading.Answers.NONE), row -> false);
        return new Inventory(
                Language.ENGLISH.sayEach(SheetLines.columns(sheet, layout.headerRow())),
                read.lines().stream().map(line -> Line.of(line.name(), line)).toList(),
                Language.ENGLISH.sayEach(Stream.concat(workbook.notes().stream(), read.notes().stream())
                        .toList()));
    }
}
