package org.evenhand.sheets;

import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.sheets.cells.Notes;
import org.evenhand.sheets.cells.NumberColumns;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.Picture;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/** Reads the things of one {@link ListPart}, and notes every column, row and picture of it that is not used. */
final class PartReader {
    private static final Pattern COUNT = Pattern.compile(
            "(?i)(?:[x×] ?)?(\\d{1,5})(?:[.,]0{1,2})? ?(?:[x×]|pcs?\\.?|pieces?|ea\\.?|each|stk\\.?|stück)?");

    private final ListPart part;
    private final ListLayout layout;
    private final Optional<SheetRow> header;
    private final List<Integer> details;
    private final Map<Integer, SheetRow> rows = new HashMap<>();
    private final SheetLines inventory;
    private final Notes notes = new Notes();

    PartReader(ListPart part, Currency currency) {
        this.part = part;
        layout = part.layout();
        inventory = SheetLines.read(part.sheet(), layout.columns(), currency, new Notes());
        if (layout.quantity() >= inventory.columns().size()) {
            throw new Refusal("layout_no_such_column");
        }
        header = part.sheet().row(layout.columns().headerRow());
        details = header.map(Heading.DETAIL::columnsIn).orElse(List.of()).stream()
                .filter(column -> layout.used().noneMatch(used -> used == column)
                        && !part.sheet().extras().hiddenColumns().contains(column))
                .toList();
        part.sheet().rows().forEach(row -> rows.put(row.number(), row));
    }

    /**
     * @param keyPrefix tells this part's rows from those of the others
     * @param where its name, or empty if it is the only one
     */
    List<ListReading.Entry> entries(String keyPrefix, Optional<Message> where) {
        Map<Integer, List<byte[]>> pictures = part.sheet().extras().pictures().stream()
                .collect(Collectors.groupingBy(
                        picture -> picture.row() + 1, Collectors.mapping(Picture::content, Collectors.toList())));
        return inventory.lines().stream()
                .map(line -> new ListReading.Entry(
                        keyPrefix + line.row(),
                        where.map(title -> Message.of("sheet_row_of", String.valueOf(line.row()), title))
                                .orElseGet(() -> Message.verbatim(String.valueOf(line.row()))),
                        new ListReading.Line(
                                line.row(),
                                line.name(),
                                description(line),
                                line.room().isEmpty() ? part.room() : line.room(),
                                line.valueText(),
                                line.value(),
                                line.valueProblem()),
                        quantity(rowOf(line).cell(layout.quantity())),
                        layout.valueForEach(),
                        pictures.getOrDefault(line.row(), List.of())))
                .toList();
    }

    List<Message> notes() {
        notes.addAll(inventory.notes());
        noteColumns();
        header.ifPresent(this::noteNumbers);
        Set<Integer> read =
                inventory.lines().stream().map(ListReading.Line::row).collect(Collectors.toSet());
        Grid.Extras extras = part.sheet().extras();
        noteRows(
                "note_rows_hidden",
                extras.hiddenRows().stream().map(index -> index + 1).filter(read::contains));
        noteRows(
                "note_pictures_no_item",
                extras.pictures().stream().map(picture -> picture.row() + 1).filter(row -> !read.contains(row)));
        layout.used()
                .filter(extras.hiddenColumns()::contains)
                .forEach(column -> notes.add("note_column_hidden", named(column)));
        return notes.toList();
    }

    private void noteRows(String textKey, Stream<Integer> numbers) {
        List<Integer> sorted = numbers.distinct().sorted().toList();
        if (!sorted.isEmpty()) {
            notes.add(textKey, sorted.size(), Notes.spans(sorted));
        }
    }

    private void noteColumns() {
        int currencies = header.map(Appraisals::currencyColumn).orElse(InventoryLayout.NONE);
        Map<Boolean, List<Message>> others = part
                .sheet()
                .rowsBelow(layout.columns().headerRow())
                .stream()
                .flatMapToInt(SheetRow::filledColumns)
                .distinct()
                .sorted()
                .filter(column -> column != currencies && layout.used().noneMatch(used -> used == column))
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

    private void noteNumbers(SheetRow headings) {
        NumberColumns numbers = new NumberColumns(headings, part.sheet().rowsBelow(headings.index()));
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
        if (inventory.lines().stream()
                .anyMatch(line -> line.value() != null
                        && !quantity(rowOf(line).cell(layout.quantity())).isEmpty())) {
            notes.add(layout.valueForEach() ? "note_value_for_each" : "note_value_for_all", named(value));
        }
    }

    private String description(ListReading.Line line) {
        SheetRow row = rowOf(line);
        return Stream.concat(
                        Stream.of(line.description()),
                        details.stream()
                                .filter(column -> !row.cell(column).isBlank()
                                        && !row.cell(column).isDash())
                                .map(column -> heading(column) + ": "
                                        + row.cell(column).line()))
                .collect(Collectors.joining("\n"))
                .strip();
    }

    private static String quantity(Cell cell) {
        Matcher count = COUNT.matcher(cell.line());
        String quantity = count.matches() ? count.group(1) : cell.line();
        return cell.isDash() || quantity.equals("1") ? "" : quantity;
    }

    private String heading(int column) {
        return header.map(row -> row.cell(column).quoted()).orElse("");
    }

    private Message named(int column) {
        String heading = heading(column);
        return heading.isEmpty()
                ? Message.verbatim(Grid.columnLetters(column))
                : Message.of("sheet_headed_column", Grid.columnLetters(column), heading);
    }

    private SheetRow rowOf(ListReading.Line line) {
        return Objects.requireNonNull(rows.get(line.row()));
    }
}
