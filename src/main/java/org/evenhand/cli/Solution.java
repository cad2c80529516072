package org.evenhand.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Comparator;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;

/** A verdict on one file, with heirs and items in the order entered. */
record Solution(
        SolveInput input,
        Allocation allocation,
        int provedRanks,
        OptionalLong nextRankBound,
        int settledItems,
        Duration took) {
    boolean proved() {
        return provedRanks == input.problem().heirs();
    }

    long[] totals() {
        return allocation.totals(input.problem());
    }

    BigDecimal seconds() {
        return BigDecimal.valueOf(took.toMillis(), 3);
    }

    /** The most that the first unproved rank can be, in the measure of the ranking, rounded up. */
    BigDecimal bound() {
        long level = nextRankBound.orElseThrow();
        if (input.equalShares() && !input.problem().isRelative()) {
            return input.inUnits(level);
        }
        return IntStream.range(0, input.problem().heirs())
                .mapToObj(heir -> input.measure(heir, highestTotal(heir, level), RoundingMode.UP))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private long highestTotal(int heir, long level) {
        Problem problem = input.problem();
        long within = 0;
        long beyond = problem.whole(heir) + 1;
        while (beyond - within > 1) {
            long middle = (within + beyond) / 2;
            if (problem.level(heir, middle) <= level) {
                within = middle;
            } else {
                beyond = middle;
            }
        }
        return within;
    }
}
