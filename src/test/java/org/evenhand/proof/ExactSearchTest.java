package org.evenhand.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.WorkCounter;
import org.junit.jupiter.api.Test;

class ExactSearchTest {
    @Test
    void takesAPoorAllocationToTheBruteForceOptimum() throws InterruptedException {
        Random random = new Random(1);
        for (int run = 0; run < 500; run++) {
            Problem problem = SmallEstates.next(random);
            assertThat(provedLevels(problem)).as("run %d", run).isEqualTo(SmallEstates.fairestLevels(problem));
        }
    }

    @Test
    void provesTheSameLevelsForAHouseholdWhateverTheOrderOfHeirsAndItems() throws InterruptedException {
        Random random = new Random(2);
        for (int run = 0; run < 6; run++) {
            int heirs = 5 + run;
            long[][] values = new long[heirs][];
            Arrays.setAll(
                    values,
                    heir -> random.longs(60, -10, 40)
                            .map(value -> Math.max(0, value))
                            .toArray());
            long[] weights = random.longs(heirs, 1, 2 + run % 3).toArray();
            long[][] mirrored = new long[heirs][];
            Arrays.setAll(mirrored, heir -> reversed(values[heirs - 1 - heir]));
            assertThat(provedLevels(new Problem(mirrored, reversed(weights))))
                    .isEqualTo(provedLevels(new Problem(values, weights)));
        }
    }

    /** Values of 1 and 2 tie everywhere, which is hard on the Lagrangian bound. */
    @Test
    void provesManyHeirsWithFewItemsAndCoarseValues() throws InterruptedException {
        Random random = new Random(5);
        for (int run = 0; run < 10; run++) {
            long[] market = random.longs(34, 1, 3).toArray();
            long[][] values = new long[20][34];
            for (long[] row : values) {
                Arrays.setAll(row, item -> random.nextInt(4) == 0 ? 0 : random.nextInt(10) == 0 ? 2 : market[item]);
            }
            assertThat(provedLevels(Problem.withEqualShares(values))[0]).isGreaterThanOrEqualTo(2);
        }
    }

    @Test
    void findsAPlantedEvenSplit() throws InterruptedException {
        Random random = new Random(3);
        List<Long> pieces = new ArrayList<>();
        for (int heir = 0; heir < 8; heir++) {
            long[] cuts = random.longs(1, 1000).distinct().limit(4).sorted().toArray();
            for (int piece = 0; piece <= cuts.length; piece++) {
                pieces.add((piece == cuts.length ? 1000 : cuts[piece]) - (piece == 0 ? 0 : cuts[piece - 1]));
            }
        }
        long[][] values = new long[8][];
        Arrays.fill(values, pieces.stream().sorted().mapToLong(Long::longValue).toArray());
        assertThat(provedLevels(Problem.withEqualShares(values))).containsOnly(1000);
    }

    @Test
    void localSearchEndsWhereNoMoveOrSwapIsFairer() {
        Random random = new Random(4);
        for (int run = 0; run < 100; run++) {
            Problem problem = SmallEstates.next(random);
            LocalSearch localSearch = new LocalSearch(problem, SmallEstates.poorAllocation(problem));
            localSearch.run(new WorkCounter(() -> false));
            Allocation result = localSearch.result();
            assertThat(SmallEstates.allocations(problem))
                    .contains(result)
                    .filteredOn(other -> isOneMoveOrSwapApart(result, other))
                    .allMatch(other -> Arrays.compare(other.sortedLevels(problem), result.sortedLevels(problem)) <= 0);
        }
    }

    private static boolean isOneMoveOrSwapApart(Allocation one, Allocation other) {
        int[] moved = IntStream.range(0, one.owners().length)
                .filter(item -> one.owner(item) != other.owner(item))
                .toArray();
        return moved.length == 1
                || (moved.length == 2
                        && one.owner(moved[0]) == other.owner(moved[1])
                        && one.owner(moved[1]) == other.owner(moved[0]));
    }

    private static long[] provedLevels(Problem problem) throws InterruptedException {
        SmallEstates.Proof proof = SmallEstates.prove(problem);
        assertThat(CertificateChecker.check(problem, proof.allocation(), proof.certificate())
                        .provedRanks())
                .isEqualTo(problem.heirs());
        return proof.allocation().sortedLevels(problem);
    }

    private static long[] reversed(long[] numbers) {
        return IntStream.range(0, numbers.length)
                .mapToLong(at -> numbers[numbers.length - 1 - at])
                .toArray();
    }
}
