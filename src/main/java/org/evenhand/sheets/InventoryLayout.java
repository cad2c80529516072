package org.evenhand.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.sheets.cells.HeaderSearch;
import org.evenhand.sheets.cells.NumberColumns;
import org.evenhand.sheets.cells.PhraseHeadings;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.typed.TypedLine;
import org.evenhand.sheets.words.Term;

/**
 * Where a workbook keeps its list of items. Everything counts from zero, and -1 stands for none.
 *
 * @param headerRow the row number that a spreadsheet shows, less one
 */
public record InventoryLayout(int sheet, int headerRow, int name, int description, int room, int value) {
    static final int NONE = SheetRow.NO_COLUMN;

    private static final Pattern NO_NAME =
            Pattern.compile("#[A-Z/0]+[!?]?|=.*|https?://.*|\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}\\b.*");
    private static final int PASTED_ROOM = 2;
    private static final int PASTED_VALUE = 3;

    /** The likeliest sheet and columns, for a person to confirm. */
    public static InventoryLayout guess(Workbook workbook) {
        return IntStream.range(0, workbook.sheets().size())
                .mapToObj(sheet -> guess(workbook, sheet))
                .max(Comparator.<InventoryLayout>comparingInt(layout -> layout.likelihood(workbook))
                        .thenComparingInt(
                                layout -> workbook.sheet(layout.sheet).rows().size())
                        .thenComparing(InventoryLayout::sheet, Comparator.reverseOrder()))
                .orElseThrow();
    }

    /** The likeliest columns on one sheet. */
    public static InventoryLayout guess(Workbook workbook, int sheet) {
        Sheet cells = workbook.sheet(sheet);
        if (cells.isTyped()) {
            return new InventoryLayout(
                    sheet,
                    HeaderSearch.in(cells.grid()).map(SheetRow::index).orElse(NONE),
                    TypedLine.NAME,
                    TypedLine.REMARK,
                    NONE,
                    TypedLine.PRICE);
        }
        return HeaderSearch.in(cells.grid())
                .map(header -> under(
                        header.index(), SideBySide.lists(cells, header.index()).get(0), sheet))
                .orElseGet(() -> byContent(sheet, cells.rows(), cells.source() == Grid.Source.PASTED));
    }

    /** The likeliest columns below a row of headings that the sheet is known to have. */
    static InventoryLayout under(int headerRow, Sheet cells, int sheet) {
        return byHeadings(sheet, cells.header(headerRow).orElseThrow(), cells.rowsBelow(headerRow));
    }

    private static InventoryLayout byHeadings(int sheet, SheetRow header, List<SheetRow> rows) {
        List<Integer> texts = columns(rows, false);
        List<Integer> descriptions = headed(header, Heading.DESCRIPTION, PhraseHeadings.Subject.DESCRIPTION, texts);
        List<Integer> rooms = headed(header, Heading.ROOM, PhraseHeadings.Subject.ROOM, texts);
        List<Integer> others = PhraseHeadings.columns(header, PhraseHeadings.Subject.OTHER);
        // A column headed "Item" that only counts 1, 2, 3 leaves the names to the description.
        int name = nameColumns(header, texts)
                .filter(column -> !HeaderSearch.mostlyNumbers(rows, column))
                .findFirst()
                .or(() -> texts.stream()
                        .filter(column -> !rooms.contains(column)
                                && !others.contains(column)
                                && !Heading.LABEL.matches(header.cell(column)))
                        .sorted(Comparator.comparing(column -> Heading.DETAIL.matches(header.cell(column))))
                        .findFirst())
                .or(() -> Heading.NAME.columnsIn(header).stream().findFirst())
                .orElseGet(() -> header.filledColumns().min().orElseThrow());
        int value = new NumberColumns(header, rows).value(name);
        return new InventoryLayout(
                sheet, header.index(), name, firstBut(name, descriptions), firstBut(name, rooms), value);
    }

