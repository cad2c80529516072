package org.evenhand.division;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Random;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.SmallEstates;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InjectedDividerTest {
    @Inject
    Divider divider;

    @Test
    void theServerAndTheCommandLineGiveTheSameVerdict() {
        Problem problem = SmallEstates.alike(new Random(3), 4, 30, 40);
        byte[] seed = {7};
        Duration ample = Duration.ofMinutes(5);
        Verdict verdict = divider.divide(problem, seed, ample, null, progress -> {});
        assertThat(verdict.proved()).isTrue();
        assertThat(verdict).isEqualTo(Divider.standalone().divide(problem, seed, ample, null, progress -> {}));
    }
}
