package org.evenhand.sheets.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.text.Message;

/** The sheets of a file that are not read because nobody sees them. */
final class HiddenSheets {
    private final SizeLimits limits = new SizeLimits();
    private final List<Message> notes = new ArrayList<>();

    void add(String name) {
        limits.countSheet();
        notes.add(Message.of("note_sheet_hidden", Cell.of(name).quoted()));
    }

    List<Message> notesAnd(List<Message> more) {
        return Stream.concat(notes.stream(), more.stream()).toList();
    }
}
