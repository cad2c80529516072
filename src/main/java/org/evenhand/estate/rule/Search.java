package org.evenhand.estate.rule;

import java.time.Duration;
import java.util.function.Consumer;
import org.evenhand.division.Divider;
import org.evenhand.division.DrawnVerdict;
import org.evenhand.division.Progress;
import org.evenhand.division.Verdict;
import org.evenhand.fairness.Problem;
import org.jspecify.annotations.Nullable;

/** A round's problem, and how its rule has it divided. It reads no database, so it can run outside any transaction. */
public record Search(Problem problem, Way way) {

    public interface Way {
        /** @param earlier a verdict on the same problem to carry on from */
        DrawnVerdict divide(Divider divider, Duration limit, @Nullable Verdict earlier, Consumer<Progress> progress);
    }
}
