package org.evenhand.outcome.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.evenhand.estate.Amounts;
import org.evenhand.fairness.Coins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PricingTest {
    @ParameterizedTest
    @ValueSource(strings = {"JPY", "USD", "KWD"})
    void partsAddUpToTheWholeAndEachIsWithinACoinOfItsProportion(String currency) {
        long coin = Amounts.in(currency).smallestCoin();
        Random random = new Random(currency.hashCode());
        for (int round = 0; round < 2_000; round++) {
            long appraisal = random.nextLong(1 + Amounts.LARGEST / coin >> random.nextInt(30)) * coin;
            long[] copies = random.longs(2 + random.nextInt(20), 0, 1 + random.nextInt(90))
                    .toArray();
            copies[0]++;
            long all = Arrays.stream(copies).sum();

            long[] parts = new Pricing(coin, false).split(appraisal, copies);

            assertThat(Arrays.stream(parts).sum()).isEqualTo(appraisal);
            for (int at = 0; at < parts.length; at++) {
                assertThat(parts[at] % coin).isZero();
                assertThat(Math.abs(parts[at] * all - appraisal * copies[at])).isLessThan(coin * all);
            }
        }
    }

    @Test
    void fractionsOfAYenAreRoundedSoThatTheirSumIsRoundedOnce() {
        assertThat(Coins.whole(new long[] {10_50, 0, 20_50, 5_30}, 100)).containsExactly(11_00, 0, 20_00, 5_00);
    }
}
