package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import org.evenhand.sheets.cells.Notes;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The things in a whole file, for a preview.
 *
 * @param notes what was guessed, and every sheet, column, row and picture that was not used
 */
public record ListReading(List<Entry> entries, List<Message> notes) {
    /**
     * What one row says. Its name is never empty. A value that is written but unreadable has a problem instead of a number.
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
            @Nullable Message valueProblem) {}

    /**
     * One thing, or several alike.
     *
     * @param key unique in the file, and fit for the name of a form field
     * @param place its row, and its sheet if several were read
     * @param quantity empty for one; as it was written, if it is no number
     * @param pictures as the file holds them
     */
    public record Entry(
            String key, Message place, Line line, String quantity, boolean valueForEach, List<byte[]> pictures) {
        Entry named(String name) {
            return new Entry(
                    key,
                    place,
                    new Line(
                            line.row(),
                            name,
                            line.description(),
                            line.room(),
                            line.valueText(),
                            line.value(),
                            line.valueProblem()),
                    quantity,
                    valueForEach,
                    pictures);
        }
    }

    /** @throws Refusal if the layout names a sheet or a column that is not there */
    public static ListReading read(Workbook workbook, ListLayout layout, Currency currency) {
        Notes notes = new Notes(workbook.notes());
        List<ListPart> parts = ListPart.in(workbook, layout, notes);
        boolean severalSheets = parts.stream()
                        .map(part -> part.layout().columns().sheet())
                        .distinct()
                        .count()
                > 1;
        List<Entry> entries = new ArrayList<>();
        for (int at = 0; at < parts.size(); at++) {
            ListPart part = parts.get(at);
            Optional<Message> where = severalSheets
                    ? Optional.of(part.sheet().title())
                    : parts.size() > 1
                            ? Optional.of(Message.of(
                                    "sheet_column",
                                    Grid.columnLetters(part.layout().columns().name())))
                            : Optional.empty();
            PartReader reader = new PartReader(part, currency);
            entries.addAll(reader.entries(at == 0 ? "" : at + "-", where));
            notes.addAll(reader.notes().stream()
                    .map(note -> where.map(title -> Message.of("note_about_part", title, note))
                            .orElse(note))
                    .toList());
        }
        List<Entry> named = Namesakes.toldApart(entries, notes);
        return new ListReading(named, notes.toList());
    }

    /** The heading of each column of the chosen sheet, or "Column A". */
    public static List<Message> columns(Workbook workbook, InventoryLayout layout) {
        return SheetLines.columns(workbook.sheet(layout.sheet()), layout.headerRow());
    }
}
