package org.evenhand.estate.rule;

import java.time.Duration;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.evenhand.division.Divider;
import org.evenhand.division.DrawnVerdict;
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

    /** For a rule that solves one problem, and takes the search's allocation as it is. */
    public interface SingleWay {
        DrawnVerdict divide(Divider divider, Duration limit, @Nullable Verdict earlier, Consumer<Progress> progress);
    }

    public static Search once(Problem problem, SingleWay way) {
        return new Search(problem, (divider, limit, earlier, progress) -> {
            DrawnVerdict drawn = way.divide(
                    divider, limit, earlier == null ? null : earlier.verdict(), step -> progress.accept(problem, step));
            return new Division(problem, drawn, drawn.verdict().allocation(), Map.of(), new byte[0]);
        });
    }

    /**
     * A result of the same round to carry on from.
     *
     * @param verdict with the allocation as it was given, leftovers included
     */
    public record Earlier(Verdict verdict, byte[] workings) {}
}
