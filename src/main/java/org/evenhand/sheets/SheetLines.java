package org.evenhand.sheets;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.sheets.cells.Notes;
import org.evenhand.sheets.cells.Numerals;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.typed.Counted;
import org.evenhand.sheets.typed.TypedLine;
import org.evenhand.sheets.words.Term;
import org.evenhand.sheets.words.Vocabulary;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** Tells the rows of one sheet that are things from those that are not, and reads the things. */
final class SheetLines {
    private static final Pattern COUNT =
            Pattern.compile("(?i)(?:[x×] ?)?(\\d{1,2}[, ]\\d{3}|\\d{1,5})(?:[.,]0{1,2})? ?(?:[x×]|"
                    + Term.PIECES.expression() + "\\.?|piece)?");

    private static final Pattern EACH = Pattern.compile(Vocabulary.EDGE + Term.EACH.expression() + Vocabulary.EDGE);

    private final Sheet sheet;
    private final ListLayout layout;
    private final InventoryLayout columns;
    private final Appraisals appraisals;
    private final Optional<SheetRow> header;
    private final int kindColumn;
    private final List<ListReading.Line> lines = new ArrayList<>();
    private final Map<Integer, Message> setAside = new TreeMap<>();
    private final List<Integer> partlyStruck = new ArrayList<>();
    private final Notes notes = new Notes();
    /** Set from a row of headings in the middle of the list, under which the figures may mean something else. */
    private @Nullable Message underOtherHeading;

    /**
     * @param isThing what the mediator has said of a row, whatever it looks like
     * @throws Refusal if the layout names a column that is not there
     */
    SheetLines(Sheet sheet, ListLayout layout, Appraisals appraisals, Predicate<SheetRow> isThing) {
        this.sheet = sheet;
        this.layout = layout;
        this.appraisals = appraisals;
        columns = layout.columns();
        if (columns.name() < 0) {
            throw new Refusal("layout_needs_name");
        }
        if (layout.used().max().orElseThrow() >= sheet.width()) {
            throw new Refusal("layout_no_such_column");
        }
        header = sheet.header(columns.headerRow());
        // Inventory apps export their folders among the things, and have a column that says which is which.
        kindColumn = header.stream()
                .flatMapToInt(row ->
                        row.filledColumns().filter(column -> Term.KIND_OF_ROW.is(Heading.words(row.cell(column)))))
                .findFirst()
                .orElse(InventoryLayout.NONE);
        sheet.titlesAbove(columns.headerRow()).forEach(row -> notes.leftOut(row, "reason_above_header"));
        read(
                sheet.rowsBelow(columns.headerRow()).stream()
                        .map(row -> isThing.test(row) && isStruck(row) ? restored(row) : row)
                        .toList(),
                isThing);
    }

    static List<Message> columns(Sheet sheet, int headerRow) {
        Optional<SheetRow> header = sheet.header(headerRow);
        return IntStream.range(0, sheet.width())
                .mapToObj(column -> header.map(row -> row.cell(column).quoted())
                        .filter(heading -> !heading.isEmpty())
                        .map(Message::verbatim)
                        .orElseGet(() -> Message.of("sheet_column", Grid.columnLetters(column))))
                .toList();
    }

    List<ListReading.Line> lines() {
        return lines;
    }

    /** By the number of each row that could be a thing after all, what it was taken for. */
    Map<Integer, Message> setAside() {
        return setAside;
    }

    /** What was left out or guessed. */
    List<Message> notes() {
        return notes.toList();
    }

    private void read(List<SheetRow> rows, Predicate<SheetRow> isThing) {
        Totals totals = new Totals(columns);
        Rooms rooms = new Rooms(
                sheet,
                rows.stream().filter(row -> !isFolder(row)).map(this::standing).toList(),
                columns,
                isThing);
        for (SheetRow row : rows) {
            Cell name = row.cell(columns.name());
            if (!isThing.test(row) && totals.includes(row)) {
                setAside(row, "reason_totals", "aside_total");
            } else if (rooms.isHeading(row)) {
                setAside(row, "reason_room", "aside_room");
            } else if (name.isBlank()) {
                notes.leftOut(row, "reason_no_name");
            } else if (isStruck(row)) {
                setAside(row, "reason_struck", "aside_struck");
            } else if (isFolder(row)) {
                notes.leftOut(row, "reason_folder");
            } else if (header.isPresent() && repeats(row, header.get())) {
                notes.leftOut(row, "reason_repeated_header");
                underOtherHeading = null;
            } else if (header.isPresent() && !isThing.test(row) && isOtherHeader(row)) {
                notes.leftOut(row, "reason_repeated_header");
                Cell heading = row.cell(columns.value());
                underOtherHeading = heading.line()
                                .equalsIgnoreCase(
                                        header.get().cell(columns.value()).line())
                        ? null
                        : Message.of("doubt_other_heading", String.valueOf(row.number()), heading.quoted());
            } else {
                ListReading.Line line = line(row, rooms.of(row));
                totals.add(line);
                lines.add(line);
            }
        }
        if (totals.lastAddsUpTheRest()) {
            lines.add(lines.remove(lines.size() - 1).doubted(Message.of("doubt_total")));
        }
        notes.aboutRows("note_partly_struck", partlyStruck);
        notes.addAll(appraisals.notes());
        notes.addAll(rooms.notes());
    }

