package org.evenhand.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Tickets;
import org.evenhand.fairness.TieOrder;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.tree.BranchAndBound;
import org.evenhand.proof.tree.OptimalFace;
import org.evenhand.proof.tree.WorkerContext;
import org.evenhand.testing.Family;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Heirs whose values differ only by rounding, so that questions in the draw outlast the first round. */
@Tag("slow")
class TieQuestionTest {
    private static final int HEIRS = 6;
    private static final int ITEMS = 110;

    private final Tickets tickets =
            new Tickets(new byte[0], List.of(Family.numbered(HEIRS)), List.of(Family.numbered(ITEMS)));
    private final Problem problem = tickets.draw().shuffle(fromTheSamePrices());
    private final TieOrder order = tickets.tieOrder(problem);

    @Test
    void theDrawIsCompleteAndItsCertificateRepeatsToTheByte() throws InterruptedException {
        ExactSearch.Result result = divide();

        assertThat(CertificateChecker.check(
                                problem, result.allocation(), result.certificate(), order, CertificateVersion.THIRD)
                        .settledItems())
                .isEqualTo(ITEMS);
        assertThat(divide().certificate()).isEqualTo(result.certificate());
    }

    @Test
    void aTreeInPartsAnswersAsOneWholeTreeDoes() throws InterruptedException {
        Allocation fairest = divide().allocation();
        SearchState state = new SearchState(problem, fairest, claim -> true);
        state.allowStepsOf(CertificateVersion.THIRD);
        WorkerContext own = worker();
        OptimalFace face = new OptimalFace(state.queryForEqual(), own);
        int divided = 0;
        for (int item = 0; item < ITEMS && divided < 3; item++) {
            int asked = item;
            int heir = (fairest.owner(item) + 1) % HEIRS;
            if (!face.allowsAfterBounding(heir, item)) {
                continue;
            }
            TieQuestion question = new TieQuestion(
                    tactics -> face.tree(heir, asked, tactics),
                    state.restartSchedule(),
                    new TieHeuristics(face, fairest, item, heir, new SplittableRandom(item)),
                    own,
                    worker());
            BranchAndBound whole = face.tree(heir, item, state.restartSchedule().tactics());

            while (!question.isDecided()) {
                question.nextRound(0.25);
            }
            whole.search(own, Long.MAX_VALUE, BranchAndBound.Milestone.FINISHED);

            assertThat(question.solution().isPresent()).as("item %d", item).isEqualTo(whole.solution() != null);
            divided += question.parts().size() > 1 ? 1 : 0;
        }
        assertThat(divided).isPositive();
    }

    private ExactSearch.Result divide() throws InterruptedException {
        return new ExactSearch(problem, SmallEstates.poorAllocation(problem))
                .run(
                        System.nanoTime() + TimeUnit.MINUTES.toNanos(2),
                        order,
                        CertificateVersion.THIRD,
                        (best, ranks) -> {});
    }

    private static WorkerContext worker() {
        return new WorkerContext(new WorkCounter(() -> false), CertificateVersion.THIRD);
    }

    private static Problem fromTheSamePrices() {
        Random random = new Random(1);
        long[] prices = random.longs(ITEMS, 5, 300).toArray();
        long[][] values = new long[HEIRS][];
        Arrays.setAll(values, heir -> {
            double scale = random.nextDouble(0.3, 0.6);
            return Arrays.stream(prices).map(price -> Math.round(scale * price)).toArray();
        });
        long[] shares = new long[HEIRS];
        Arrays.fill(shares, 1);
        return Problem.relative(values, shares, List.of(), Set.of());
    }
}
