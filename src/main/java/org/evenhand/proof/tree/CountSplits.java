package org.evenhand.proof.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evenhand.proof.core.Quota;
import org.evenhand.proof.steering.Column;

/**
 * Finds where an heir's covers disagree on how many items of one value to take. Where many things are rated alike, deciding
 * any one of them moves no bound, since another takes its place. Deciding how many does.
 */
final class CountSplits {
    private static final double LEAST_WEIGHT = 1e-3;

    /**
     * The heir takes up to so many of the open items of this value, or more.
     *
     * @param fewer the weight of the covers that take up to that many
     * @param cost the mean multiplier of the items that the covers take
     */
    record Split(int heir, long value, int upTo, double fewer, double cost) {}

    private CountSplits() {}

    /** The most evenly weighted split for each value that several open items have to this heir. */
    static List<Split> of(LagrangianBound bound, int heir) {
        Subproblem subproblem = bound.subproblem;
        List<Column> mixed = bound.columns.of(heir).stream()
                .filter(column -> column.weight() > 0)
                .toList();
        long[] repeated = mixed.size() < 2 ? new long[0] : repeated(subproblem.values[heir]);
        int[][] counts = new int[repeated.length][mixed.size()];
        double[] costs = new double[repeated.length];
        double[] weights = mixed.stream().mapToDouble(Column::weight).toArray();
        for (int column = 0; column < weights.length && repeated.length > 0; column++) {
            for (int item : mixed.get(column).items) {
                int at = Arrays.binarySearch(repeated, subproblem.query.problem.value(heir, item));
                if (at >= 0) {
                    counts[at][column]++;
                    costs[at] += weights[column] * bound.multipliers.cost(heir, bound.columns.slotOf(item));
                }
            }
        }
        List<Split> splits = new ArrayList<>();
        for (int at = 0; at < repeated.length; at++) {
            Split best = null;
            for (int upTo : counts[at]) {
                double fewer = 0;
                double taken = 0;
                for (int column = 0; column < weights.length; column++) {
                    fewer += counts[at][column] <= upTo ? weights[column] : 0;
                    taken += counts[at][column] * weights[column];
                }
                if (Math.abs(fewer - 0.5) < (best == null ? 0.5 - LEAST_WEIGHT : Math.abs(best.fewer - 0.5))) {
                    best = new Split(heir, repeated[at], upTo, fewer, costs[at] / taken);
                }
            }
            if (best != null) {
                splits.add(best);
            }
        }
        return splits;
    }

    /** Ascending, and each once. */
    private static long[] repeated(long[] values) {
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        long[] found = new long[sorted.length / 2];
        int count = 0;
        for (int at = 1; at < sorted.length; at++) {
            if (sorted[at] == sorted[at - 1] && (count == 0 || found[count - 1] != sorted[at])) {
                found[count++] = sorted[at];
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** How many items of this value the heir may still get, counting those that they hold. */
    static Quota range(Subproblem subproblem, int heir, long value) {
        int held = subproblem.countHeld(heir, value);
        int open = 0;
        for (long own : subproblem.values[heir]) {
            open += own == value ? 1 : 0;
        }
        Quota stated = subproblem.domains.quota(heir, value);
        return new Quota(heir, value, Math.max(held, stated.least()), Math.min(held + open, stated.most()));
    }
}
