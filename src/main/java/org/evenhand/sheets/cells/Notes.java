package org.evenhand.sheets.cells;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.Message;

/** What a reader guessed or left out. Rows left out for the same reason share one sentence. */
public final class Notes {
    private final List<Message> sentences = new ArrayList<>();
    private final Map<String, List<Integer>> rowsByReason = new LinkedHashMap<>();

    public Notes(List<Message> earlier) {
        addAll(earlier);
    }

    public Notes() {}

    public void add(String textKey, Object... arguments) {
        sentences.add(Message.of(textKey, arguments));
    }

    public void addAll(List<Message> notes) {
        sentences.addAll(notes);
    }

    /** @param textKey of a text that takes how many rows there are and their numbers, and then any more arguments */
    public void aboutRows(String textKey, Collection<Integer> numbers, Object... more) {
        List<Integer> sorted = numbers.stream().distinct().sorted().toList();
        if (!sorted.isEmpty()) {
            add(
                    textKey,
                    Stream.concat(Stream.of(sorted.size(), spans(sorted)), Stream.of(more))
                            .toArray());
        }
    }

    /** @param reasonKey of a text that takes how many rows there are, and their numbers */
    public void leftOut(SheetRow row, String reasonKey) {
        rowsByReason.computeIfAbsent(reasonKey, key -> new ArrayList<>()).add(row.number());
    }

    public List<Message> toList() {
        List<Message> all = new ArrayList<>(sentences);
        rowsByReason.forEach((reason, rows) -> all.add(Message.of(reason, rows.size(), spans(rows))));
        return List.copyOf(all);
    }

    /** Every one of these rising numbers, as in "2, 3, 7–12". */
    public static Message spans(List<Integer> numbers) {
        List<String> spans = new ArrayList<>();
        for (int first = 0; first < numbers.size(); ) {
            int last = first;
            while (last + 1 < numbers.size() && numbers.get(last + 1) == numbers.get(last) + 1) {
                last++;
            }
            boolean run = last - first > 2;
            spans.add(numbers.get(first) + (run ? "–" + numbers.get(last) : ""));
            first = (run ? last : first) + 1;
        }
        return Message.list(spans);
    }
}
