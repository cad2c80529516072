package org.evenhand.outcome;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.rule.Standings;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.outcome.result.Part;
import org.evenhand.record.Basis;
import org.evenhand.record.Closing;

/** The totals of a run, in the order of total ÷ (whole × share). There may be none yet. */
final class Ranking {
    private static final long PER_MILLE = 1_000;

    private final DivisionRule rule;
    private final Standings standings;
    private final List<Integer> order;

    /** With no total above what the search counts it for, so that a bound is never made to look closer than it is. */
    private final Standings asCounted;

    Ranking(Estate estate, StoredRun run, long[] weights, int lots) {
        long[] totals = run.totals;
        rule = DivisionRules.of(estate);
        standings = new Standings(totals, rule.wholes(run.wholes, totals.length, lots), weights);
        order = worstOffFirst(standings);
        List<Basis> bases = run.counted().entries().stream()
                .map(Closing.Entry::basis)
                .filter(basis -> basis != Basis.LEFT_OUT)
                .toList();
        asCounted = new Standings(
                IntStream.range(0, totals.length)
                        .mapToLong(heir -> rule.countsAtLeast(bases.get(heir), totals[heir]))
                        .toArray(),
                standings.wholes(),
                weights);
    }

    private static List<Integer> worstOffFirst(Standings standings) {
        long[] totals = standings.totals();
        return IntStream.range(0, totals.length)
                .boxed()
                .sorted((one, other) ->
                        Long.compare(totals[one] * standings.divisor(other), totals[other] * standings.divisor(one)))
                .toList();
    }

    /** The heirs' places in the problem, from the worst-off up. */
    List<Integer> order() {
        return order;
    }

    Part part(int heir) {
        return new Part(standings.totals()[heir], standings.wholes()[heir]);
    }

    /** Turns a bound on a rank's level into a part of a whole, rounding up so that it holds whichever heir takes that rank. */
    Part headroom(int rank, long bound) {
        DivisionRule.Fraction exact =
                rule.headroom(asCounted, worstOffFirst(asCounted).get(rank), bound);
        return perMille(exact.above(), exact.below());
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
