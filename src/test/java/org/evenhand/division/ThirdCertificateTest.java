package org.evenhand.division;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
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

    private static DrawnVerdict divide(Divider divider, BruteForce estate) {
        return divider.divideWithTieRule(
                estate.problem(), estate.tickets("secret"), Duration.ofMinutes(1), null, progress -> {});
    }
}
