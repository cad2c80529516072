package org.evenhand.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Problem;

/**
 * How strong each heir's claim to each portion is. It is their value, counted the more the harder they are to satisfy, less
 * a toll for the room that it takes in their limits. Claims only say which moves are worth scoring.
 *
 * <p>They come from a few rounds of a pretended auction. Each portion goes to the strongest claim; then whoever is behind
 * counts for more, and each limit that is broken costs more.
 */
final class Claims {
    private static final int ROUNDS = 60;
    private static final double FIRST_STEP = 0.5;
    private static final double LAST_STEP = 0.02;

    /** A toll that has fallen to nothing can rise again from this part of an average claim. */
    private static final double LEAST_TOLL = 0.1;

    private final Problem problem;
    private final Limits limits;

    /** By heir, what a point of theirs adds to their quotient. */
    private final double[] perPoint;

    private final double[] rates;

    /** By limit, for one unit of its amounts. */
    private final double[] tolls;

    Claims(Problem problem) {
        this.problem = problem;
        limits = problem.limits();
        perPoint = IntStream.range(0, problem.heirs())
                .mapToDouble(heir ->
                        1.0 / problem.weight(heir) / (problem.isRelative() ? Math.max(1, problem.whole(heir)) : 1))
                .toArray();
        rates = IntStream.range(0, problem.heirs())
                .mapToDouble(heir -> 1.0 / Math.max(1, problem.sum(heir)))
                .toArray();
        tolls = new double[limits.size()];
        for (int round = 0; round < ROUNDS; round++) {
            auction(FIRST_STEP * StrictMath.pow(LAST_STEP / FIRST_STEP, (double) round / ROUNDS));
        }
    }

    /** Zero for nobody. */
    double of(int heir, int item) {
        if (heir == Allocation.NOBODY) {
            return 0;
        }
        double claim = rates[heir] * problem.value(heir, item);
        int group = limits.group(heir, item);
        long amount = limits.amount(heir, item);
        return claim
                - (group == Limits.NONE ? 0 : tolls[group])
                - (amount == 0 ? 0 : amount * tolls[limits.onMoney(heir)]);
    }

    /** A claim before any toll. */
    double gross(int heir, int item) {
        return rates[heir] * problem.value(heir, item);
    }

    private void auction(double step) {
        long[] totals = new long[problem.heirs()];
        double[] won = new double[problem.heirs()];
        Capacities room = new Capacities(problem);
        for (int item = 0; item < problem.items(); item++) {
            int winner = Allocation.NOBODY;
            double strongest = 0;
            for (int heir = 0; heir < totals.length; heir++) {
                if (gross(heir, item) > strongest && of(heir, item) > strongest) {
                    winner = heir;
                    strongest = of(heir, item);
                }
            }
            if (winner != Allocation.NOBODY) {
                totals[winner] += problem.value(winner, item);
                won[winner] += gross(winner, item);
                room.take(winner, item);
            }
        }
        adjustTolls(room, Arrays.stream(won).sum(), step);
        adjustRates(totals, step);
    }

    private void adjustTolls(Capacities room, double allWon, double step) {
        for (int limit = 0; limit < tolls.length; limit++) {
            int heir = limits.all().get(limit).heir();
            // A stand-in's limit only caps its total, and its rate sees to that.
            if (problem.whole(heir) == problem.reach(heir)) {
                double most = Math.max(1, limits.all().get(limit).most());
                double usual = limits.all().get(limit).isOnMoney()
                        ? allWon / problem.heirs() / most
                        : allWon / problem.items();
                double excess = Math.max(-1, Math.min(1, -room.left(limit) / most));
                tolls[limit] = Math.max(0, tolls[limit] + step * excess * (tolls[limit] + LEAST_TOLL * usual));
            }
        }
    }

    /** Each heir aims at the common quotient, or at their reach if that is less. */
    private void adjustRates(long[] totals, double step) {
        double common = 0;
        for (int pass = 0; pass < 2; pass++) {
            double weighted = 0;
            double weights = Double.MIN_NORMAL;
            for (int heir = 0; heir < totals.length; heir++) {
                if (problem.reach(heir) * perPoint[heir] > common) {
                    weighted += rates[heir] * totals[heir];
                    weights += rates[heir] / perPoint[heir];
                }
            }
            common = weighted / weights;
        }
        for (int heir = 0; heir < totals.length; heir++) {
            double aim = Math.max(1, Math.min(problem.reach(heir), common / perPoint[heir]));
            rates[heir] *= 1 + step * Math.max(-1, 1 - totals[heir] / aim);
        }
    }
}
