package org.evenhand.benchmark.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.fairness.Allocation;

/**
 * Four heirs and 120 things: six dear ones, five keepsakes, and a long tail that few want.
 *
 * @param fame by thing, what everyone expects the others to think of it
 */
record SimulatedFamily(List<SimulatedHeir> heirs, double[] fame) {
    static final int HEIRS = 4;
    static final int THINGS = 120;

    private static final int DEAR = 6;
    private static final int KEEPSAKES = 5;

    enum Kind {
        HOUSE(1),
        /** The keepsakes outweigh all the rest. */
        KEEPSAKES(8);

        private final int keepsakeFactor;

        Kind(int keepsakeFactor) {
            this.keepsakeFactor = keepsakeFactor;
        }
    }

    static SimulatedFamily of(Kind kind, Random random) {
        double[] fame = new double[THINGS];
        Arrays.setAll(fame, thing -> {
            if (thing < DEAR) {
                return random.nextDouble(8, 25);
            }
            return isKeepsake(thing)
                    ? kind.keepsakeFactor * random.nextDouble(10, 30)
                    : Math.exp(random.nextGaussian(0.3, 0.8));
        });
        List<SimulatedHeir> heirs = new ArrayList<>();
        while (heirs.size() < HEIRS) {
            double keenness = random.nextDouble(0.5, 1.8);
            double[] truth = new double[THINGS];
            Arrays.setAll(truth, thing -> {
                double chance = thing < DEAR + KEEPSAKES ? 0.75 : Math.min(0.7, keenness * (0.08 + 0.05 * fame[thing]));
                return random.nextDouble() < chance ? fame[thing] * Math.exp(random.nextGaussian(0, 0.7)) : 0;
            });
            heirs.add(new SimulatedHeir(truth, random));
        }
        return new SimulatedFamily(heirs, fame);
    }

    static boolean isKeepsake(int thing) {
        return thing >= DEAR && thing < DEAR + KEEPSAKES;
    }

    /** The owners after taking turns, once for each order in which the heirs could begin. */
    List<int[]> byTurns() {
        return orders(List.of()).map(this::byTurns).toList();
    }

    private static Stream<List<Integer>> orders(List<Integer> begun) {
        return begun.size() == HEIRS
                ? Stream.of(begun)
                : IntStream.range(0, HEIRS)
                        .boxed()
                        .filter(heir -> !begun.contains(heir))
                        .flatMap(heir -> orders(
                                Stream.concat(begun.stream(), Stream.of(heir)).toList()));
    }

    /** There and back again, each taking what they want most of what is left. */
    private int[] byTurns(List<Integer> order) {
        int[] owners = new int[THINGS];
        Arrays.fill(owners, Allocation.NOBODY);
        for (int turn = 0; turn < HEIRS * THINGS; turn++) {
            int step = turn % (2 * HEIRS);
            int heir = order.get(step < HEIRS ? step : 2 * HEIRS - 1 - step);
            heirs.get(heir).wanted().stream()
                    .filter(thing -> owners[thing] == Allocation.NOBODY)
                    .findFirst()
                    .ifPresent(thing -> owners[thing] = heir);
        }
        return owners;
    }
}
