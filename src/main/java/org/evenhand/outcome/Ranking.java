package org.evenhand.outcome;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.estate.Estate;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Scaling;

/** The totals of a run, in the order of total ÷ (whole × share). There may be none yet. */
final class Ranking {
    private static final long PER_MILLE = 1_000;

    private final boolean underFirstRule;
    private final long[] totals;
    private final long[] wholes;
    private final long[] weights;
    private final List<Integer> order;

    /** @param lots how many, which gives the first rule's budget */
    Ranking(Estate estate, StoredRun run, long[] weights, int lots) {
        underFirstRule = estate.underFirstRule();
        totals = run.totals;
        this.weights = weights;
        wholes = new long[totals.length];
        Arrays.setAll(wholes, heir -> underFirstRule ? Scaling.budget(lots) : Math.max(1, run.wholes[heir]));
        order = IntStream.range(0, totals.length)
                .boxed()
                .sorted((one, other) -> Long.compare(totals[one] * divisor(other), totals[other] * divisor(one)))
                .toList();
    }

    private long divisor(int heir) {
        return wholes[heir] * weights[heir];
    }

    /** The heirs' places in the problem, from the worst-off up. */
    List<Integer> order() {
        return order;
    }

    Part part(int heir) {
        return new Part(totals[heir], wholes[heir]);
    }

    /** Turns a bound on a rank's level into a part of a whole, rounding up so that it holds whichever heir takes that rank. */
    Part headroom(int rank, long bound) {
        int heir = order.get(rank);
        long heaviest = Arrays.stream(weights).max().orElseThrow();
        if (underFirstRule) {
            long levels = bound - new Problem(new long[weights.length][0], weights).level(heir, totals[heir]);
            // A level is rounded down by less than 1, and one point of the largest share is worth `heaviest` levels.
            return perMille(
                    BigInteger.valueOf(heaviest == 1 ? levels : (levels + heaviest) / heaviest),
                    BigInteger.valueOf(wholes[heir]));
        }
        // A level is the quotient times all divisors, rounded down by less than 1 for each heir.
        BigInteger allDivisors = BigInteger.valueOf(
                IntStream.range(0, totals.length).mapToLong(this::divisor).sum());
        BigInteger own = BigInteger.valueOf(divisor(heir));
        BigInteger gap = BigInteger.valueOf(bound + totals.length)
                .multiply(own)
                .subtract(allDivisors.multiply(BigInteger.valueOf(totals[heir])));
        return perMille(gap.multiply(BigInteger.valueOf(heaviest)), allDivisors.multiply(own));
    }

    private static Part perMille(BigInteger above, BigInteger below) {
        BigInteger roundedUp = above.min(below)
                .multiply(BigInteger.valueOf(PER_MILLE))
                .add(below)
                .subtract(BigInteger.ONE)
                .divide(below);
        return new Part(roundedUp.longValueExact(), PER_MILLE);
    }
}
