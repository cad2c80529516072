package org.evenhand.fairness;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The order of the tie rule, for a problem in drawn order. Each item in its turn goes to the first heir of its own order
 * with whom an equally fair division still exists, and to nobody only if there is none.
 */
public final class TieOrder {
    /** Up to this many items, the rule is always carried out to the end. */
    public static final int ALWAYS_SETTLED = 16;

    private final int[] turns;
    private final int[][] heirs;

    TieOrder(Problem drawn, int[][] heirsByItem) {
        heirs = heirsByItem;
        List<Part> largest = IntStream.range(0, drawn.items())
                .mapToObj(item -> largestPart(drawn, item))
                .toList();
        // The sort is stable, so equal parts stay in the order of their tickets.
        turns = IntStream.range(0, drawn.items())
                .boxed()
                .sorted(Comparator.comparing(largest::get, Comparator.reverseOrder()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private record Part(long value, long whole) implements Comparable<Part> {
        @Override
        public int compareTo(Part other) {
            return BigInteger.valueOf(value)
                    .multiply(BigInteger.valueOf(other.whole))
                    .compareTo(BigInteger.valueOf(other.value).multiply(BigInteger.valueOf(whole)));
        }
    }

    /** Counts only the heirs whose limits allow the item, since it is no part of what the others could have. */
    private static Part largestPart(Problem problem, int item) {
        Capacities untouched = new Capacities(problem);
        return IntStream.range(0, problem.heirs())
                .filter(heir -> problem.value(heir, item) > 0 && untouched.fits(heir, item))
                .mapToObj(heir -> new Part(problem.value(heir, item), problem.whole(heir)))
                .max(Comparator.naturalOrder())
                .orElse(new Part(0, 1));
    }

    /** The item whose turn this is, counted from 0. */
    public int item(int turn) {
        return turns[turn];
    }

    /** The heirs who come before this owner for the item, in their order: all of them before {@link Allocation#NOBODY}. */
    public int[] before(int item, int owner) {
        return Arrays.stream(heirs[item]).takeWhile(heir -> heir != owner).toArray();
    }
}
