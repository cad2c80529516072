package org.evenhand.estate.rule;

import java.time.Duration;
import java.util.function.BiConsumer;
import org.evenhand.division.Divider;
import org.evenhand.division.Progress;
import org.evenhand.division.Verdict;
import org.evenhand.fairness.Problem;
import org.jspecify.annotations.Nullable;

/**
 * How a round's rule has it divided. It reads no database, so it can run outside any transaction.
 *
 * @param problem the first that is solved, and under most rules the only one
 */
public record Search(Problem problem, Way way) {
    public interface Way {
        /** @param progress is told which problem it is about */
        Division divide(
                Divider divider, Duration limit, @Nullable Earlier earlier, BiConsumer<Problem, Progress> progress);
    }

    /**
     * A result of the same round to carry on from.
     *
     * @param verdict with the allocation as it was given, leftovers included
     */
    public record Earlier(Verdict verdict, byte[] workings) {}
}
