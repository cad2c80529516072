package org.evenhand.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.sheets.cells.Notes;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.words.Term;
import org.evenhand.text.Message;

/**
 * One of the lists in a file: a sheet, or one of several next to each other on it.
 *
 * @param room of the things that name none themselves
 */
record ListPart(Sheet sheet, ListLayout layout, String room) {
    /** The parts that are read, in the order of the file. The sheets that are not get a note. */
    static List<ListPart> in(Workbook workbook, ListLayout chosen, Notes notes) {
        Sheet main = workbook.sheet(chosen.columns().sheet());
        Map<Sheet, ListLayout> sheets = new LinkedHashMap<>();
        for (int at = 0; at < workbook.sheets().size(); at++) {
            Sheet sheet = workbook.sheet(at);
            ListLayout layout = sheet.equals(main)
                    ? chosen
                    : following(main, chosen, sheet, ListLayout.around(workbook, InventoryLayout.guess(workbook, at)));
            if (sheet.equals(main)
                    || chosen.sheets() == ListLayout.Sheets.ALL
                    || chosen.sheets() == ListLayout.Sheets.ALIKE
                            && isAlike(main, chosen.columns(), sheet, layout.columns())) {
                sheets.put(sheet, layout);
            } else if (sheet.source().isLines()) {
                notes.add(
                        "note_lines_left_out",
                        Message.clauses(sheet.rows().stream()
                                .map(row -> row.cell(0).quoted())
                                .skip(layout.columns().headerRow() + 1L)
                                .toList()));
            } else {
                notes.add("note_sheet_left_out", sheet.title(), sheet.rows().size());
            }
        }
        List<ListPart> parts = new ArrayList<>();
        sheets.forEach((sheet, layout) -> {
            boolean named = !sheet.source().isLines() && !hasOnlyAPlainName(sheet);
            parts.addAll(sideBySide(
                    sheet, layout, sheets.size() > 1 && named || Rooms.isRoom(sheet.ownName()) ? sheet.ownName() : ""));
        });
        return parts;
    }

    /** Such as "Sheet 2" or "Inventory", which is no room. */
    private static boolean hasOnlyAPlainName(Sheet sheet) {
        String words = Heading.words(Cell.of(sheet.ownName()));
        return Term.UNNAMED_SHEET.is(words.replaceFirst(" ?\\d+$", "")) || Term.ITEMS_SHEET.isIn(words);
    }

    private static List<ListPart> sideBySide(Sheet sheet, ListLayout layout, String room) {
        int headerRow = layout.columns().headerRow();
        List<Sheet> lists = SideBySide.lists(sheet, headerRow);
        SheetRow header = lists.get(0).header(headerRow).orElse(null);
        if (lists.size() == 1
                || header == null
                || layout.used().anyMatch(column -> header.cell(column).isBlank())) {
            return List.of(new ListPart(sheet, layout, roomAbove(sheet, layout).orElse(room)));
        }
        return lists.stream()
                .map(list -> {
                    ListLayout guess = ListLayout.around(
                            list,
                            InventoryLayout.under(
                                    headerRow, list, layout.columns().sheet()));
                    ListLayout own = list.equals(lists.get(0)) ? layout : following(lists.get(0), layout, list, guess);
                    return new ListPart(list, own, roomAbove(list, own).orElse(room));
                })
                .toList();
    }

    /** A room's name as the title of the list, or as the heading of its names. */
    private static Optional<String> roomAbove(Sheet sheet, ListLayout layout) {
        InventoryLayout columns = layout.columns();
        return Stream.concat(
                        sheet.header(columns.headerRow()).map(header -> header.cell(columns.name())).stream(),
                        sheet.titlesAbove(columns.headerRow()).stream()
                                .filter(row -> row.filled() == 1)
                                .flatMap(row -> row.cells().stream()))
                .filter(cell -> !Heading.ROOM.matches(cell))
                .map(cell -> cell.line().replaceFirst(":$", ""))
                .filter(Rooms::isRoom)
                .findFirst();
    }

    /** What the mediator chose on one list holds for another that has the same headings, in whatever order. */
    private static ListLayout following(Sheet main, ListLayout chosen, Sheet other, ListLayout guess) {
        List<String> model = headings(main, chosen.columns());
        List<String> own = headings(other, guess.columns());
        if (own.isEmpty()
                || !Set.copyOf(model)
                        .containsAll(own.stream()
                                .filter(heading -> !heading.isEmpty())
                                .toList())) {
            return guess;
        }
        IntUnaryOperator same = column ->
                column < 0 || column >= model.size() || model.get(column).isEmpty()
                        ? InventoryLayout.NONE
                        : own.indexOf(model.get(column));
        InventoryLayout columns = chosen.columns();
        if (same.applyAsInt(columns.name()) < 0 || columns.value() >= 0 && same.applyAsInt(columns.value()) < 0) {
            return guess;
        }
        return new ListLayout(
                new InventoryLayout(
                        guess.columns().sheet(),
                        guess.columns().headerRow(),
                        same.applyAsInt(columns.name()),
                        same.applyAsInt(columns.description()),
                        same.applyAsInt(columns.room()),
                        same.applyAsInt(columns.value())),
                same.applyAsInt(chosen.quantity()),
                chosen.valueForEach(),
                chosen.sheets());
    }

    private static boolean isAlike(Sheet main, InventoryLayout chosen, Sheet other, InventoryLayout guess) {
        boolean copy =
                chosen.room() >= 0 && guess.room() < 0 && names(main, chosen).containsAll(names(other, guess));
        if (copy || other.source() != main.source() || Term.SUMMARY_SHEET.is(Heading.words(Cell.of(other.ownName())))) {
            return false;
        }
        List<String> model = headings(main, chosen);
        List<String> own = headings(other, guess);
        if (Rooms.isRoom(other.ownName()) || model.isEmpty() && own.isEmpty() && main.width() == other.width()) {
            return true;
        }
        return chosen.name() >= 0
                && chosen.name() < model.size()
                && own.contains(model.get(chosen.name()))
                && own.stream().filter(model::contains).count() * 2 >= Math.max(model.size(), own.size());
    }

    private static Set<String> names(Sheet sheet, InventoryLayout layout) {
        return sheet.rowsBelow(layout.headerRow()).stream()
                .map(row -> row.cell(layout.name()).line())
                .collect(Collectors.toSet());
    }

    private static List<String> headings(Sheet sheet, InventoryLayout layout) {
        return sheet.header(layout.headerRow()).stream()
                .flatMap(header -> header.cells().stream())
                .map(cell -> cell.line().toLowerCase(Locale.ROOT))
                .toList();
    }
}
