package org.evenhand.proof.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.division.BruteForce;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.CertificateBuilder;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.core.Quota;
import org.evenhand.proof.core.TableWidth;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.steering.Tactics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The search's side of splits on counts, bonuses, floors and capped tables, against brute force and the checker. */
class ThirdStepsTest {
    private final WorkerContext worker = new WorkerContext(new WorkCounter(() -> false), CertificateVersion.THIRD);
    private final Random random = new Random(1);
    private int countSplits;
    private int boundsWithFloors;

    /** A real tree settles a small estate at its root, so this one splits first and bounds only now and then. */
    @ParameterizedTest
    @EnumSource
    void stepsInAnyOrderLoseNoSolutionAndSatisfyTheChecker(BruteForce.Kind kind) {
        for (int run = 0; run < (kind == BruteForce.Kind.PRICED_AND_CAPPED ? 450 : 150); run++) {
            BruteForce estate = BruteForce.of(kind, random);
            Problem problem = estate.problem();
            Allocation best = new Allocation(estate.fairest().get(0));
            long[] levels = best.sortedLevels(problem);
            int last = levels.length - 1;
            FeasibilityQuery feasible = new FeasibilityQuery(problem, levels, last, levels[last], Long.MAX_VALUE);
            assertThat(hasSolution(feasible, Domains.initial(feasible), new ProofLog()))
                    .as("run %d", run)
                    .isTrue();
            CertificateBuilder certificate = new CertificateBuilder();
            for (int rank = 0; rank < last; rank++) {
                FeasibilityQuery oneMore = new FeasibilityQuery(problem, levels, rank, levels[rank] + 1, levels[rank]);
                ProofLog proofLog = new ProofLog();
                assertThat(hasSolution(oneMore, Domains.initial(oneMore), proofLog))
                        .isFalse();
                certificate.claim(oneMore, proofLog);
            }
            assertThat(provedRanks(estate, best, certificate)).as("run %d", run).isEqualTo(last);
        }
        assertThat(countSplits).isGreaterThan(300);
        if (kind == BruteForce.Kind.PRICED_AND_CAPPED) {
            assertThat(boundsWithFloors).isGreaterThan(20);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aTreeThatProbesFindsTheOptimumAndRefutesOneMore(BruteForce.Kind kind) {
        for (int run = 0; run < 100; run++) {
            BruteForce estate = BruteForce.of(kind, random);
            Allocation best = new Allocation(estate.fairest().get(0));
            long[] levels = best.sortedLevels(estate.problem());
            FeasibilityQuery feasible = new FeasibilityQuery(estate.problem(), levels, 1, levels[1]);
            FeasibilityQuery oneMore = new FeasibilityQuery(estate.problem(), levels, 0, levels[0] + 1);

            assertThat(searched(feasible).solution()).as("run %d", run).matches(feasible::isSatisfiedBy);
            assertThat(provedRanks(
                            estate,
                            best,
                            new CertificateBuilder()
                                    .claim(oneMore, searched(oneMore).proofLog())))
                    .isOne();
        }
    }

    @ParameterizedTest
    @EnumSource
    void inEveryFairestAllocationEachHeirHasATierThatIsOpenToThem(BruteForce.Kind kind) {
        for (int run = 0; run < 100; run++) {
            BruteForce estate = BruteForce.of(kind, random);
            Problem problem = estate.problem();
            for (int[] owners : estate.fairest()) {
                long[] levels = new Allocation(owners).sortedLevels(problem);
                long[] totals = new Allocation(owners).totals(problem);
                long[] tiers = Arrays.stream(levels).distinct().toArray();
                int last = levels.length - 1;
                FeasibilityQuery equal = new FeasibilityQuery(problem, levels, last, levels[last], Long.MAX_VALUE);

                for (int heir = 0; heir < totals.length; heir++) {
                    int tier = Arrays.binarySearch(tiers, problem.level(heir, totals[heir]));
                    assertThat(equal.targetsOpenTo(heir) >> tier & 1)
                            .as("run %d", run)
                            .isOne();
                }
            }
        }
    }

    @Test
    void aProvedTierIsClosedToAnHeirWhoseTotalsSkipItsLevel() {
        Problem problem = Problem.relative(new long[][] {{1, 1, 1}, {2, 2, 3}}, new long[] {1, 1}, List.of(), Set.of());
        long[] levels = new Allocation(new int[] {0, 1, 1}).sortedLevels(problem);

        // A third is no number of sevenths.
        FeasibilityQuery query = new FeasibilityQuery(problem, levels, 1, levels[1] + 1, levels[1]);

        assertThat(List.of(query.targetsOpenTo(0), query.targetsOpenTo(1))).containsExactly(0b11, 0b10);
    }

    private static int provedRanks(BruteForce estate, Allocation best, CertificateBuilder certificate) {
        Problem problem = estate.problem();
        return CertificateChecker.check(
                        problem,
                        best,
                        certificate.toBytes(CertificateVersion.THIRD),
                        estate.tickets("").tieOrder(problem),
                        CertificateVersion.THIRD)
                .ranks()
                .provedRanks();
    }

    private BranchAndBound searched(FeasibilityQuery query) {
        BranchAndBound tree = new BranchAndBound(query, new Tactics(TableWidth.USUAL, 8), null);
        tree.search(worker, Long.MAX_VALUE, BranchAndBound.Milestone.FINISHED);
        return tree;
    }

    private boolean hasSolution(FeasibilityQuery query, Domains domains, ProofLog proofLog) {
        Subproblem node = new Subproblem(query, domains);
        if (node.hasEmptyDomain()) {
            proofLog.emptyDomain();
            return false;
        }
        if (node.openItems.length == 0 || random.nextInt(4) == 0) {
            return boundedSlack(node, proofLog) >= 0
                    && (node.openItems.length == 0 || hasSolution(query, domains, proofLog));
        }
        Split split = anySplit(node);
        split.step().accept(proofLog);
        return split.children().get().stream().anyMatch(child -> hasSolution(query, child, proofLog));
    }

    private long boundedSlack(Subproblem node, ProofLog proofLog) {
        if (node.openItems.length > 0 && random.nextInt(3) == 0) {
            LpBound bound = new LpBound(node, worker.workCounter(), true);
            bound.provesInfeasible();
            bound.logAndFix(proofLog);
            return bound.slack();
        }
        node.domains.keepMoneyOf(random.nextInt() | random.nextInt());
        LagrangianBound bound = new LagrangianBound(node, worker);
        bound.optimize(1 + random.nextInt(3));
        ProofLog floors = new ProofLog();
        bound.floors.log(floors);
        boundsWithFloors += floors.size() > 0 ? 1 : 0;
        bound.logAndFix(proofLog);
        return bound.slack();
    }

    private Split anySplit(Subproblem node) {
        int item = node.openItems[random.nextInt(node.openItems.length)];
        int takers = node.domains.heirsOf(item);
        int heir = random.nextBoolean()
                ? Integer.numberOfTrailingZeros(takers)
                : 31 - Integer.numberOfLeadingZeros(takers);
        Quota range = CountSplits.range(node, heir, node.query.problem.value(heir, item));
        if (range.least() >= range.most() || random.nextInt(3) == 0) {
            return Split.onItem(node, heir, item);
        }
        countSplits++;
        return Split.onCount(node, range, random.nextInt(range.least(), range.most()), random.nextBoolean());
    }
}
