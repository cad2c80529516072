package org.evenhand.division;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.evenhand.certificate.CertificateChecker;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Tickets;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ThirdCertificateTest {
    private static final Divider DIVIDER = Divider.standalone();
    private static final int VERSION_BYTE = 3;

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void theResultIsTheTieRuleCarriedOutByBruteForce(BruteForce.Kind kind) {
        Random random = new Random(1);
        for (int run = 0; run < 120; run++) {
            BruteForce estate = BruteForce.of(kind, random);
            DrawnVerdict result = divide(DIVIDER.withThirdCertificate(), estate);

            assertThat(result.verdict().proved()).isTrue();
            assertThat(result.settledItems()).isEqualTo(estate.values[0].length);
            assertThat(result.verdict().allocation().owners()).as("run %d", run).isEqualTo(estate.drawn("secret"));
        }
    }

    @Test
    void theSecondVersionIsWrittenUnlessTheThirdIsAskedForAndItsCheckerRefusesTheThird() {
        BruteForce estate = BruteForce.of(BruteForce.Kind.RATED_ALIKE, new Random(2));
        Verdict third = divide(DIVIDER.withThirdCertificate(), estate).verdict();
        Tickets tickets = estate.tickets("secret");
        Problem drawn = tickets.draw().shuffle(estate.problem());

        assertThat(divide(DIVIDER, estate).verdict().certificate()[VERSION_BYTE])
                .isEqualTo((byte) 2);
        assertThat(third.certificate()[VERSION_BYTE]).isEqualTo((byte) 3);
        assertThatThrownBy(() -> CertificateChecker.check(
                        drawn,
                        tickets.draw().shuffle(third.allocation()),
                        third.certificate(),
                        tickets.tieOrder(drawn)))
                .hasMessageContaining("its version is unknown");
    }

    @Test
    void aSearchThatCarriesOnFromTheSecondVersionStaysInIt() {
        Random random = new Random(3);
        for (int run = 0; run < 60; run++) {
            BruteForce estate = BruteForce.of(BruteForce.Kind.RATED_ALIKE, random);
            Verdict earlier = divide(DIVIDER, estate).verdict();

            Verdict later = DIVIDER.withThirdCertificate()
                    .divideWithTieRule(
                            estate.problem(), estate.tickets("secret"), Duration.ofMinutes(1), earlier, progress -> {})
                    .verdict();

            assertThat(later.certificate()[VERSION_BYTE]).isEqualTo((byte) 2);
            assertThat(later.allocation().owners()).isEqualTo(estate.drawn("secret"));
        }
    }

    @Test
    void overtimeGoesOnlyToASearchThatEarnsIt() {
        Random random = new Random(4);
        long[][] values = new long[6][];
        Arrays.setAll(values, heir -> random.longs(100, 1, 200).toArray());
        Problem problem = Problem.withEqualShares(values);

        for (boolean earned : List.of(true, false)) {
            Verdict verdict = DIVIDER.withOvertime(Duration.ofMinutes(1), best -> earned)
                    .divide(problem, new byte[1], Duration.ZERO, null, progress -> {});

            assertThat(verdict.proved()).isEqualTo(earned);
        }
    }

    private static DrawnVerdict divide(Divider divider, BruteForce estate) {
        return divider.divideWithTieRule(
                estate.problem(), estate.tickets("secret"), Duration.ofMinutes(1), null, progress -> {});
    }
}
