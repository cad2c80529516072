package org.evenhand.sheets;

import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.sheets.cells.Notes;
import org.evenhand.sheets.cells.NumberColumns;
import org.evenhand.sheets.cells.Numerals;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.Picture;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.Message;

/** Reads the things of one {@link ListPart}, and notes every column, row and picture of it that is not used. */
final class PartReader {
    private final ListPart part;
    private final Sheet sheet;
    private final ListLayout layout;
    private final String keyPrefix;
    private final Optional<Message> where;
    private final Optional<SheetRow> header;
    private final List<Integer> details;
    private final Map<Integer, SheetRow> rows = new HashMap<>();
    private final Appraisals appraisals;
    private final SheetLines inventory;

    /**
     * @param keyPrefix tells this part's rows from those of the others
     * @param where its name, or empty if it is the only one
     */
    PartReader(
            ListPart part, Currency currency, ListReading.Answers answers, String keyPrefix, Optional<Message> where) {
        this.part = part;
        this.keyPrefix = keyPrefix;
        this.where = where;
        sheet = part.sheet();
        layout = part.layout();
        appraisals = new Appraisals(sheet, layout, currency, answers);
        inventory = new SheetLines(
                sheet, layout, appraisals, row -> answers.things().contains(keyPrefix + row.number()));
        header = sheet.header(layout.columns().headerRow());
        details = header.map(Heading.DETAIL::columnsIn).orElse(List.of()).stream()
                .filter(column -> layout.used().noneMatch(used -> used == column)
                        && !sheet.extras().hiddenColumns().contains(column))
                .toList();
        sheet.rows().forEach(row -> rows.put(row.number(), row));
    }

    Appraisals appraisals() {
        return appraisals;
    }

    List<ListReading.Entry> entries() {
        Map<Integer, List<byte[]>> pictures = sheet.extras().pictures().stream()
                .collect(Collectors.groupingBy(
                        picture -> picture.row() + 1, Collectors.mapping(Picture::content, Collectors.toList())));
        return inventory.lines().stream()
                .map(line -> new ListReading.Entry(
                        keyPrefix + line.row(),
                        placeOf(line.row()),
                        line.name(),
                        line.described(description(line), line.room().isEmpty() ? part.room() : line.room()),
                        pictures.getOrDefault(line.row(), List.of())))
                .toList();
    }

    List<ListReading.SetAside> setAside() {
        return inventory.setAside().entrySet().stream()
                .map(row -> new ListReading.SetAside(keyPrefix + row.getKey(), placeOf(row.getKey()), row.getValue()))
                .toList();
    }

    List<Message> notes() {
        Notes notes = new Notes(inventory.notes());
        if (sheet.isTyped()) {
            noteTypedNumbers(notes);
            return notes.toList();
        }
        noteColumns(notes);
        header.ifPresentOrElse(headings -> noteNumbers(headings, notes), () -> noteMissingHeader(notes));
        Set<Integer> read = Set.copyOf(rowsWhere(line -> true));
        Grid.Extras extras = sheet.extras();
        notes.aboutRows(
                "note_rows_hidden",
                extras.hiddenRows().stream()
                        .map(index -> index + 1)
                        .filter(read::contains)
                        .toList());
        notes.aboutRows(
                "note_pictures_no_item",
                extras.pictures().stream()
                        .map(picture -> picture.row() + 1)
                        .filter(row -> !read.contains(row))
                        .toList());
        layout.used()
                .filter(extras.hiddenColumns()::contains)
                .forEach(column -> notes.add("note_column_hidden", named(column)));
        return notes.toList();
    }

    private Message placeOf(int row) {
        return where.map(title -> Message.of("sheet_row_of", String.valueOf(row), title))
                .orElseGet(() -> Message.verbatim(String.valueOf(row)));
    }

    private void noteTypedNumbers(Notes notes) {
        notes.aboutRows("note_counted", rowsWhere(line -> !line.quantity().isEmpty()));
        notes.aboutRows("note_price_for_all", rowsWhere(line -> isOfSeveral(line) && !line.valueForEach()));
        notes.aboutRows("note_bare_price", rowsWhere(line -> line.valueText().matches("[\\d.,'’]+")));
    }

    private void noteMissingHeader(Notes notes) {
        SheetRow first = sheet.rows().get(0);
        if (!sheet.source().isLines() && first.filled() > 1 && Numerals.countIn(first) == 0) {
            notes.add("note_no_header", String.valueOf(first.number()));
        }
    }

    private void noteColumns(Notes notes) {
        Set<Integer> used =
                IntStream.concat(layout.used(), appraisals.alsoUsed()).boxed().collect(Collectors.toSet());
        Map<Boolean, List<Message>> others = sheet.rowsBelow(layout.columns().headerRow()).stream()
                .flatMapToInt(SheetRow::filledColumns)
                .distinct()
                .sorted()
                .filter(column -> !used.contains(column))
                .boxed()
                .collect(
                        Collectors.groupingBy(details::contains, Collectors.mapping(this::named, Collectors.toList())));
        for (boolean described : List.of(true, false)) {
            List<Message> columns = others.getOrDefault(described, List.of());
            if (!columns.isEmpty()) {
                notes.add(
                        described ? "note_columns_described" : "note_columns_unused",
                        columns.size(),
                        Message.list(columns));
            }
        }
    }

    private void noteNumbers(SheetRow headings, Notes notes) {
        NumberColumns numbers = new NumberColumns(headings, sheet.rowsBelow(headings.index()));
        int value = layout.columns().value();
        if (numbers.isUnclear(layout.quantity())) {
            notes.add("note_read_as_quantity", named(layout.quantity()));
        }
        if (numbers.isUnclear(value)) {
            notes.add("note_read_as_value", named(value));
        }
        if (numbers.isNotTodays(value)) {
            notes.add("note_value_not_todays", named(value));
        }
        if (!rowsWhere(line -> isOfSeveral(line) && line.valueForEach() == layout.valueForEach())
                .isEmpty()) {
            notes.add(layout.valueForEach() ? "note_value_for_each" : "note_value_for_all", named(value));
        }
    }

    private static boolean isOfSeveral(ListReading.Line line) {
        return line.value() != null && !line.quantity().isEmpty();
    }

    private List<Integer> rowsWhere(Predicate<ListReading.Line> condition) {
        return inventory.lines().stream()
                .filter(condition)
                .map(ListReading.Line::row)
                .toList();
    }

    private String description(ListReading.Line line) {
        SheetRow row = Objects.requireNonNull(rows.get(line.row()));
        return Stream.concat(
                        Stream.of(line.description()),
                        details.stream()
                                .filter(column -> !row.cell(column).isBlank()
                                        && !row.cell(column).isDash()
                                        && !row.cell(column).isStruck())
                                .map(column -> header.orElseThrow().cell(column).quoted() + ": "
                                        + row.cell(column).line()))
                .collect(Collectors.joining("\n"))
                .strip();
    }

    private Message named(int column) {
        return sheet.nameOf(column, header);
    }
}
