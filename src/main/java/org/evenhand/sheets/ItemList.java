package org.evenhand.sheets;

import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import org.evenhand.text.Refusal;
import org.evenhand.text.Texts;

/**
 * The things in a whole file, for a preview.
 *
 * @param notes what was guessed, and every sheet, column, row and picture that was not used
 */
public record ItemList(List<Entry> entries, List<String> notes) {
    /**
     * One thing, or several alike.
     *
     * @param key unique in the file, and fit for the name of a form field
     * @param place its row, and its sheet if several were read
     * @param quantity empty for one; as it was written, if it is no number
     * @param pictures as the file holds them
     */
    public record Entry(
            String key,
            String place,
            Inventory.Line line,
            String quantity,
            boolean valueForEach,
            List<byte[]> pictures) {
        Entry named(String name) {
            return new Entry(
                    key,
                    place,
                    new Inventory.Line(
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
    public static ItemList read(Workbook workbook, ListLayout layout, Currency currency) {
        Notes notes = new Notes(workbook);
        List<ListPart> parts = ListPart.in(workbook, layout, notes);
        boolean severalSheets = parts.stream()
                        .map(part -> part.layout().columns().sheet())
                        .distinct()
                        .count()
                > 1;
        List<Entry> entries = new ArrayList<>();
        for (int at = 0; at < parts.size(); at++) {
            ListPart part = parts.get(at);
            String where = severalSheets
                    ? part.sheet().name()
                    : parts.size() > 1
                            ? Texts.get(
                                    "sheet_column",
                                    Sheet.columnLetters(part.layout().columns().name()))
                            : "";
            PartReader reader = new PartReader(part, currency);
            entries.addAll(reader.entries(at == 0 ? "" : at + "-", where));
            notes.addAll(reader.notes().stream()
                    .map(note -> where.isEmpty() ? note : Texts.get("note_about_part", where, note))
                    .toList());
        }
        List<Entry> named = Namesakes.toldApart(entries, notes);
        return new ItemList(named, notes.toList());
    }

    /** The heading of each column of the chosen sheet, or "Column A". */
    public static List<String> columns(Workbook workbook, InventoryLayout layout) {
        return Inventory.columns(workbook.sheet(layout.sheet()), layout.headerRow());
    }
}
