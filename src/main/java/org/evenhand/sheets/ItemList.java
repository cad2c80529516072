package org.evenhand.sheets;

import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.text.InEnglish;
import org.evenhand.text.Language;
import org.evenhand.text.Message;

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
        ListReading read = ListReading.read(workbook, layout, currency, ListReading.Answers.NONE);
        return new ItemList(
                read.entries().stream()
                        .map(entry -> new Entry(
                                entry.key(),
                                Language.ENGLISH.say(entry.place()),
                                Inventory.Line.of(entry.name(), entry.line()),
                                entry.line().quantity(),
                                entry.line().valueForEach(),
                                entry.pictures()))
                        .toList(),
                Language.ENGLISH.sayEach(Stream.concat(
                                read.notes().stream(),
                                read.entries().stream()
                                        .flatMap(entry -> entry.line().doubts().stream()
                                                .map(doubt -> Message.of("import_row_fault", entry.place(), doubt))))
                        .toList()));
    }

    /** The heading of each column of the chosen sheet, or "Column A". */
    @InEnglish
    public static List<String> columns(Workbook workbook, InventoryLayout layout) {
        return Language.ENGLISH.sayEach(ListReading.columns(workbook, layout));
    }
}
