package org.evenhand.proof.core;

import java.math.BigInteger;
import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;

/**
 * The decision problem: can an allocation keep the given levels below a rank, and reach a higher level from that rank
 * on? The distinct target levels are numbered in ascending order, and the capacity of each is the number of ranks that
 * have it.
 */
public final class FeasibilityQuery {
    public final Problem problem;
    public final int rank;
    public final long level;
    public final int[] capacities;
    /** By heir and target, the least total that reaches it. */
    public final long[][] requiredTotals;

    private final long[] targetsByRank;
    private final long[] distinctTargets;
    private final long exactBelow;

    public FeasibilityQuery(Problem problem, long[] sortedLevels, int rank, long level) {
        this(problem, sortedLevels, rank, level, 0);
    }

    /** @param exactBelow the targets below this level are proved, so no allocation that reaches all targets passes them */
    public FeasibilityQuery(Problem problem, long[] sortedLevels, int rank, long level, long exactBelow) {
        this.problem = problem;
        this.exactBelow = exactBelow;
        this.rank = rank;
        this.level = level;
        targetsByRank = sortedLevels.clone();
        Arrays.fill(targetsByRank, rank, targetsByRank.length, level);
        distinctTargets = Arrays.stream(targetsByRank).distinct().toArray();
        capacities = new int[distinctTargets.length];
        for (long target : targetsByRank) {
            capacities[Arrays.binarySearch(distinctTargets, target)]++;
        }
        requiredTotals = new long[problem.heirs()][distinctTargets.length];
        for (int heir = 0; heir < requiredTotals.length; heir++) {
            for (int target = 0; target < distinctTargets.length; target++) {
                requiredTotals[heir][target] = requiredTotal(problem, heir, distinctTargets[target]);
            }
        }
    }

    /** The least total that gives the heir this level. */
    public static long requiredTotal(Problem problem, int heir, long level) {
        if (problem.isRelative()) {
            return bisect(problem, heir, level);
        }
        if (problem.level(heir, 1) == 1) {
            return level;
        }
        long heaviest = 1;
        for (int other = 0; other < problem.heirs(); other++) {
            heaviest = Math.max(heaviest, problem.weight(other));
        }
        BigInteger[] division = BigInteger.valueOf(level)
                .multiply(BigInteger.valueOf(problem.weight(heir)))
                .divideAndRemainder(BigInteger.valueOf(heaviest * heaviest));
        return division[0].longValueExact() + division[1].signum();
    }

    /** More than all their values, if no total within their limits gives them this level. */
    private static long bisect(Problem problem, int heir, long level) {
        long low = 0;
        long high = problem.reach(heir) + 1;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (problem.level(heir, middle) >= level) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low > problem.reach(heir) ? problem.sum(heir) + 1 : low;
    }

    /** The highest level below the given positive one that some heir could have. Unequal shares leave wide gaps. */
    public static long levelBelow(Problem problem, long level) {
        long highest = 0;
        for (int heir = 0; heir < problem.heirs(); heir++) {
            long total = Math.min(problem.reach(heir), requiredTotal(problem, heir, level) - 1);
            highest = Math.max(highest, problem.level(heir, total));
        }
        return highest;
    }

    /** The lowest level that some heir could have at or above the given one: it asks for the same totals. */
    public static long levelAtOrAbove(Problem problem, long level) {
        long lowest = Long.MAX_VALUE;
        for (int heir = 0; heir < problem.heirs(); heir++) {
            long required = requiredTotal(problem, heir, level);
            lowest = required > problem.reach(heir) ? lowest : Math.min(lowest, problem.level(heir, required));
        }
        return lowest;
    }

    /** A bit for each target, but for those that cannot be passed and that no total of this heir hits exactly. */
    public int targetsOpenTo(int heir) {
        int open = 0;
        for (int target = 0; target < distinctTargets.length; target++) {
            long total = requiredTotals[heir][target];
            boolean hits = total <= problem.reach(heir) && problem.level(heir, total) == distinctTargets[target];
            open |= hits || distinctTargets[target] >= exactBelow ? 1 << target : 0;
        }
        return open;
    }

    public int heirs() {
        return requiredTotals.length;
    }

    public int targetCount() {
        return capacities.length;
    }

    public boolean isSatisfiedBy(long[] sortedLevels) {
        for (int at = 0; at < targetsByRank.length; at++) {
            if (sortedLevels[at] < targetsByRank[at]) {
                return false;
            }
        }
        return true;
    }

    public boolean isSatisfiedBy(Allocation allocation) {
        return isSatisfiedBy(allocation.sortedLevels(problem));
    }

    public boolean hasSamePrefix(long[] sortedLevels) {
        return Arrays.equals(targetsByRank, 0, rank, sortedLevels, 0, rank);
    }

    public boolean hasSameTargets(FeasibilityQuery other) {
        return Arrays.equals(targetsByRank, other.targetsByRank);
    }
}
