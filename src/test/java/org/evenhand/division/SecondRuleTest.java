package org.evenhand.division;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.certificate.InvalidCertificate;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Tickets;
import org.evenhand.proof.ExactSearch;
import org.evenhand.testing.Family;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, reaches, stand-ins and the tie rule, against brute force. */
@Tag("slow")
class SecondRuleTest {
    private static final Divider DIVIDER = Divider.standalone();

    @Test
    void theResultIsTheTieRuleCarriedOutByBruteForce() {
        Random random = new Random(1);
        int tied = 0;
        for (int run = 0; run < 400; run++) {
            BruteForce estate = new BruteForce(random);
            DrawnVerdict result = divide(estate, "secret " + run);

            assertThat(result.verdict().proved()).isTrue();
            assertThat(result.settledItems()).isEqualTo(estate.values[0].length);
            assertThat(result.verdict().allocation().owners())
                    .as("run %d", run)
                    .isEqualTo(estate.drawn("secret " + run));
            tied += estate.fairest().size() > 1 ? 1 : 0;
        }
        assertThat(tied).isGreaterThan(150);
    }

    @Test
    void aReachIsTheBestBundleWithinTheLimits() {
        Random random = new Random(2);
        for (int run = 0; run < 500; run++) {
            BruteForce estate = new BruteForce(random);
            for (int heir = 0; heir < estate.weights.length; heir++) {
                assertThat(estate.problem().whole(heir)).as("run %d", run).isEqualTo(estate.whole(heir));
            }
        }
    }

    @Test
    void aCertificateHoldsForNoOtherAllocationHoweverItIsDamaged() {
        Random random = new Random(3);
        int rivals = 0;
        for (int run = 0; run < 150; run++) {
            BruteForce estate = new BruteForce(random);
            Verdict verdict = divide(estate, "secret").verdict();
            List<int[]> others = Stream.of(estate.fairest(), estate.allowed())
                    .flatMap(all -> IntStream.range(0, 8).mapToObj(pick -> all.get(random.nextInt(all.size()))))
                    .filter(owners ->
                            !Arrays.equals(owners, verdict.allocation().owners()))
                    .toList();
            assertThat(isProvedAndDrawn(
                            estate.problem(),
                            estate.tickets("secret"),
                            verdict.allocation().owners(),
                            verdict.certificate()))
                    .isTrue();
            for (int[] other : others) {
                for (int damage = 0; damage < 10; damage++) {
                    byte[] certificate = verdict.certificate();
                    int at = random.nextInt(certificate.length);
                    certificate[at] += (byte) (damage < 5 ? damage - 2 : random.nextInt());
                    assertThat(isProvedAndDrawn(estate.problem(), estate.tickets("secret"), other, certificate))
                            .as("run %d", run)
                            .isFalse();
                }
            }
            rivals += others.size();
        }
        assertThat(rivals).isGreaterThan(800);
    }

    @Test
    void aCertificateHoldsUnderOtherLimitsOnlyIfItsAllocationIsRightForThem() {
        Random random = new Random(4);
        int refused = 0;
        for (int run = 0; run < 300; run++) {
            BruteForce estate = new BruteForce(random);
            Verdict verdict = divide(estate, "secret").verdict();
            BruteForce looser = estate.withoutFirstLimit();

            if (isProvedAndDrawn(
                    looser.problem(),
                    estate.tickets("secret"),
                    verdict.allocation().owners(),
                    verdict.certificate())) {
                assertThat(verdict.allocation().owners()).as("run %d", run).isEqualTo(looser.drawn("secret"));
            } else {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    @Test
    void twoFairestDivisionsAreDrawnEquallyOften() throws InterruptedException {
        List<BruteForce> tables = new ArrayList<>(List.of(
                new BruteForce(new long[][] {{300, 100, 400, 200}, {500, 0, 0, 500}, {200, 100, 300, 400}})));
        Random random = new Random(5);
        Stream.generate(() -> new BruteForce(
                        Stream.generate(() -> random.longs(5, 0, 4).toArray())
                                .limit(3)
                                .toArray(long[][]::new)))
                .filter(table -> table.fairest().size() == 2)
                .limit(3)
                .forEach(tables::add);

        for (BruteForce table : tables) {
            Map<Allocation, Integer> times = new HashMap<>();
            Allocation start = new Allocation(table.allowed().get(0));
            for (int seed = 0; seed < 2_000; seed++) {
                Tickets tickets = table.tickets("seed " + seed);
                Problem drawn = tickets.draw().shuffle(table.problem());
                Allocation result = new ExactSearch(drawn, tickets.draw().shuffle(start))
                        .run(
                                System.nanoTime() + Duration.ofMinutes(5).toNanos(),
                                tickets.tieOrder(drawn),
                                (better, ranks) -> {})
                        .allocation();
                times.merge(tickets.draw().restore(result), 1, Integer::sum);
            }
            assertThat(times)
                    .containsOnlyKeys(
                            table.fairest().stream().map(Allocation::new).toList());
            assertThat(times.values()).allSatisfy(count -> assertThat(count).isBetween(930, 1_070));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHouseWithAStandInIsProvedAndAllItsTiesAreSettled(boolean byAppraisals) {
        Random random = new Random(6);
        long[] ratings = {0, 0, 1, 1, 3, 3, 10, 30};
        for (int run = 0; run < 8; run++) {
            long[][] values = new long[4][];
            Arrays.setAll(
                    values,
                    heir -> random.ints(60, 0, ratings.length)
                            .mapToLong(at -> ratings[at])
                            .toArray());
            values[3] = random.longs(60, 1, byAppraisals ? 300 : 2).toArray();
            List<Limit> limits = List.of(
                    Limit.onCount(0, IntStream.range(0, 25).toArray(), 3),
                    Limit.onMoney(3, values[3], LongStream.of(values[3]).sum() / 4));
            Tickets tickets =
                    new Tickets(new byte[] {(byte) run}, List.of(Family.numbered(4)), List.of(Family.numbered(60)));

            assertThat(DIVIDER.divideWithTieRule(
                                    Problem.relative(values, new long[] {1, 1, 1, 1}, limits, Set.of(3)),
                                    tickets,
                                    Duration.ofMinutes(1),
                                    null,
                                    progress -> {})
                            .settledItems())
                    .as("run %d", run)
                    .isEqualTo(60);
        }
    }

    private static DrawnVerdict divide(BruteForce estate, String secret) {
        return DIVIDER.divideWithTieRule(
                estate.problem(), estate.tickets(secret), Duration.ofMinutes(5), null, progress -> {});
    }

    private static boolean isProvedAndDrawn(Problem problem, Tickets tickets, int[] owners, byte[] certificate) {
        Problem drawn = tickets.draw().shuffle(problem);
        try {
            return CertificateChecker.check(
                                    drawn,
                                    tickets.draw().shuffle(new Allocation(owners)),
                                    certificate,
                                    tickets.tieOrder(drawn))
                            .ranks()
                            .provedRanks()
                    == problem.heirs();
        } catch (InvalidCertificate e) {
            return false;
        }
    }
}
