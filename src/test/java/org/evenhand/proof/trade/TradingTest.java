package org.evenhand.proof.trade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.evenhand.division.BruteForce;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.WorkCounter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TradingTest {
    private final Random random = new Random(7);
    private final WorkCounter work = new WorkCounter(() -> false, () -> true);

    @ParameterizedTest
    @EnumSource(names = {"RATED_ALIKE", "SILENT_BY_PRICE"})
    void whateverItFindsKeepsTheRulesAndMeetsEveryNeed(BruteForce.Kind kind) {
        int found = 0;
        for (int run = 0; run < 150; run++) {
            BruteForce estate = BruteForce.of(kind, random);
            Problem problem = estate.problem();
            List<int[]> allowed = estate.allowed();
            Allocation start = new Allocation(allowed.get(random.nextInt(allowed.size())));
            Allocation goal = new Allocation(allowed.get(random.nextInt(allowed.size())));
            long[] needs = goal.totals(problem);
            int item = random.nextInt(problem.items());
            int heir = goal.owner(item);
            Trading trading = trading(problem, start);

            Optional<Allocation> traded = heir == Allocation.NOBODY
                    ? trading.search(needs, 50_000, work)
                    : trading.giving(item, heir).search(needs, 50_000, work);

            if (traded.isPresent()) {
                found++;
                int[] owners = traded.get().owners();
                long[] totals = traded.get().totals(problem);
                assertThat(allowed).as("run %d", run).anyMatch(each -> Arrays.equals(each, owners));
                assertThat(IntStream.range(0, needs.length)).allMatch(each -> totals[each] >= needs[each]);
                assertThat(heir).isIn(Allocation.NOBODY, owners[item]);
            }
        }
        assertThat(found).isGreaterThan(75);
    }

    @Test
    void heirsWhoValueAlikeMakeUpForTheLargestThingToTheUnit() {
        long[] prices = random.longs(120, 5, 300).toArray();
        prices[0] = 901;
        Problem problem = Problem.withEqualShares(new long[][] {prices, prices, prices});
        Allocation start = new Allocation(
                IntStream.range(0, prices.length).map(item -> item % 3).toArray());

        Allocation traded = trading(problem, start)
                .giving(0, 2)
                .search(start.totals(problem), 1_000_000, work)
                .orElseThrow();

        assertThat(traded.owner(0)).isEqualTo(2);
        assertThat(traded.totals(problem)).isEqualTo(start.totals(problem));
    }

    private Trading trading(Problem problem, Allocation start) {
        double[] even = new double[problem.heirs()];
        Arrays.fill(even, 1);
        return new Trading(
                problem,
                start,
                (heir, item) -> problem.value(heir, item) > 0,
                new Rates(problem, even, new double[problem.limits().size()]),
                new SplittableRandom(random.nextLong()));
    }
}
