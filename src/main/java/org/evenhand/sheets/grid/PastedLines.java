package org.evenhand.sheets.grid;

import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.evenhand.sheets.markup.Strikes;
import org.evenhand.sheets.typed.ListMarks;
import org.evenhand.sheets.typed.TypedLine;
import org.evenhand.sheets.typed.TypedList;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** Reads a list pasted from a letter, a note or a spreadsheet. Each row has the number of its line. */
final class PastedLines {
    private final List<String> standing;
    private final ListMarks marks;
    private final TypedList list;
    private final SizeLimits limits = new SizeLimits();
    private final List<SheetRow> rows = new ArrayList<>();
    private final Map<Integer, List<Message>> doubts = new HashMap<>();

    /** @param lines those that are not blank */
    PastedLines(List<String> lines, @Nullable Currency currency) {
        standing = lines.stream().map(line -> Strikes.part(line).standing()).toList();
        marks = new ListMarks(standing);
        list = new TypedList(
                standing.stream().map(line -> marks.without(line).strip()).toList(),
                CurrencyMarks.unmistakable(),
                currency);
    }

    static Grid read(String text, @Nullable Currency currency) {
        List<String> filled = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SizeLimits.MAX_ROWS)
                .toList();
        return new PastedLines(filled, currency).grid(text);
    }

    /** Whether the lines have no columns, but bullets, headings, counts or prices. */
    boolean areTyped() {
        return !haveColumns()
                && standing.stream().noneMatch(line -> line.matches("\".*\""))
                && (haveParts()
                        || standing.stream()
                                .anyMatch(line -> !marks.without(line).equals(line.stripTrailing())));
    }

    String withoutPrice(String line) {
        return list.withoutPrice(line.strip());
    }

    /** Among lines that mostly have their price after a space, a tab is only a wider space. */
    private boolean haveColumns() {
        List<String> bare = standing.stream().map(marks::without).toList();
        long tabbed = bare.stream().filter(line -> line.contains("\t")).count();
        return tabbed > 0
                && bare.stream()
                                .filter(line -> !line.contains("\t")
                                        && !list.read(line.strip()).price().isEmpty())
                                .limit(tabbed + 1)
                                .count()
                        <= tabbed;
    }

    private boolean haveParts() {
        return marks.isCounting()
                || standing.stream()
                        .anyMatch(line -> list.read(marks.without(line).strip()).hasParts());
    }

    private Grid grid(String text) {
        boolean typed = !haveColumns() && haveParts();
        Iterator<String> lines = text.lines().iterator();
        for (int index = 0; lines.hasNext(); index++) {
            String line = lines.next();
            if (!line.isBlank()) {
                limits.admit(index, typed ? parts(line, index) : columns(line, index))
                        .ifPresent(rows::add);
            }
        }
        if (typed && marks.isCounting() && !rows.isEmpty()) {
            doubts.put(rows.get(rows.size() - 1).index(), List.of(Message.of("doubt_counting")));
        }
        return new Grid(
                "",
                Message.of("sheet_default_name"),
                rows,
                typed ? Grid.Source.TYPED : Grid.Source.PASTED,
                new Grid.Extras(List.of(), Set.of(), Set.of(), List.of(), doubts));
    }

    private List<Cell> columns(String line, int index) {
        return Stream.of(marks.without(line).split("\t", SizeLimits.MAX_COLUMNS + 1))
                .map(field -> limits.text(index, field))
                .toList();
    }

    /** A line whose name is struck out is struck out as a whole, even if its price still stands. */
    private List<Cell> parts(String line, int index) {
        Strikes.Parted parted = Strikes.part(line);
        String left = marks.without(parted.standing()).strip();
        boolean gone = parted.anyStruck() && !hasName(left);
        TypedLine read = list.read((gone ? marks.without(parted.whole()).strip() : left).replace('\t', ' '));
        if (!read.doubts().isEmpty()) {
            doubts.put(index, read.doubts());
        }
        Cell.Strike strike = gone ? Cell.Strike.WHOLE : parted.anyStruck() ? Cell.Strike.PART : Cell.Strike.NONE;
        return read.columns().stream()
                .map(part -> limits.text(index, part).with(strike))
                .toList();
    }

    /** With a word put in front, anything that is left of the line besides a price joins that word. */
    private boolean hasName(String line) {
        return list.withoutPrice("X " + line)
                        .codePoints()
                        .filter(Character::isLetter)
                        .count()
                > 1;
    }
}
