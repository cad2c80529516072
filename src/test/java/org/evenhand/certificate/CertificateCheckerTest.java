package org.evenhand.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.SmallEstates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateCheckerTest {
    private static final Problem EXAMPLE = Problem.withEqualShares(new long[][] {{4, 3, 3}, {4, 3, 3}});
    private static final Allocation FAIREST = new Allocation(new int[] {0, 1, 1});
    private static final String HEADER = "45 48 43 01 ";
    private static final String FIRST_CLAIM = "00 05 05 02 01 01 01 00 ";

    @Test
    void acceptsTheDocumentedExample() {
        assertThat(check(HEADER + "02 " + FIRST_CLAIM + "01 07 05 01 01 01 00 03"))
                .isEqualTo(new Finding(2, OptionalLong.empty()));
    }

    @Test
    void boundsTheNextRankByAClaimOrElseByWhatEverythingIsWorth() {
        assertThat(check(HEADER + "00")).isEqualTo(new Finding(0, OptionalLong.of(10)));
        assertThat(check(HEADER + "01 00 06 04 01 01 01 00")).isEqualTo(new Finding(0, OptionalLong.of(5)));
        assertThat(check(HEADER + "01 " + FIRST_CLAIM)).isEqualTo(new Finding(1, OptionalLong.of(10)));
    }

    @Test
    void aSplitRulesOutTheMirrorImageTooAndNeedsBothHalves() {
        // Heir 0 gets item 0: then one of the others too, which leaves heir 1 short. Otherwise nobody may get item 0.
        String firstHalf = "03 00 00 01 01 01 00";
        assertThat(check(HEADER + "01 00 05 08 " + firstHalf + " 00").provedRanks())
                .isOne();
        assertThatThrownBy(() -> check(HEADER + "01 00 05 07 " + firstHalf)).hasMessageContaining("ends too soon");
        Problem noTwins = Problem.withEqualShares(new long[][] {{4, 3, 3}, {5, 3, 3}});
        assertThatThrownBy(() ->
                        CertificateChecker.check(noTwins, FAIREST, bytes(HEADER + "01 00 05 08 " + firstHalf + " 00")))
                .hasMessageContaining("not empty");
    }

    @ParameterizedTest
    @CsvSource({
        "'', ends too soon",
        "50 4b 03 04, not an Evenhand certificate",
        "45 48 43 02 00, version is unknown",
        "45 48 43 01 00 00, follows the last claim",
        "45 48 43 01 7f, out of range",
        "45 48 43 01 ff ff ff ff ff ff ff ff ff 01, too long",
        "45 48 43 01 01 00 04 01 00, contradicts",
        "45 48 43 01 01 01 07 05 01 01 01 00 03, out of order",
        "45 48 43 01 01 00 05 01 00, not empty",
        "45 48 43 01 01 00 05 06 07 0e 01 01 01 00, out of range",
        "45 48 43 01 01 00 05 04 02 01 01 01 00, wrong length",
        "45 48 43 01 01 00 05 04 01 01 01 00, ends too soon",
        "45 48 43 01 01 00 05 06 03 00 00 03 00 00, divides nothing",
        "45 48 43 01 01 00 05 03 04 00 01, divides nothing",
        "45 48 43 01 01 00 05 0b 02 ff ff ff 7f ff ff ff 7f 00 00, prices are too high",
        "45 48 43 01 01 00 05 0c 01 ff ff ff ff ff ff ff ff 7f 01 00, too large",
    })
    void saysWhatIsWrong(String hex, String reason) {
        assertThatThrownBy(() -> check(hex))
                .isInstanceOf(InvalidCertificate.class)
                .hasMessageContaining(reason);
    }

    @Test
    void refusesAnAllocationThatBreaksARule() {
        Problem problem = Problem.withEqualShares(new long[][] {{1, 0}, {0, 0}});
        for (int[] owners : new int[][] {{1, -1}, {-1, -1}, {0, 0}, {32, -1}, {-2, -1}, {0}}) {
            assertThatThrownBy(() -> CertificateChecker.check(problem, new Allocation(owners), bytes(HEADER + "00")))
                    .isInstanceOf(InvalidCertificate.class);
        }
    }

    @Test
    void refusesTheCertificateForAWorseAllocation() throws InterruptedException {
        Random random = new Random(1);
        int refused = 0;
        for (int run = 0; run < 150; run++) {
            Problem problem = SmallEstates.next(random);
            SmallEstates.Proof proof = SmallEstates.prove(problem);
            List<Allocation> all = SmallEstates.allocations(problem);
            for (int tries = 0; tries < 20; tries++) {
                Allocation other = all.get(random.nextInt(all.size()));
                Optional<Finding> finding = checkHonestly(problem, other, proof.certificate(), proof.allocation());
                refused += finding.isEmpty() ? 1 : 0;
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }

    @Test
    void refusesTheCertificateForOtherValuesUnlessItHappensToHoldForThem() throws InterruptedException {
        Random random = new Random(2);
        int refused = 0;
        for (int run = 0; run < 150; run++) {
            Problem problem = SmallEstates.alike(random, 3, 6, 100);
            SmallEstates.Proof proof = SmallEstates.prove(problem);
            long[][] values = new long[3][6];
            for (int heir = 0; heir < 3; heir++) {
                for (int item = 0; item < 6; item++) {
                    // The allocation keeps its totals, so only the refutations can notice.
                    boolean owned = proof.allocation().owner(item) == heir;
                    values[heir][item] = problem.value(heir, item) + (owned ? 0 : random.nextInt(8));
                }
            }
            Problem other = Problem.withEqualShares(values);
            Allocation fairest = SmallEstates.prove(other).allocation();
            refused += checkHonestly(other, proof.allocation(), proof.certificate(), fairest)
                            .isEmpty()
                    ? 1
                    : 0;
        }
        assertThat(refused).isGreaterThan(100);
    }

    @Test
    void damagedBytesNeverProveAnythingFalse() throws InterruptedException {
        Random random = new Random(3);
        int refused = 0;
        for (int run = 0; run < 100; run++) {
            Problem problem = SmallEstates.next(random);
            SmallEstates.Proof proof = SmallEstates.prove(problem);
            for (int tries = 0; tries < 100; tries++) {
                byte[] damaged = proof.certificate().clone();
                int at = random.nextInt(damaged.length);
                damaged[at] = (byte) (random.nextBoolean() ? damaged[at] - 1 : random.nextInt());
                Allocation claimed = random.nextBoolean() ? proof.allocation() : SmallEstates.poorAllocation(problem);
                refused += checkHonestly(problem, claimed, damaged, proof.allocation())
                                .isEmpty()
                        ? 1
                        : 0;
            }
        }
        assertThat(refused).isGreaterThan(3000);
    }

    /** Empty if refused. Whatever is accepted must be true of the fairest allocation. */
    private static Optional<Finding> checkHonestly(
            Problem problem, Allocation claimed, byte[] certificate, Allocation fairest) {
        Finding finding;
        try {
            finding = CertificateChecker.check(problem, claimed, certificate);
        } catch (InvalidCertificate e) {
            return Optional.empty();
        }
        long[] truth = fairest.sortedLevels(problem);
        int ranks = finding.provedRanks();
        assertThat(Arrays.copyOf(claimed.sortedLevels(problem), ranks)).isEqualTo(Arrays.copyOf(truth, ranks));
        finding.nextRankBound().ifPresent(bound -> assertThat(bound).isGreaterThanOrEqualTo(truth[ranks]));
        return Optional.of(finding);
    }

    private static Finding check(String hex) {
        return CertificateChecker.check(EXAMPLE, FAIREST, bytes(hex));
    }

    private static byte[] bytes(String hex) {
        return HexFormat.ofDelimiter(" ").parseHex(hex.strip());
    }
}
