package org.evenhand.proof.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.SmallEstates;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.core.WorkCounter;
import org.junit.jupiter.api.Test;

/** Against brute force: whatever the bounds refute or remove, every allocation that satisfies the query survives. */
class BoundsTest {
    private final WorkerContext worker = new WorkerContext(new WorkCounter(() -> false), CertificateVersion.SECOND);

    @Test
    void boundsAndFixingsNeverCutOffASolution() {
        Random random = new Random(1);
        int narrowed = 0;
        for (int run = 0; run < 600; run++) {
            Problem problem = SmallEstates.next(random);
            long[] fairest = SmallEstates.fairestLevels(problem);
            int rank = random.nextInt(problem.heirs());
            FeasibilityQuery query = new FeasibilityQuery(problem, fairest, rank, fairest[rank]);
            List<Allocation> solutions = SmallEstates.allocations(problem).stream()
                    .filter(query::isSatisfiedBy)
                    .toList();
            Domains domains = Domains.initial(query);

            LpBound lp = new LpBound(new Subproblem(query, domains), worker.workCounter());
            assertThat(lp.provesInfeasible()).as("run %d", run).isFalse();
            lp.logAndFix(new ProofLog());
            int[] afterLp = domains.itemDomains().clone();
            for (int pass = 0; pass < 3; pass++) {
                LagrangianBound lagrangian = new LagrangianBound(new Subproblem(query, domains), worker);
                lagrangian.optimize(1 + random.nextInt(30));
                assertThat(lagrangian.slack()).as("run %d", run).isNotNegative();
                lagrangian.logAndFix(new ProofLog());
            }

            assertThat(solutions).as("run %d", run).isNotEmpty().allMatch(solution -> allows(domains, query, solution));
            narrowed += Arrays.equals(afterLp, domains.itemDomains()) ? 0 : 1;
        }
        assertThat(narrowed)
                .as("runs in which the Lagrangian bound removed something")
                .isGreaterThan(100);
    }

    @Test
    void theBoundCarriesOnWhereItLeftOffEvenFromTinyMultipliers() {
        Problem problem = SmallEstates.alike(new Random(1), 4, 20, 100);
        FeasibilityQuery query = new FeasibilityQuery(problem, new long[4], 0, problem.sum(0) / 4);
        Domains domains = Domains.initial(query);
        Arrays.fill(domains.multipliers(), 1e-15);
        LagrangianBound first = new LagrangianBound(new Subproblem(query, domains), worker);
        first.optimize(20);
        LagrangianBound second = new LagrangianBound(new Subproblem(query, domains), worker);
        second.optimize(1);
        assertThat(first.slack()).isLessThan(first.initialSlack());
        assertThat(second.slack()).isEqualTo(first.slack());
    }

    @Test
    void theLpDualsAreOptimal() {
        // Were the second item cut in the ratio 1 : 2, both heirs would have 500. Equal duals refute nothing below 526.
        Problem problem = Problem.withEqualShares(new long[][] {{400, 300, 1}, {1, 450, 200}});
        assertThat(refutedByLp(problem, 500)).isFalse();
        assertThat(refutedByLp(problem, 501)).isTrue();
    }

    @Test
    void theAssignmentCostsWhatTheBestPermutationCosts() {
        Random random = new Random(2);
        for (int run = 0; run < 300; run++) {
            int heirs = 1 + random.nextInt(6);
            long[][] values = new long[heirs][1];
            long[] levels = random.longs(heirs, 0, 4).sorted().toArray();
            FeasibilityQuery query =
                    new FeasibilityQuery(Problem.withEqualShares(values), levels, heirs - 1, levels[heirs - 1]);
            Domains domains = Domains.initial(query);
            TierAssignment assignment = new TierAssignment(new Subproblem(query, domains));
            Arrays.fill(domains.tierDomains(), (1 << query.targetCount()) - 1);
            for (long[] costs : assignment.costs) {
                Arrays.setAll(costs, tier -> random.nextInt(20));
            }
            assertThat(assignment.slack(1000))
                    .isEqualTo(1000 - cheapest(assignment.costs, query.capacities.clone(), 0));
        }
    }

    private boolean refutedByLp(Problem problem, long level) {
        FeasibilityQuery query = new FeasibilityQuery(problem, new long[problem.heirs()], 0, level);
        return new LpBound(new Subproblem(query, Domains.initial(query)), worker.workCounter()).provesInfeasible();
    }

    private static long cheapest(long[][] costs, int[] capacities, int heir) {
        long least = heir == costs.length ? 0 : Long.MAX_VALUE;
        for (int tier = 0; tier < capacities.length; tier++) {
            if (capacities[tier] > 0) {
                capacities[tier]--;
                least = Math.min(least, costs[heir][tier] + cheapest(costs, capacities, heir + 1));
                capacities[tier]++;
            }
        }
        return least;
    }

    private static boolean allows(Domains domains, FeasibilityQuery query, Allocation solution) {
        Problem problem = query.problem;
        long[] totals = solution.totals(problem);
        List<Integer> byLevel = IntStream.range(0, totals.length)
                .boxed()
                .sorted(Comparator.comparingLong(heir -> problem.level(heir, totals[heir])))
                .toList();
        int[] tierAtRank = IntStream.range(0, query.targetCount())
                .flatMap(tier -> IntStream.range(0, query.capacities[tier]).map(filled -> tier))
                .toArray();
        return IntStream.range(0, totals.length)
                        .allMatch(rank -> domains.allowsTier(byLevel.get(rank), tierAtRank[rank]))
                && IntStream.range(0, problem.items())
                        .filter(item -> solution.owner(item) != Allocation.NOBODY)
                        .allMatch(item -> domains.allowsItem(solution.owner(item), item));
    }
}
