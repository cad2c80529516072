package org.evenhand.sheets.cells;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.words.OwnWords;

/** The ratings as an English sheet spells them. */
public final class RatingNames {
    /** From the lowest up. */
    public static final List<String> ALL =
            List.of("Not for me", "If nobody else wants it", "Like it", "Love it", "Treasured");

    /** It stood in the second place before "If nobody else wants it" did. */
    public static final String EARLIER = "Would take";

    private RatingNames() {}

    /** The English name, whatever the cell's language, capitals and punctuation. */
    public static Optional<String> in(Cell cell) {
        String words = OwnWords.ANSWERS
                .inEnglish(cell.line())
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
        return Stream.concat(ALL.stream(), Stream.of(EARLIER))
                .filter(words::equalsIgnoreCase)
                .findFirst();
    }
}
