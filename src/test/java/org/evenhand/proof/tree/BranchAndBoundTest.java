package org.evenhand.proof.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.certificate.InvalidCertificate;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.CertificateBuilder;
import org.evenhand.proof.SmallEstates;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.core.TableWidth;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.steering.Tactics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
    private final WorkerContext worker = new WorkerContext(new WorkCounter(() -> false), CertificateVersion.SECOND);

    /** Without the heuristics, which in a whole search find most small solutions first. */
    @Test
    void findsTheOptimumAndRefutesOneMore() {
        Random random = new Random(1);
        for (int run = 0; run < 400; run++) {
            Problem problem = SmallEstates.next(random);
            long[] fairest = SmallEstates.fairestLevels(problem);
            int rank = random.nextInt(problem.heirs());
            FeasibilityQuery feasible = new FeasibilityQuery(problem, fairest, rank, fairest[rank]);
            assertThat(searched(feasible).solution()).as("run %d", run).matches(feasible::isSatisfiedBy);
            assertThat(searched(new FeasibilityQuery(problem, fairest, rank, fairest[rank] + 1))
                            .solution())
                    .isNull();
        }
    }

    /** Bounds settle most small cases at the root, so leave them out to reach every kind of branching and symmetry. */
    @Test
    void branchingAloneLosesNoSolutionAndSatisfiesTheChecker() {
        Random random = new Random(2);
        for (int run = 0; run < 300; run++) {
            Problem problem = SmallEstates.next(random);
            Allocation best = fairest(problem);
            long[] levels = best.sortedLevels(problem);
            CertificateBuilder certificate = new CertificateBuilder();
            for (int rank = 0; rank < levels.length; rank++) {
                FeasibilityQuery feasible = new FeasibilityQuery(problem, levels, rank, levels[rank]);
                assertThat(branch(feasible, Domains.initial(feasible), new ProofLog()))
                        .as("run %d", run)
                        .isTrue();
                FeasibilityQuery infeasible = new FeasibilityQuery(problem, levels, rank, levels[rank] + 1);
                ProofLog proofLog = new ProofLog();
                assertThat(branch(infeasible, Domains.initial(infeasible), proofLog))
                        .isFalse();
                certificate.claim(infeasible, proofLog);
            }
            assertThat(CertificateChecker.check(problem, best, certificate.toBytes())
                            .provedRanks())
                    .isEqualTo(levels.length);
        }
    }

    @Test
    @Tag("slow")
    void aSharedTreeIsAcceptedWholeAndRefusedWithAnyBranchMissing() throws InterruptedException {
        Random random = new Random(3);
        int branching = 0;
        for (int run = 0; run < 30; run++) {
            Problem problem = SmallEstates.alike(random, 4, 16, 100_000);
            Allocation best = SmallEstates.prove(problem).allocation();
            long[] levels = best.sortedLevels(problem);
            FeasibilityQuery query = new FeasibilityQuery(problem, levels, 0, levels[0] + 1);
            List<BranchAndBound> parts = searchInParts(query);
            assertThat(CertificateChecker.check(problem, best, certificate(query, parts))
                            .provedRanks())
                    .isOne();
            for (BranchAndBound missing : parts) {
                byte[] partial = certificate(
                        query, parts.stream().filter(part -> part != missing).toList());
                assertThatThrownBy(() -> CertificateChecker.check(problem, best, partial))
                        .isInstanceOf(InvalidCertificate.class);
            }
            branching += parts.size() > 1 ? 1 : 0;
        }
        assertThat(branching).isGreaterThan(10);
    }

    private List<BranchAndBound> searchInParts(FeasibilityQuery query) {
        List<BranchAndBound> parts =
                new ArrayList<>(List.of(new BranchAndBound(query, new Tactics(TableWidth.USUAL, 0), null)));
        for (int at = 0; at < parts.size(); at++) {
            BranchAndBound part = parts.get(at);
            while (!part.isFinished()) {
                part.search(worker, 1, BranchAndBound.Milestone.FINISHED);
                if (part.canDonate() && parts.size() < 6) {
                    parts.add(at + 1, part.donateSubtree());
                }
            }
        }
        return parts;
    }

    private static byte[] certificate(FeasibilityQuery query, List<BranchAndBound> parts) {
        ProofLog whole = new ProofLog();
        parts.forEach(part -> whole.append(part.proofLog().toBytes()));
        return new CertificateBuilder().claim(query, whole).toBytes();
    }

    private BranchAndBound searched(FeasibilityQuery query) {
        BranchAndBound tree = new BranchAndBound(query, new Tactics(TableWidth.USUAL, 0), null);
        tree.search(worker, Long.MAX_VALUE, BranchAndBound.Milestone.FINISHED);
        return tree;
    }

    /** Returns whether there is a solution. */
    private boolean branch(FeasibilityQuery query, Domains domains, ProofLog proofLog) {
        Subproblem subproblem = new Subproblem(query, domains);
        if (subproblem.hasEmptyDomain()) {
            proofLog.emptyDomain();
            return false;
        }
        LagrangianBound bound = new LagrangianBound(subproblem, worker);
        bound.optimize(3);
        if (subproblem.openItems.length == 0 || bound.slack() < 0) {
            bound.logAndFix(proofLog);
            return bound.slack() >= 0;
        }
        // Branching needs the bound's penalties. What they rule out is put back, so that the splits do all the work.
        Domains unfixed = domains.copy();
        bound.logAndFix(new ProofLog());
        Split split = new Branching(new Subproblem(query, unfixed), bound, worker)
                .best(1)
                .get(0)
                .split();
        split.step().accept(proofLog);
        return split.children().get().stream().anyMatch(child -> branch(query, child, proofLog));
    }

    private static Allocation fairest(Problem problem) {
        return SmallEstates.allocations(problem).stream()
                .max(Comparator.comparing(allocation -> allocation.sortedLevels(problem), Arrays::compare))
                .orElseThrow();
    }
}
