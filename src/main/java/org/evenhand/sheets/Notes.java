package org.evenhand.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.Texts;

/** What a reader guessed or left out. Rows left out for the same reason share one sentence. */
final class Notes {
    private final List<String> sentences = new ArrayList<>();
    private final Map<String, List<Integer>> rowsByReason = new LinkedHashMap<>();

    Notes(Workbook workbook) {
        addAll(workbook.notes());
    }

    Notes() {}

    void add(String textKey, Object... arguments) {
        sentences.add(Texts.get(textKey, arguments));
    }

    void addAll(List<String> notes) {
        sentences.addAll(notes);
    }

    void leftOut(SheetRow row, String reasonKey) {
        rowsByReason.computeIfAbsent(reasonKey, key -> new ArrayList<>()).add(row.number());
    }

    List<String> toList() {
        List<String> all = new ArrayList<>(sentences);
        rowsByReason.forEach((reason, rows) -> {
            String list = spans(rows);
            all.add(Texts.get(rows.size() == 1 ? "note_row_left_out" : "note_rows_left_out", list, Texts.get(reason)));
        });
        return List.copyOf(all);
    }

    /** Every one of these rising numbers, as in "2, 3, 7–12". */
    static String spans(List<Integer> numbers) {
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
        return String.join(", ", spans);
    }
}
