package org.evenhand.proof;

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
import org.evenhand.fairness.Problem;
import org.junit.jupiter.api.Test;

class TreeTest {
    private final Workbench bench = new Workbench(new Effort(() -> false));

    /** Without the heuristics, which in a whole search find most small solutions first. */
    @Test
    void findsTheOptimumAndRefutesOneMore() {
        Random random = new Random(1);
        for (int run = 0; run < 400; run++) {
            Problem problem = SmallEstates.next(random);
            long[] fairest = SmallEstates.fairestLevels(problem);
            int rank = random.nextInt(problem.heirs());
            Question possible = new Question(problem, fairest, rank, fairest[rank]);
            assertThat(grown(possible).solution()).as("run %d", run).matches(possible::isMetBy);
            assertThat(grown(new Question(problem, fairest, rank, fairest[rank] + 1))
                            .solution())
                    .isNull();
        }
    }

    /** Bounds settle most small cases at the root, so leave them out to reach every kind of split and every twin. */
    @Test
    void splittingAloneLosesNoSolutionAndSatisfiesTheChecker() {
        Random random = new Random(2);
        for (int run = 0; run < 300; run++) {
            Problem problem = SmallEstates.next(random);
            Allocation best = fairest(problem);
            long[] levels = best.sortedLevels(problem);
            List<Claim> claims = new ArrayList<>();
            for (int rank = 0; rank < levels.length; rank++) {
                Question possible = new Question(problem, levels, rank, levels[rank]);
                assertThat(split(possible, Options.all(possible), new Transcript()))
                        .as("run %d", run)
                        .isTrue();
                Question impossible = new Question(problem, levels, rank, levels[rank] + 1);
                Transcript transcript = new Transcript();
                assertThat(split(impossible, Options.all(impossible), transcript))
                        .isFalse();
                claims.add(new Claim(rank, impossible.level, transcript.toBytes(), 0));
            }
            assertThat(CertificateChecker.check(problem, best, CertificateFormat.write(claims))
                            .provedRanks())
                    .isEqualTo(levels.length);
        }
    }

    @Test
    void aSharedTreeIsAcceptedWholeAndRefusedWithAnyBranchMissing() throws InterruptedException {
        Random random = new Random(3);
        int branching = 0;
        for (int run = 0; run < 30; run++) {
            Problem problem = SmallEstates.alike(random, 4, 16, 100_000);
            Allocation best = SmallEstates.prove(problem).allocation();
            long[] levels = best.sortedLevels(problem);
            Question question = new Question(problem, levels, 0, levels[0] + 1);
            List<Tree> parts = growInParts(question);
            assertThat(CertificateChecker.check(problem, best, certificate(question, parts))
                            .provedRanks())
                    .isOne();
            for (Tree missing : parts) {
                byte[] partial = certificate(
                        question, parts.stream().filter(part -> part != missing).toList());
                assertThatThrownBy(() -> CertificateChecker.check(problem, best, partial))
                        .isInstanceOf(InvalidCertificate.class);
            }
            branching += parts.size() > 1 ? 1 : 0;
        }
        assertThat(branching).isGreaterThan(10);
    }

    private List<Tree> growInParts(Question question) {
        List<Tree> parts = new ArrayList<>(List.of(new Tree(question, Options.all(question), Tuning.BRISK, null)));
        for (int at = 0; at < parts.size(); at++) {
            Tree part = parts.get(at);
            while (!part.isFinished()) {
                part.grow(bench, 1, Tree.Stage.FINISHED);
                if (part.canShare() && parts.size() < 6) {
                    parts.add(at + 1, part.share());
                }
            }
        }
        return parts;
    }

    private static byte[] certificate(Question question, List<Tree> parts) {
        Transcript whole = new Transcript();
        parts.forEach(part -> whole.append(part.transcript().toBytes()));
        return CertificateFormat.write(List.of(new Claim(question.rank, question.level, whole.toBytes(), 0)));
    }

    private Tree grown(Question question) {
        Tree tree = new Tree(question, Options.all(question), Tuning.BRISK, null);
        tree.grow(bench, Long.MAX_VALUE, Tree.Stage.FINISHED);
        return tree;
    }

    /** Returns whether there is a solution. */
    private boolean split(Question question, Options options, Transcript transcript) {
        Remainder remainder = new Remainder(question, options);
        if (remainder.isEmpty()) {
            transcript.empty();
            return false;
        }
        PriceBound bound = new PriceBound(remainder, Tuning.BRISK, bench);
        bound.tune(3);
        if (remainder.open.length == 0) {
            bound.apply(transcript);
            return bound.slack() >= 0;
        }
        Options second = new Split(remainder, bound).apply(transcript);
        return split(question, options, transcript) || split(question, second, transcript);
    }

    private static Allocation fairest(Problem problem) {
        return SmallEstates.allocations(problem).stream()
                .max(Comparator.comparing(allocation -> allocation.sortedLevels(problem), Arrays::compare))
                .orElseThrow();
    }
}
