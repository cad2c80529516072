package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.sheets.cells.Notes;
import org.evenhand.sheets.cells.Numerals;
import org.evenhand.sheets.cells.SheetNumbers;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.words.Term;
import org.evenhand.text.Message;

/** Finds the room of each row, wherever a list keeps it: in a column, in a merged cell, or in a row above. */
final class Rooms {
    private static final Pattern ROOM = Pattern.compile(
            "(?:" + Term.BEFORE_ROOM_NAME.expression() + " )?" + Term.ROOM_NAME.expression() + "(?: ?\\d{1,2})?");
    private static final Pattern DITTO = Pattern.compile("[\"”〃]|''|" + Term.DITTO.expression());
    private static final Pattern COLON = Pattern.compile(" ?[:：]$");

    private final InventoryLayout layout;
    private final Map<Integer, String> byRow = new HashMap<>();
    private final Set<Integer> headings = new HashSet<>();
    private final Set<Integer> withSubtotal;
    private final List<Integer> carried = new ArrayList<>();

    /** @param isThing what the mediator has said of a row, whatever it looks like */
    Rooms(Sheet sheet, List<SheetRow> rows, InventoryLayout layout, Predicate<SheetRow> isThing) {
        this.layout = layout;
        List<SheetRow> items = rows.stream().filter(row -> row.filled() > 1).toList();
        boolean capitalsStandOut = !items.isEmpty()
                && isInCapitals(rows.get(0))
                && items.stream()
                                        .filter(row -> isInCapitals(
                                                row.cell(layout.name()).text()))
                                        .count()
                                * 2
                        < items.size();
        boolean writtenOnce = isWrittenOnce(items);
        BitSet merged = mergedRows(sheet);
        withSubtotal = withSubtotal(rows);
        // A lone "Shed" in the middle of a list is more likely a thing than the only heading.
        boolean headedByRooms = !rows.isEmpty()
                && (isOnlyARoom(rows.get(0))
                        || rows.stream().filter(this::isOnlyARoom).count() > 1);
        String heading = "";
        String above = "";
        for (SheetRow row : rows) {
            String own = row.cell(layout.room()).line();
            boolean isHeading =
                    headedByRooms && isOnlyARoom(row) || row.filled() == 1 && isHeading(row, capitalsStandOut);
            boolean headsSomething = row.index() < rows.get(rows.size() - 1).index() || endsInAColon(label(row));
            if (isHeading && headsSomething && !isThing.test(row)) {
                headings.add(row.index());
                heading = withoutColon(label(row));
                above = heading;
                continue;
            }
            if (own.isEmpty()
                    ? writtenOnce || merged.get(row.index())
                    : DITTO.matcher(own).matches()) {
                own = above;
                if (!own.isEmpty() && !row.cell(layout.name()).isBlank()) {
                    carried.add(row.number());
                }
            }
            above = own;
            byRow.put(row.index(), own.isEmpty() ? heading : own);
        }
    }

    static boolean isRoom(String name) {
        return ROOM.matcher(Heading.words(Cell.of(name))).matches();
    }

    static boolean endsInAColon(Cell cell) {
        return COLON.matcher(cell.text()).find();
    }

    static String withoutColon(Cell cell) {
        return COLON.matcher(cell.line()).replaceFirst("");
    }

    boolean isHeading(SheetRow row) {
        return headings.contains(row.index());
    }

    String of(SheetRow row) {
        return byRow.getOrDefault(row.index(), "");
    }

    List<Message> notes() {
        return carried.isEmpty()
                ? List.of()
                : List.of(Message.of("note_room_from_above", carried.size(), Notes.spans(carried)));
    }

    private boolean isHeading(SheetRow row, boolean capitalsStandOut) {
        Cell cell = label(row);
        boolean inNameColumn = !row.cell(layout.name()).isBlank();
        if (Heading.TOTAL.matches(cell) || Numerals.looksNumeric(cell)) {
            return false;
        }
        return !inNameColumn && !row.cell(layout.room()).isBlank()
                || row.filledColumns().allMatch(column -> column <= layout.name())
                        && (endsInAColon(cell) || layout.room() < 0 && capitalsStandOut && isInCapitals(row));
    }

    private boolean isOnlyARoom(SheetRow row) {
        return withSubtotal.contains(row.index())
                || IntStream.of(layout.description(), layout.room(), layout.value())
                                .allMatch(column -> row.cell(column).isBlank())
                        && isRoom(label(row).text());
    }

    /** The rows that name a room, and whose value is the sum of the things between them and the next room or total. */
    private Set<Integer> withSubtotal(List<SheetRow> rows) {
        Set<Integer> found = new HashSet<>();
        BigDecimal below = BigDecimal.ZERO;
        for (int at = rows.size() - 1; at >= 0; at--) {
            SheetRow row = rows.get(at);
            Cell name = row.cell(layout.name());
            Cell value = row.cell(layout.value());
            if (isRoom(name.text()) && below.signum() > 0 && SheetNumbers.says(value, below)) {
                found.add(row.index());
                below = BigDecimal.ZERO;
            } else if (name.isBlank() || Heading.TOTAL.matches(name)) {
                below = BigDecimal.ZERO;
            } else {
                below = below.add(Optional.ofNullable(value.number())
                        .or(() -> Numerals.readings(value.text()).values().stream()
                                .max(BigDecimal::compareTo))
                        .orElse(BigDecimal.ZERO));
            }
        }
        return found;
    }

    private Cell label(SheetRow row) {
        return row.cell(layout.name()).isBlank() ? firstCell(row) : row.cell(layout.name());
    }

    /** As merged cells look in a CSV file: the room leads the row, and stands only beside the first of its things. */
    private boolean isWrittenOnce(List<SheetRow> items) {
        List<String> written = items.stream()
                .map(row -> row.cell(layout.room()).line())
                .filter(room -> !room.isEmpty())
                .toList();
        return layout.room() < layout.name()
                && !written.isEmpty()
                && !items.get(0).cell(layout.room()).isBlank()
                && Set.copyOf(written).size() == written.size();
    }

    private BitSet mergedRows(Sheet sheet) {
        int lastRow = sheet.rows().get(sheet.rows().size() - 1).index();
        BitSet merged = new BitSet();
        sheet.extras().merges().stream()
                .filter(merge -> merge.column() == layout.room() && merge.firstRow() >= 0 && merge.firstRow() < lastRow)
                .forEach(merge -> merged.set(merge.firstRow() + 1, Math.min(merge.lastRow(), lastRow) + 1));
        return merged;
    }

    private static Cell firstCell(SheetRow row) {
        return row.cell(row.filledColumns().min().orElseThrow());
    }

    private static boolean isInCapitals(SheetRow row) {
        return row.filled() == 1 && isInCapitals(firstCell(row).text());
    }

    /** Short words such as TV and DVD are things. */
    private static boolean isInCapitals(String text) {
        return text.chars().noneMatch(Character::isLowerCase)
                && Stream.of(text.split("[^\\p{Lu}]+", -1)).anyMatch(word -> word.length() > 3);
    }
}
