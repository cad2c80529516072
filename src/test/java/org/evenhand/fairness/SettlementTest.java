package org.evenhand.fairness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.evenhand.fairness.Settlement.Payment;
import org.junit.jupiter.api.Test;

class SettlementTest {
    @Test
    void anOddCentIsNeitherLostNorMade() {
        Settlement settlement = Settlement.of(new long[] {0, 0, 100}, new long[] {1, 1, 1});
        assertThat(settlement.dueCents()).containsExactly(34L, 33L, 33L);
        assertThat(settlement.payments()).containsExactly(new Payment(2, 0, 34), new Payment(2, 1, 33));
    }

    @Test
    void heirsWhoseAmountsMatchPayEachOther() {
        assertThat(Settlement.of(new long[] {15, 14, 6, 7, 8}, new long[] {1, 1, 1, 1, 1})
                        .payments())
                .containsExactly(new Payment(1, 2, 4), new Payment(0, 3, 3), new Payment(0, 4, 2));
    }

    @Test
    void afterThePaymentsEveryoneHoldsTheirShareOfEvenAHugeEstate() {
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            int heirs = 1 + random.nextInt(20);
            long[] held = random.longs(heirs, 0, 100_000_000_000_000L).toArray();
            long[] weights = random.longs(heirs, 1, 1_000_001).toArray();
            double perWeight =
                    (double) Arrays.stream(held).sum() / Arrays.stream(weights).sum();
            Settlement settlement = Settlement.of(held, weights);
            assertThat(settlement.payments()).hasSizeLessThan(heirs).allMatch(payment -> payment.cents() > 0);
            for (Payment payment : settlement.payments()) {
                held[payment.from()] -= payment.cents();
                held[payment.to()] += payment.cents();
            }
            for (int heir = 0; heir < heirs; heir++) {
                assertThat(held[heir]).isEqualTo(settlement.dueCents().get(heir));
                assertThat(Math.abs(held[heir] - perWeight * weights[heir])).isLessThan(1.1);
            }
        }
    }
}
