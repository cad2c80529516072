package org.evenhand.sheets.cells;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.sheets.grid.Cell;

/** The ratings as a sheet spells them. They are not translated with the other texts, since reading finds them by these words. */
public final class RatingNames {
    /** From the lowest up. */
    public static final List<String> ALL =
            List.of("Not for me", "If nobody else wants it", "Like it", "Love it", "Treasured");

    /** It stood in the second place before "If nobody else wants it" did. */
    public static final String EARLIER = "Would take";

    private RatingNames() {}

    /** The name in its own spelling, whatever the cell's capitals and punctuation. */
    public static Optional<String> in(Cell cell) {
        String words = cell.line().replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
        return Stream.concat(ALL.stream(), Stream.of(EARLIER))
                .filter(words::equalsIgnoreCase)
                .findFirst();
    }
}
