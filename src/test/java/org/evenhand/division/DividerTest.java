package org.evenhand.division;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.certificate.Finding;
import org.evenhand.certificate.InvalidCertificate;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Draw;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.SmallEstates;
import org.junit.jupiter.api.Test;

class DividerTest {
    private static final Divider DIVIDER = Divider.standalone();
    private static final byte[] SEED = {1, 2, 3};
    private static final Duration AMPLE = Duration.ofMinutes(5);
    /** Near-equal values of nine digits: far beyond what can be proved in the time these tests allow. */
    private static final Problem HOPELESS = SmallEstates.alike(new Random(1), 12, 120, 900_000_000);

    @Test
    void agreesWithBruteForce() {
        Random random = new Random(1);
        for (int run = 0; run < 200; run++) {
            Problem problem = SmallEstates.next(random);
            Verdict verdict = divide(problem, seed(run));
            assertThat(verdict.proved()).as("run %d", run).isTrue();
            assertThat(verdict.nextRankBound()).isEmpty();
            assertThat(verdict.allocation().sortedLevels(problem)).isEqualTo(SmallEstates.fairestLevels(problem));
            assertThat(verdict.totals())
                    .isEqualTo(Arrays.stream(verdict.allocation().totals(problem))
                            .boxed()
                            .toList());
            assertBacked(problem, seed(run), verdict);
        }
    }

    @Test
    void dividesEstatesWithNothingToContest() {
        assertThat(divide(new long[2][0]).totals()).containsExactly(0L, 0L);
        assertThat(divide(new long[3][2]).allocation().owners()).containsOnly(Allocation.NOBODY);
        assertThat(divide(new long[][] {{4, 0, 3}}).allocation().owners()).containsExactly(0, Allocation.NOBODY, 0);
        assertThat(divide(new long[][] {{0, 0}, {5, 1}, {1, 5}}).totals()).containsExactly(0L, 5L, 5L);
    }

    @Test
    void replacesAPoorAllocation() {
        Problem problem = Problem.withEqualShares(new long[][] {{6, 3, 1}, {1, 6, 3}, {3, 1, 6}});
        Allocation poor = new Allocation(new int[] {1, 2, 0});
        byte[] noClaims = {'E', 'H', 'C', 1, 0};
        Verdict earlier = new Verdict(poor, List.of(1L, 1L, 1L), 0, OptionalLong.of(10), noClaims);
        List<Progress> reports = new ArrayList<>();

        Verdict verdict = DIVIDER.divide(problem, SEED, AMPLE, earlier, reports::add);

        assertThat(verdict.allocation().owners()).containsExactly(0, 1, 2);
        assertThat(reports.get(0)).isEqualTo(new Progress(0, poor));
        assertThat(reports.get(reports.size() - 1)).isEqualTo(new Progress(3, verdict.allocation()));
    }

    @Test
    void repeatsAProvedResultExactlyEvenWhenSeveralRunAtOnce() {
        Problem problem = SmallEstates.alike(new Random(2), 5, 25, 200);
        List<Verdict> verdicts = IntStream.range(0, 4)
                .parallel()
                .mapToObj(run -> divide(problem, SEED))
                .toList();
        assertThat(verdicts.get(0).proved()).isTrue();
        assertThat(verdicts).containsOnly(verdicts.get(0));
    }

    @Test
    void identicalHeirsWinAContestedItemAboutEquallyOftenWhereverTheyWereEntered() {
        for (int outsider = 0; outsider < 3; outsider++) {
            long[][] values = {{9, 0}, {9, 0}, {9, 0}};
            values[outsider] = new long[] {0, 9};
            int[] wins = new int[3];
            for (int run = 0; run < 100; run++) {
                wins[
                        divide(Problem.withEqualShares(values), seed(100 * outsider + run))
                                .allocation()
                                .owner(0)]++;
            }
            assertThat(wins[(outsider + 1) % 3]).isBetween(35, 65);
            assertThat(wins[(outsider + 2) % 3]).isBetween(35, 65);
        }
    }

    @Test
    void aLongerSearchIsNeverWorse() {
        Verdict verdict = DIVIDER.divide(HOPELESS, SEED, Duration.ZERO, null, progress -> {});
        for (long millis : new long[] {500, 0, 200}) {
            Verdict later = DIVIDER.divide(HOPELESS, SEED, Duration.ofMillis(millis), verdict, progress -> {});
            long[] levels = later.allocation().sortedLevels(HOPELESS);
            assertThat(Arrays.compare(levels, verdict.allocation().sortedLevels(HOPELESS)))
                    .isNotNegative();
            assertThat(later.proved()).isFalse();
            assertThat(later.nextRankBound().orElseThrow())
                    .isBetween(levels[0], verdict.nextRankBound().orElseThrow());
            assertBacked(HOPELESS, SEED, later);
            verdict = later;
        }
    }

    @Test
    void keepsAProvedVerdictAndRefusesOneForOtherValues() {
        Problem problem = Problem.withEqualShares(new long[][] {{5, 5, 1}, {5, 5, 1}});
        Verdict proved = divide(problem, SEED);
        assertThat(DIVIDER.divide(problem, SEED, Duration.ZERO, proved, progress -> {}))
                .isEqualTo(proved);
        Problem other = Problem.withEqualShares(new long[][] {{9, 1, 1}, {1, 9, 1}});
        Verdict foreign = divide(other, SEED);
        Problem mirrored = Problem.withEqualShares(new long[][] {{1, 9, 1}, {9, 1, 1}});
        assertThatThrownBy(() -> DIVIDER.divide(mirrored, SEED, AMPLE, foreign, progress -> {}))
                .isInstanceOf(InvalidCertificate.class);
    }

    @Test
    void stopsWhenInterrupted() {
        assertThatThrownBy(() -> DIVIDER.divide(
                        HOPELESS,
                        SEED,
                        Duration.ofDays(1),
                        null,
                        progress -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void refusesMoreHeirsThanThereAreScoreLevels() {
        assertThatThrownBy(() -> divide(new long[21][1])).hasMessageContaining("20 heirs");
    }

    private static void assertBacked(Problem problem, byte[] seed, Verdict verdict) {
        Draw draw = Draw.of(seed, problem.heirs(), problem.items());
        assertThat(CertificateChecker.check(
                        draw.shuffle(problem), draw.shuffle(verdict.allocation()), verdict.certificate()))
                .isEqualTo(new Finding(verdict.provedRanks(), verdict.nextRankBound()));
    }

    private static Verdict divide(long[][] values) {
        Verdict verdict = divide(Problem.withEqualShares(values), SEED);
        assertThat(verdict.proved()).isTrue();
        return verdict;
    }

    private static Verdict divide(Problem problem, byte[] seed) {
        return DIVIDER.divide(problem, seed, AMPLE, null, progress -> {});
    }

    private static byte[] seed(int number) {
        return ByteBuffer.allocate(4).putInt(number).array();
    }
}
