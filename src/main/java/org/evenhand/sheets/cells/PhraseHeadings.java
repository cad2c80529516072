package org.evenhand.sheets.cells;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.Heading;
import org.evenhand.sheets.grid.SheetRow;
import org.evenhand.sheets.words.Term;

/** Finds what a heading asks for when it is a whole phrase or a question, as the headings of a web form's answers are. */
public final class PhraseHeadings {
    /** What a phrase is about. The first that fits counts, since "Where is the item?" names a thing and asks for a room. */
    public enum Subject {
        OTHER(Term.ASKS_OTHER),
        QUANTITY(Term.ASKS_QUANTITY),
        VALUE(Term.MONEY),
        ROOM(Term.ASKS_ROOM),
        DESCRIPTION(Term.ASKS_DESCRIPTION),
        NAME(Term.ASKS_NAME);

        private final Term term;

        Subject(Term term) {
            this.term = term;
        }
    }

    private PhraseHeadings() {}

    /** Only those whose heading is not known as a whole. */
    public static List<Integer> columns(SheetRow header, Subject subject) {
        return header.filledColumns()
                .filter(column -> subjectOf(header.cell(column)).equals(Optional.of(subject)))
                .boxed()
                .toList();
    }

    /** How many different things the row's phrases are about. */
    static long subjectsIn(SheetRow row) {
        return row.cells().stream()
                .flatMap(cell -> subjectOf(cell).stream())
                .distinct()
                .count();
    }

    private static Optional<Subject> subjectOf(Cell cell) {
        String phrase = Heading.phrase(cell);
        return Heading.isKnown(cell)
                ? Optional.empty()
                : Stream.of(Subject.values())
                        .filter(subject -> subject.term.isIn(phrase))
                        .findFirst();
    }
}
