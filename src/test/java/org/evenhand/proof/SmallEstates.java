package org.evenhand.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;

/** Random estates small enough for brute force: with zeros, ties, twins, huge values and unequal shares. */
public final class SmallEstates {
    private SmallEstates() {}

    public static Problem next(Random random) {
        int heirs = 1 + random.nextInt(5);
        int items = random.nextInt(new int[] {4, 13, 9, 8, 7}[heirs - 1]);
        int range = new int[] {3, 10, 100, 30_000, 1_000_000_000}[random.nextInt(5)];
        int grain = range <= 100 && random.nextInt(4) == 0 ? 5 : 1;
        double zeros = random.nextBoolean() ? 0 : 0.3;
        double twins = random.nextInt(3) * 0.4;
        long[][] values = new long[heirs][items];
        for (int heir = 0; heir < heirs; heir++) {
            Arrays.setAll(values[heir], item -> random.nextDouble() < zeros ? 0 : grain * (1L + random.nextInt(range)));
            if (heir > 0 && random.nextDouble() < twins) {
                values[heir] = values[heir - 1].clone();
            }
        }
        for (int item = 1; item < items; item++) {
            boolean copy = random.nextDouble() < twins / 2;
            for (int heir = 0; copy && heir < heirs; heir++) {
                values[heir][item] = values[heir][item - 1];
            }
        }
        int heaviest = new int[] {1, 1, 3, range <= 30_000 ? 1_000_000 : 7}[random.nextInt(4)];
        return new Problem(values, random.longs(heirs, 1, heaviest + 1).toArray());
    }

    /** Every allocation that keeps the rules. */
    public static List<Allocation> allocations(Problem problem) {
        List<Allocation> all = new ArrayList<>();
        extend(problem, new int[problem.items()], 0, all);
        return all;
    }

    public static long[] fairestLevels(Problem problem) {
        return allocations(problem).stream()
                .map(allocation -> allocation.sortedLevels(problem))
                .max(Arrays::compare)
                .orElseThrow();
    }

    /** Each item to the first heir who wants it. */
    public static Allocation poorAllocation(Problem problem) {
        return new Allocation(IntStream.range(0, problem.items())
                .map(item -> owners(problem, item)[0])
                .toArray());
    }

    /** Values within a few percent of each other, which is what makes a search branch. */
    public static Problem alike(Random random, int heirs, int items, int range) {
        long[] market = random.longs(items, range / 10, range).toArray();
        long[][] values = new long[heirs][items];
        for (long[] row : values) {
            Arrays.setAll(row, item -> market[item] + random.nextInt(1 + (int) (market[item] / 20)));
        }
        return Problem.withEqualShares(values);
    }

    /** Too large for an exact table, and too close for the usual one. */
    static long[][] nearlyEqual(Random random, int heirs, int items) {
        long[][] values = new long[heirs][];
        Arrays.setAll(
                values, heir -> random.longs(items, 900_000_000, 1_000_000_001).toArray());
        return values;
    }

    /** Runs the search alone, from a poor allocation, until all is proved. */
    public static Proof prove(Problem problem) throws InterruptedException {
        Allocation[] best = {poorAllocation(problem)};
        byte[] certificate = new ExactSearch(problem, best[0])
                .run(System.nanoTime() + TimeUnit.MINUTES.toNanos(5), (allocation, ranks) -> best[0] = allocation);
        return new Proof(best[0], certificate);
    }

    public record Proof(Allocation allocation, byte[] certificate) {}

    private static void extend(Problem problem, int[] owners, int item, List<Allocation> all) {
        if (item == owners.length) {
            all.add(new Allocation(owners));
            return;
        }
        for (int owner : owners(problem, item)) {
            owners[item] = owner;
            extend(problem, owners, item + 1, all);
        }
    }

    private static int[] owners(Problem problem, int item) {
        int[] wanters = IntStream.range(0, problem.heirs())
                .filter(heir -> problem.value(heir, item) > 0)
                .toArray();
        return wanters.length == 0 ? new int[] {Allocation.NOBODY} : wanters;
    }
}
