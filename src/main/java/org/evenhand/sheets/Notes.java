package org.evenhand.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.text.Texts;

/** What a reader guessed or left out. Rows left out for the same reason share one sentence. */
final class Notes {
    private static final int ROWS_NAMED = 10;

    private final List<String> sentences = new ArrayList<>();
    private final Map<String, List<Integer>> rowsByReason = new LinkedHashMap<>();

    Notes(Workbook workbook) {
        addAll(workbook.notes());
    }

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
            String named = rows.stream().limit(ROWS_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
            String list =
                    rows.size() > ROWS_NAMED ? Texts.get("note_and_more", named, rows.size() - ROWS_NAMED) : named;
            all.add(Texts.get(rows.size() == 1 ? "note_row_left_out" : "note_rows_left_out", list, Texts.get(reason)));
        });
        return List.copyOf(all);
    }
}
