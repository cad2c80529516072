package org.evenhand.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.certificate.DrawFinding;
import org.evenhand.fairness.GivenValues;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Tickets;
import org.evenhand.fairness.TieOrder;
import org.evenhand.testing.Family;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A search is steered and budgeted by work, so what it reaches here does not depend on the machine. */
class HardHousesTest {
    @Test
    void twelveHeirsWhoRateFourHundredThingsAreProvedAndEveryTieIsDrawn() throws InterruptedException {
        Random random = new Random(1);
        long[] ratings = {0, 0, 0, 1, 1, 3, 3, 10, 30};
        long[][] values = new long[12][];
        Arrays.setAll(
                values,
                heir -> random.ints(400, 0, ratings.length)
                        .mapToLong(at -> ratings[at])
                        .toArray());

        assertThat(divide(values).settledItems()).isEqualTo(400);
    }

    @Test
    @Tag("slow")
    void tenHeirsWhoStartFromTheSameAppraisalsAreProved() throws InterruptedException {
        Random random = new Random(1);
        long[] appraisals = random.ints(200, 0, 1_000)
                .mapToLong(draw -> 1 + 20_000 / (draw + 10))
                .toArray();
        long[] factors = {0, 2, 5, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1};
        long[][] values = new long[10][];
        Arrays.setAll(
                values,
                heir -> GivenValues.of(Arrays.stream(appraisals)
                        .mapToObj(appraisal -> BigDecimal.valueOf(appraisal * factors[random.nextInt(factors.length)]))
                        .toList()));

        assertThat(divide(values).ranks().provedRanks()).isEqualTo(10);
    }

    @Test
    void fiveHeirsWithFortyLargeAndNearlyEqualValuesAreProved() throws InterruptedException {
        assertThat(divide(Problem.withEqualShares(SmallEstates.nearlyEqual(new Random(2), 5, 40)))
                        .ranks()
                        .provedRanks())
                .isEqualTo(5);
    }

    private static DrawFinding divide(long[][] values) throws InterruptedException {
        long[] shares = new long[values.length];
        Arrays.fill(shares, 1);
        return divide(Problem.relative(values, shares, List.of(), Set.of()));
    }

    private static DrawFinding divide(Problem problem) throws InterruptedException {
        Tickets tickets = new Tickets(
                new byte[0], List.of(Family.numbered(problem.heirs())), List.of(Family.numbered(problem.items())));
        Problem drawn = tickets.draw().shuffle(problem);
        TieOrder order = tickets.tieOrder(drawn);
        ExactSearch.Result result = new ExactSearch(drawn, SmallEstates.poorAllocation(drawn))
                .run(System.nanoTime() + TimeUnit.MINUTES.toNanos(2), order, (allocation, ranks) -> {});
        return CertificateChecker.check(drawn, result.allocation(), result.certificate(), order);
    }
}