    private static List<Integer> headed(
            SheetRow header, Heading kind, PhraseHeadings.Subject subject, List<Integer> texts) {
        return Stream.concat(
                        kind.columnsIn(header).stream(),
                        PhraseHeadings.columns(header, subject).stream().filter(texts::contains))
                .toList();
    }

    /** Beside "Which item is it?", a bare "Name" is that of whoever filled the form in. */
    private static Stream<Integer> nameColumns(SheetRow header, List<Integer> texts) {
        List<Integer> asking = PhraseHeadings.columns(header, PhraseHeadings.Subject.NAME).stream()
                .filter(texts::contains)
                .toList();
        List<Integer> known = Heading.NAME.columnsIn(header);
        return Stream.of(
                        known.stream().filter(column -> !Term.NAME_POSSIBLE.is(Heading.words(header.cell(column)))),
                        asking.stream().filter(column -> Term.THING.isIn(Heading.phrase(header.cell(column)))),
                        known.stream(),
                        asking.stream()
                                .filter(column ->
                                        Heading.DESCRIPTION.columnsIn(header).isEmpty()
                                                || column
                                                        < Heading.DESCRIPTION
                                                                .columnsIn(header)
                                                                .get(0)))
                .flatMap(columns -> columns);
    }

    /** Texts are name, description and room, in that order. A single column of numbers after the name is the value. */
    private static InventoryLayout byContent(int sheet, List<SheetRow> rows, boolean pasted) {
        List<Integer> texts = columns(rows, false);
        int name = texts.isEmpty() ? rows.get(0).filledColumns().min().orElseThrow() : texts.get(0);
        List<Integer> numbers =
                columns(rows, true).stream().filter(column -> column > name).toList();
        boolean inPastedOrder = pasted
                && name == 0
                && Stream.concat(texts.stream(), numbers.stream()).allMatch(column -> column <= PASTED_VALUE);
        if (inPastedOrder) {
            // An empty cell keeps its place, so that a room does not slip into the description.
            int value = texts.contains(PASTED_VALUE) || numbers.contains(PASTED_VALUE)
                    ? PASTED_VALUE
                    : numbers.size() == 1 ? numbers.get(0) : NONE;
            return new InventoryLayout(
                    sheet,
                    NONE,
                    name,
                    texts.contains(1) ? 1 : NONE,
                    texts.contains(PASTED_ROOM) ? PASTED_ROOM : NONE,
                    value);
        }
        return new InventoryLayout(
                sheet,
                NONE,
                name,
                texts.size() > 1 ? texts.get(1) : NONE,
                texts.size() > 2 ? texts.get(2) : NONE,
                numbers.size() == 1 ? numbers.get(0) : NONE);
    }

    private static List<Integer> columns(List<SheetRow> rows, boolean ofNumbers) {
        return rows.stream()
                .flatMapToInt(SheetRow::filledColumns)
                .distinct()
                .sorted()
                .filter(column -> HeaderSearch.mostlyNumbers(rows, column) == ofNumbers)
                .filter(column -> !rows.stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> !cell.isBlank())
                        .allMatch(cell -> NO_NAME.matcher(cell.line()).matches()))
                .boxed()
                .toList();
    }

    private static int firstBut(int taken, List<Integer> columns) {
        return columns.stream().filter(column -> column != taken).findFirst().orElse(NONE);
    }

    private int likelihood(Workbook workbook) {
        Sheet cells = workbook.sheet(sheet);
        if (cells.rowsBelow(headerRow).isEmpty()) {
            return -1;
        }
        boolean named = cells.header(headerRow)
                .filter(header -> Heading.NAME.matches(header.cell(name)))
                .isPresent();
        int headed = headerRow == NONE
                ? 0
                : (int) IntStream.of(description, room, value)
                        .filter(column -> column != NONE)
                        .count();
        return (named ? 4 : 0) + (Term.ITEMS_SHEET.isIn(Heading.words(Cell.of(cells.ownName()))) ? 2 : 0) + headed;
    }
}
