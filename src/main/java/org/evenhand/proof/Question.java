package org.evenhand.proof;

import java.math.BigInteger;
import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;

/**
 * Can an allocation keep the given levels below a rank, and reach a higher level from that rank on? Each distinct target
 * is a tier, with as many seats as there are ranks that have it.
 */
final class Question {
    final Problem problem;
    final int rank;
    final long level;
    final int[] seats;
    /** By heir and tier, the least total that reaches it. */
    final long[][] goals;

    private final long[] targets;

    Question(Problem problem, long[] sortedLevels, int rank, long level) {
        this.problem = problem;
        this.rank = rank;
        this.level = level;
        targets = sortedLevels.clone();
        Arrays.fill(targets, rank, targets.length, level);
        long[] tiers = Arrays.stream(targets).distinct().toArray();
        seats = new int[tiers.length];
        for (long target : targets) {
            seats[Arrays.binarySearch(tiers, target)]++;
        }
        goals = new long[problem.heirs()][tiers.length];
        for (int heir = 0; heir < goals.length; heir++) {
            for (int tier = 0; tier < tiers.length; tier++) {
                goals[heir][tier] = goal(problem, heir, tiers[tier]);
            }
        }
    }

    /** The least total that gives the heir this level. */
    static long goal(Problem problem, int heir, long level) {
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

    /** The highest level below the given positive one that some heir could have. Unequal shares leave wide gaps. */
    static long levelBelow(Problem problem, long level) {
        long highest = 0;
        for (int heir = 0; heir < problem.heirs(); heir++) {
            long total = Math.min(problem.sum(heir), goal(problem, heir, level) - 1);
            highest = Math.max(highest, problem.level(heir, total));
        }
        return highest;
    }

    /** The lowest level that some heir could have at or above the given one: it asks for the same totals. */
    static long levelFrom(Problem problem, long level) {
        long lowest = Long.MAX_VALUE;
        for (int heir = 0; heir < problem.heirs(); heir++) {
            long goal = goal(problem, heir, level);
            lowest = goal > problem.sum(heir) ? lowest : Math.min(lowest, problem.level(heir, goal));
        }
        return lowest;
    }

    int heirs() {
        return goals.length;
    }

    int tiers() {
        return seats.length;
    }

    boolean isMetBy(long[] sortedLevels) {
        for (int at = 0; at < targets.length; at++) {
            if (sortedLevels[at] < targets[at]) {
                return false;
            }
        }
        return true;
    }

    boolean isMetBy(Allocation allocation) {
        return isMetBy(allocation.sortedLevels(problem));
    }

    boolean keeps(long[] sortedLevels) {
        return Arrays.equals(targets, 0, rank, sortedLevels, 0, rank);
    }

    boolean asksTheSameAs(Question other) {
        return Arrays.equals(targets, other.targets);
    }
}
