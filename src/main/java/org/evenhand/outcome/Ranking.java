package org.evenhand.outcome;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.evenhand.fairness.Problem;

/** Heirs' totals in the order of total ÷ share. There may be no totals yet. */
final class Ranking {
    private final long[] totals;
    private final long heaviest;
    private final Problem shares;
    private final List<Integer> order;

    Ranking(long[] totals, long[] weights) {
        this.totals = totals;
        this.heaviest = Arrays.stream(weights).max().orElseThrow();
        this.shares = new Problem(new long[weights.length][0], weights);
        this.order = IntStream.range(0, totals.length)
                .boxed()
                .sorted(Comparator.comparingLong(this::level))
                .toList();
    }

    OptionalLong worstOffTotal() {
        return order.stream().mapToLong(heir -> totals[heir]).findFirst();
    }

    /** Turns a bound on a rank's level into points, rounding up so that it holds whichever heir takes that rank. */
    long headroom(int rank, long bound) {
        long levels = bound - level(order.get(rank));
        // A level is rounded down by less than 1, and one point of the largest share is worth `heaviest` levels.
        return heaviest == 1 ? levels : (levels + heaviest) / heaviest;
    }

    private long level(int heir) {
        return shares.level(heir, totals[heir]);
    }
}
