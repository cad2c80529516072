package org.evenhand.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.junit.jupiter.api.Test;

/** Against brute force: whatever the bounds refute or remove, every allocation that answers the question survives. */
class BoundsTest {
    private final Workbench bench = new Workbench(new Effort(() -> false));

    @Test
    void boundsAndFixingsNeverCutOffASolution() {
        Random random = new Random(1);
        int narrowed = 0;
        for (int run = 0; run < 600; run++) {
            Problem problem = SmallEstates.next(random);
            long[] fairest = SmallEstates.fairestLevels(problem);
            int rank = random.nextInt(problem.heirs());
            Question question = new Question(problem, fairest, rank, fairest[rank]);
            List<Allocation> solutions = SmallEstates.allocations(problem).stream()
                    .filter(question::isMetBy)
                    .toList();
            Options options = Options.all(question);

            RateBound rates = new RateBound(new Remainder(question, options), bench.effort());
            assertThat(rates.refutes()).as("run %d", run).isFalse();
            rates.apply(new Transcript());
            int[] afterRates = options.takers().clone();
            for (int pass = 0; pass < 3; pass++) {
                PriceBound prices = new PriceBound(new Remainder(question, options), Tuning.BRISK, bench);
                prices.tune(1 + random.nextInt(30));
                assertThat(prices.slack()).as("run %d", run).isNotNegative();
                prices.apply(new Transcript());
            }

            assertThat(solutions)
                    .as("run %d", run)
                    .isNotEmpty()
                    .allMatch(solution -> allows(options, question, solution));
            narrowed += Arrays.equals(afterRates, options.takers()) ? 0 : 1;
        }
        assertThat(narrowed).as("runs in which prices removed something").isGreaterThan(100);
    }

    @Test
    void tuningCarriesOnWhereItLeftOffEvenFromPricesOfAlmostNothing() {
        Problem problem = SmallEstates.alike(new Random(1), 4, 20, 100);
        Question question = new Question(problem, new long[4], 0, problem.sum(0) / 4);
        Options options = Options.all(question);
        Arrays.fill(options.prices(), 1e-15);
        PriceBound first = new PriceBound(new Remainder(question, options), Tuning.BRISK, bench);
        first.tune(20);
        PriceBound second = new PriceBound(new Remainder(question, options), Tuning.BRISK, bench);
        second.tune(1);
        assertThat(first.slack()).isLessThan(first.firstSlack());
        assertThat(second.slack()).isEqualTo(first.slack());
    }

    @Test
    void theRatesAreTheBestThereAre() {
        // Were the second item cut in the ratio 1 : 2, both heirs would have 500. Equal rates refute nothing below 526.
        Problem problem = Problem.withEqualShares(new long[][] {{400, 300, 1}, {1, 450, 200}});
        assertThat(refutedByRates(problem, 500)).isFalse();
        assertThat(refutedByRates(problem, 501)).isTrue();
    }

    @Test
    void seatingCostsWhatTheBestPermutationCosts() {
        Random random = new Random(2);
        for (int run = 0; run < 300; run++) {
            int heirs = 1 + random.nextInt(6);
            long[][] values = new long[heirs][1];
            long[] levels = random.longs(heirs, 0, 4).sorted().toArray();
            Question question = new Question(Problem.withEqualShares(values), levels, heirs - 1, levels[heirs - 1]);
            Options options = Options.all(question);
            Seating seating = new Seating(new Remainder(question, options));
            Arrays.fill(options.tiers(), (1 << question.tiers()) - 1);
            for (long[] costs : seating.costs) {
                Arrays.setAll(costs, tier -> random.nextInt(20));
            }
            assertThat(seating.slack(1000)).isEqualTo(1000 - cheapest(seating.costs, question.seats.clone(), 0));
        }
    }

    private boolean refutedByRates(Problem problem, long level) {
        Question question = new Question(problem, new long[problem.heirs()], 0, level);
        return new RateBound(new Remainder(question, Options.all(question)), bench.effort()).refutes();
    }

    private static long cheapest(long[][] costs, int[] seats, int heir) {
        long least = heir == costs.length ? 0 : Long.MAX_VALUE;
        for (int tier = 0; tier < seats.length; tier++) {
            if (seats[tier] > 0) {
                seats[tier]--;
                least = Math.min(least, costs[heir][tier] + cheapest(costs, seats, heir + 1));
                seats[tier]++;
            }
        }
        return least;
    }

    private static boolean allows(Options options, Question question, Allocation solution) {
        Problem problem = question.problem;
        long[] totals = solution.totals(problem);
        List<Integer> byLevel = IntStream.range(0, totals.length)
                .boxed()
                .sorted(Comparator.comparingLong(heir -> problem.level(heir, totals[heir])))
                .toList();
        int[] tierAtRank = IntStream.range(0, question.tiers())
                .flatMap(tier -> IntStream.range(0, question.seats[tier]).map(seat -> tier))
                .toArray();
        return IntStream.range(0, totals.length).allMatch(rank -> options.mayTake(byLevel.get(rank), tierAtRank[rank]))
                && IntStream.range(0, problem.items())
                        .filter(item -> solution.owner(item) != Allocation.NOBODY)
                        .allMatch(item -> options.mayGet(solution.owner(item), item));
    }
}