    private void setAside(SheetRow row, String reasonKey, String takenKey) {
        Cell name = row.cell(columns.name());
        // Whoever types "Kitchen:" has been told that it starts a room.
        if (!sheet.isTyped() || !Rooms.endsInAColon(name)) {
            notes.leftOut(row, reasonKey);
        }
        if (!name.isBlank()) {
            setAside.put(row.number(), Message.of(takenKey, Rooms.withoutColon(Cell.of(name.quoted()))));
        }
    }

    private ListReading.Line line(SheetRow written, String room) {
        SheetRow row = standing(written);
        if (layout.used()
                .anyMatch(column -> written.cell(column).strike() == Cell.Strike.PART
                        || !written.cell(column).equals(row.cell(column)))) {
            partlyStruck.add(row.number());
        }
        Counted counted = counted(row);
        Appraisals.Appraisal appraisal = appraisals.of(written, counted.count());
        return new ListReading.Line(
                row.number(),
                counted.name(),
                row.cell(columns.description()).text(),
                room,
                appraisal.text(),
                appraisal.value(),
                appraisal.problem(),
                counted.count(),
                appraisal.forEach(),
                Stream.concat(
                                sheet.extras().doubts().getOrDefault(row.index(), List.of()).stream(),
                                Stream.of(
                                                appraisal.doubt(),
                                                doubtAboutPieces(row, counted, appraisal),
                                                underOtherHeading)
                                        .filter(Objects::nonNull))
                        .toList());
    }

    /** Without a column of quantities, a price for each piece needs the count that is in the name. */
    private Counted counted(SheetRow row) {
        String quantity = quantity(row.cell(layout.quantity()));
        if (sheet.isTyped()) {
            boolean keepsItsNumber = layout.quantity() < 0
                    && !row.cell(TypedLine.NAME_WITH_COUNT).isBlank();
            return new Counted(
                    Rooms.withoutColon(row.cell(keepsItsNumber ? TypedLine.NAME_WITH_COUNT : columns.name())),
                    quantity);
        }
        String name = row.cell(columns.name()).line();
        return row.cell(layout.quantity()).isBlank() && appraisals.saysEach(row)
                ? Counted.in(name)
                : new Counted(name, quantity);
    }

    private @Nullable Message doubtAboutPieces(SheetRow row, Counted counted, Appraisals.Appraisal appraisal) {
        if (appraisal.value() == null) {
            return null;
        }
        if (counted.count().isEmpty()) {
            boolean uncounted = !sheet.isTyped()
                    && row.cell(layout.quantity()).isBlank()
                    && EACH.matcher(appraisal.text()).find();
            return uncounted ? Message.of("doubt_each_without_count") : null;
        }
        return row.filledColumns()
                .filter(column -> !appraisal.forEach() && column != columns.name() && column != layout.quantity())
                .mapToObj(row::cell)
                .filter(cell -> EACH.matcher(cell.text()).find())
                .findFirst()
                .map(cell -> Message.of("doubt_each_in_remark", cell.quoted()))
                .orElse(null);
    }

    private boolean isOtherHeader(SheetRow row) {
        Cell name = row.cell(columns.name());
        return Numerals.countIn(row) == 0
                && (Heading.NAME.matches(name) || Heading.DESCRIPTION.matches(name))
                && Term.MONEY.isIn(Heading.words(row.cell(columns.value())));
    }

    private boolean isStruck(SheetRow row) {
        return row.cell(columns.name()).isStruck();
    }

    private static SheetRow restored(SheetRow row) {
        return row.map(cell -> cell.isStruck() ? cell.with(Cell.Strike.NONE) : cell);
    }

    /** Without the cells that are struck out beside a name that is not. A struck-out value stays, to be asked about. */
    private SheetRow standing(SheetRow row) {
        Cell value = row.cell(columns.value());
        return isStruck(row) || row.cell(columns.name()).isBlank()
                ? row
                : row.map(cell -> cell.isStruck() && !cell.equals(value) ? Cell.BLANK : cell);
    }

    private boolean isFolder(SheetRow row) {
        return Term.FOLDER.is(Heading.words(row.cell(kindColumn)));
    }

    private static String quantity(Cell cell) {
        Matcher count = COUNT.matcher(Normalizer.normalize(cell.line(), Normalizer.Form.NFKC));
        String quantity = count.matches() ? count.group(1).replaceAll("\\D", "") : cell.line();
        return cell.isDash() || quantity.equals("1") ? "" : quantity;
    }

    private static boolean repeats(SheetRow row, SheetRow header) {
        return row.filled() > 1
                && row.filled() == header.filled()
                && row.filledColumns()
                        .allMatch(column -> row.cell(column)
                                .line()
                                .equalsIgnoreCase(header.cell(column).line()));
    }
}
