package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.evenhand.sheets.cells.Notes;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * The things in a whole file, for a preview.
 *
 * @param notes what was guessed, and every sheet, column, row and picture that was not used
 * @param setAside the rows that look like no thing, and of which the mediator can say that they are one
 * @param twoWays one of the values that can be read as thousands or as decimals; null if there is none
 * @param estimate the one that counts now, if values are given as a low and a high one; else null
 */
public record ListReading(
        List<Entry> entries,
        List<Message> notes,
        List<SetAside> setAside,
        @Nullable TwoWays twoWays,
        @Nullable Estimate estimate) {
    public static final ListReading EMPTY = new ListReading(List.of(), List.of(), List.of(), null, null);

    public enum Mark {
        AS_GUESSED,
        THOUSANDS,
        DECIMALS
    }

    public enum Estimate {
        /** The middle of two columns. A range within one cell is asked about. */
        UNSAID,
        MIDDLE,
        LOW,
        HIGH
    }

    /**
     * The mediator's answers to what a file leaves open, apart from its {@link ListLayout}.
     *
     * @param mark what the point or comma in a value such as 1.500 stands for
     * @param things the keys of rows that are things, although they look like something else
     */
    public record Answers(Mark mark, Estimate estimate, Set<String> things) {
        public static final Answers NONE = new Answers(Mark.AS_GUESSED, Estimate.UNSAID, Set.of());
    }

    /** @param taken which of the two counts now; {@link Mark#AS_GUESSED} if neither, so that it has to be asked */
    public record TwoWays(String written, BigDecimal asThousands, BigDecimal asDecimals, Mark taken) {}

    /** @param taken what it was taken for, with its name */
    public record SetAside(String key, Message place, Message taken) {}

    /**
     * What one row says. Its name is never empty. A value that is written but unreadable has a problem instead of a number.
     *
     * @param row as a spreadsheet shows it
     * @param quantity empty for one; as it was written, if it is no number
     * @param doubts what may be misread in it, although it can be added as it is
     */
    public record Line(
            int row,
            String name,
            String description,
            String room,
            String valueText,
            @Nullable BigDecimal value,
            @Nullable Message valueProblem,
            String quantity,
            boolean valueForEach,
            List<Message> doubts) {
        Line doubted(Message doubt) {
            return new Line(
                    row,
                    name,
                    description,
                    room,
                    valueText,
                    value,
                    valueProblem,
                    quantity,
                    valueForEach,
                    Stream.concat(doubts.stream(), Stream.of(doubt)).toList());
        }

        Line described(String otherDescription, String otherRoom) {
            return new Line(
                    row,
                    name,
                    otherDescription,
                    otherRoom,
                    valueText,
                    value,
                    valueProblem,
                    quantity,
                    valueForEach,
                    doubts);
        }
    }

    /**
     * One thing, or several alike.
     *
     * @param key unique in the file, and fit for the name of a form field
     * @param place its row, and its sheet if several were read
     * @param name that of its line, with whatever tells it from others of that name
     * @param pictures as the file holds them
     */
    public record Entry(String key, Message place, String name, Line line, List<byte[]> pictures) {
        Entry named(String other) {
            return new Entry(key, place, other, line, pictures);
        }
    }

    /** @throws Refusal if the layout names a sheet or a column that is not there */
    public static ListReading read(Workbook workbook, ListLayout layout, Currency currency, Answers answers) {
        Notes notes = new Notes(workbook.notes());
        List<ListPart> parts = ListPart.in(workbook, layout, notes);
        boolean severalSheets = parts.stream()
                        .map(part -> part.layout().columns().sheet())
                        .distinct()
                        .count()
                > 1;
        List<PartReader> readers = new ArrayList<>();
        for (ListPart part : parts) {
            Optional<Message> where = severalSheets
                    ? Optional.of(part.sheet().title())
                    : parts.size() > 1
                            ? Optional.of(Message.of(
                                    "sheet_column",
                                    Grid.columnLetters(part.layout().columns().name())))
                            : Optional.empty();
            PartReader reader =
                    new PartReader(part, currency, answers, readers.isEmpty() ? "" : readers.size() + "-", where);
            readers.add(reader);
            notes.addAll(reader.notes().stream()
                    .map(note -> where.map(title -> Message.of("note_about_part", title, note))
                            .orElse(note))
                    .toList());
        }
        List<Entry> named = Namesakes.toldApart(
                readers.stream().flatMap(reader -> reader.entries().stream()).toList(), notes);
        return new ListReading(
                named,
                notes.toList(),
                readers.stream().flatMap(reader -> reader.setAside().stream()).toList(),
                readers.stream()
                        .flatMap(reader -> reader.appraisals().twoWays().stream())
                        .findFirst()
                        .orElse(null),
                readers.stream()
                        .flatMap(reader -> reader.appraisals().estimate().stream())
                        .min(Comparator.naturalOrder())
                        .orElse(null));
    }

    /** The heading of each column of the chosen sheet, or "Column A". */
    public static List<Message> columns(Workbook workbook, InventoryLayout layout) {
        return SheetLines.columns(workbook.sheet(layout.sheet()), layout.headerRow());
    }
}
