package org.evenhand.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.division.BruteForce;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.ProofLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The checker must be sound for any numbers, and not only for those that the search would write. */
class ThirdMarketTest {
    private static final Problem TWO_ALIKE = Problem.withEqualShares(new long[][] {{2, 2, 2}, {2, 2, 2}});

    private final Random random = new Random(1);

    @ParameterizedTest
    @EnumSource
    void noPricesOrBonusesRuleOutAnAllocationThatReachesTheTargets(BruteForce.Kind kind) {
        int narrowed = 0;
        for (int run = 0; run < 150; run++) {
            BruteForce estate = BruteForce.of(kind, random);
            Problem problem = estate.problem();
            List<int[]> fairest = estate.fairest();
            for (int tries = 0; tries < 20; tries++) {
                int[] owners = fairest.get(random.nextInt(fairest.size()));
                ProofLog numbers = new ProofLog();
                boolean bonuses = random.nextBoolean();
                if (bonuses) {
                    long most = 1 + 2 * problem.sum(0) / problem.items();
                    numbers.numbers(random.longs(problem.heirs(), 0, most).toArray());
                    numbers.numbers(Refutation.RATES);
                }
                // Rates or prices, then any tolls or charges, and the one tier's rebate, which cancels out.
                numbers.numbers(random.longs(30, 1, 4).toArray());
                long[] targets = new long[problem.heirs()];
                Arrays.fill(targets, new Allocation(owners).sortedLevels(problem)[0]);
                Refutation refutation =
                        new Refutation(problem, targets, new Numbers(numbers.toBytes()), CertificateVersion.THIRD);
                Case current = around(owners, problem, refutation.everything(0));
                Market market = refutation.prepare(current);
                int[] before = current.takers().clone();

                assertThat(bonuses ? market.refutedByRatesWithBonuses() : market.refutedByPrices(Knapsack.USUAL_BITS))
                        .as("run %d", run)
                        .isFalse();
                assertThat(IntStream.range(0, owners.length))
                        .allMatch(item -> Case.has(
                                current.takers()[item],
                                owners[item] == Allocation.NOBODY ? Case.MOST_HEIRS : owners[item]));
                narrowed += Arrays.equals(before, current.takers()) ? 0 : 1;
            }
        }
        assertThat(narrowed).isGreaterThan(300);
    }

    /** The case with a few ranges that the allocation keeps. */
    private Case around(int[] owners, Problem problem, Case everything) {
        Case current = everything;
        for (int ranges = random.nextInt(5); ranges > 0; ranges--) {
            int heir = random.nextInt(problem.heirs());
            long value = problem.value(heir, random.nextInt(problem.items()));
            int count = (int) IntStream.range(0, owners.length)
                    .filter(item -> owners[item] == heir && problem.value(heir, item) == value)
                    .count();
            current = current.within(new CountRange(heir, value, count - random.nextInt(2), count + random.nextInt(2)));
        }
        return current;
    }

    @Test
    void heirsWithDifferentRangesAreNoTwins() {
        Case everything = Case.everything(TWO_ALIKE, 1);
        Case firstIsBound = everything.within(new CountRange(0, 2, 0, 1));

        assertThat(everything.without(TWO_ALIKE, 0, 0).takers()).containsExactly(0, 0, 0);
        assertThat(firstIsBound.without(TWO_ALIKE, 0, 0).takers()).containsExactly(2, 2, 2);
        assertThat(firstIsBound
                        .within(new CountRange(1, 2, 0, 1))
                        .without(TWO_ALIKE, 0, 0)
                        .takers())
                .containsExactly(0, 0, 0);
    }

    @Test
    void theExampleOfTheManualHoldsInVersionThreeOnly() {
        // With at most one thing the first heir cannot reach 3. With two or more, prices of 1 leave a slack of −1.
        byte[] steps = {8, 0, 2, 1, 0, 0, 2, 1, 1, 1, 0};
        Refutation third = refutationOfThreeEach(steps, CertificateVersion.THIRD);
        third.check(third.everything(0));

        Refutation second = refutationOfThreeEach(steps, CertificateVersion.SECOND);
        assertThatThrownBy(() -> second.check(second.everything(0))).hasMessageContaining("out of range");
    }

    @Test
    void aSplitOnACountMustLeaveSomethingOnEachSide() {
        for (byte[] steps : new byte[][] {{8, 0, 7, 0, 0}, {8, 0, 2, 1, 1, 8, 0, 2, 1, 0}}) {
            Refutation refutation = refutationOfThreeEach(steps, CertificateVersion.THIRD);
            assertThatThrownBy(() -> refutation.check(refutation.everything(0)))
                    .hasMessageContaining("a split divides nothing");
        }
    }

    private static Refutation refutationOfThreeEach(byte[] steps, CertificateVersion version) {
        return new Refutation(TWO_ALIKE, new long[] {3, 3}, new Numbers(steps), version);
    }
}
