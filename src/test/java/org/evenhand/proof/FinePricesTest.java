package org.evenhand.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.certificate.Finding;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.core.TableWidth;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.steering.Tactics;
import org.evenhand.proof.tree.BranchAndBound;
import org.evenhand.proof.tree.WorkerContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FinePricesTest {
    private static final Allocation FAIREST = new Allocation(new int[] {0, 1, 1});

    /** Each heir needs two of the three items, but in the usual units the first alone seems enough. */
    @Test
    void aFinerTableRefutesWhatTheUsualOneRoundsAway() {
        Problem problem = Problem.relative(
                new long[][] {{999_900_001, 500_000_000, 499_999_999}, {999_900_001, 500_000_000, 499_999_999}},
                new long[] {1, 1},
                List.of(),
                Set.of());
        long level = problem.level(0, 999_949_000);

        assertThat(check(problem, level, 7, 17, 1, 1, 1, 0).nextRankBound()).hasValue(level - 1);
        assertThatThrownBy(() -> check(problem, level, 2, 1, 1, 1, 0)).hasMessageContaining("ends too soon");
        assertThatThrownBy(() -> check(problem, level, 7, 12, 1, 1, 1, 0)).hasMessageContaining("ends too soon");
        assertThatThrownBy(() -> check(problem, level, 7, 11, 1, 1, 1, 0)).hasMessageContaining("not finer");
        assertThatThrownBy(() -> check(problem, level, 7, 18, 1, 1, 1, 0)).hasMessageContaining("out of range");
        assertThatThrownBy(() -> check(problem, level, 5, 0)).hasMessageContaining("belongs in the draw");
    }

    @ParameterizedTest
    @EnumSource
    void aTreeOnAnyTableAgreesWithBruteForceAndWithTheChecker(TableWidth width) {
        Random random = new Random(4);
        WorkerContext worker = new WorkerContext(new WorkCounter(() -> false), CertificateVersion.SECOND);
        for (int run = 0; run < 8; run++) {
            Problem problem =
                    Problem.relative(SmallEstates.nearlyEqual(random, 3, 7), new long[] {1, 1, 1}, List.of(), Set.of());
            long[] fairest = SmallEstates.fairestLevels(problem);
            BranchAndBound feasible = new BranchAndBound(
                    new FeasibilityQuery(problem, fairest, 2, fairest[2]), new Tactics(width, 0), null);
            FeasibilityQuery oneMore = new FeasibilityQuery(problem, fairest, 0, fairest[0] + 1);
            BranchAndBound infeasible = new BranchAndBound(oneMore, new Tactics(width, 0), null);

            feasible.search(worker, Long.MAX_VALUE, BranchAndBound.Milestone.FINISHED);
            infeasible.search(worker, Long.MAX_VALUE, BranchAndBound.Milestone.FINISHED);

            byte[] certificate = new CertificateBuilder()
                    .claim(oneMore, infeasible.proofLog())
                    .toBytes();
            assertThat(feasible.solution().sortedLevels(problem)).isEqualTo(fairest);
            assertThat(CertificateChecker.check(problem, feasible.solution(), certificate)
                            .provedRanks())
                    .isOne();
        }
    }

    private static Finding check(Problem problem, long level, long... steps) {
        ProofLog log = new ProofLog();
        log.numbers(steps);
        FeasibilityQuery query = new FeasibilityQuery(problem, FAIREST.sortedLevels(problem), 0, level);
        return CertificateChecker.check(
                problem, FAIREST, new CertificateBuilder().claim(query, log).toBytes());
    }
}
