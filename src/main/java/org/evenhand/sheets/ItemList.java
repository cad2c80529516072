package org.evenhand.sheets;

import java.util.Currency;
import java.util.List;
import org.evenhand.text.InEnglish;
import org.evenhand.text.Language;

/** A {@link ListReading} with its messages in English. */
public record ItemList(List<Entry> entries, List<String> notes) {

    /** As a {@link ListReading.Entry}. */
    public record Entry(
            String key,
            String place,
            Inventory.Line line,
            String quantity,
            boolean valueForEach,
            List<byte[]> pictures) {}

    /** @throws Refusal if the layout names a sheet or a column that is not there */
    @InEnglish
    public static ItemList read(Workbook workbook, ListLayout layout, Currency currency) {
        ListReading read = ListReading.read(workbook, layout, currency);
        return new ItemList(
                read.entries().stream()
                        .map(entry -> new Entry(
                                entry.key(),
                                Language.ENGLISH.say(entry.place()),
                                Inventory.Line.of(entry.line()),
                                entry.quantity(),
                                entry.valueForEach(),
                                entry.pictures()))
                        .toList(),
                Language.ENGLISH.sayEach(read.notes()));
    }

    /** The heading of each column of the chosen sheet, or "Column A". */
    @InEnglish
    public static List<String> columns(Workbook workbook, InventoryLayout layout) {
        return Language.ENGLISH.sayEach(ListReading.columns(workbook, layout));
    }
}
