package org.evenhand.proof.trade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.junit.jupiter.api.Test;

class TradeTest {
    private static final int ITEMS = 9;
    private static final int PARTNERS = 0b110;

    @Test
    void itLeavesThePartnersTheMostThatAnyChoiceOfItsMovesDoes() {
        Random random = new Random(3);
        Trade trade = new Trade();
        int made = 0;
        for (int run = 0; run < 300; run++) {
            long[][] values = new long[3][];
            Arrays.setAll(values, heir -> random.longs(ITEMS, 1, 60).toArray());
            Problem problem = Problem.withEqualShares(values);
            int[] takers = new int[ITEMS];
            Arrays.fill(takers, 0b111);
            Hands hands =
                    new Hands(problem, new Allocation(random.ints(ITEMS, 0, 3).toArray()), takers);
            Rates rates = new Rates(problem, new double[] {1, 1, 1}, new double[0]);
            Offers offers = new Offers(hands, rates, 0, PARTNERS, ITEMS, new SplittableRandom(run));
            long leastGain = random.nextInt(-80, 120);
            long own = hands.total(0);
            long others = hands.total(1) + hands.total(2);
            double best = bestOfAllChoices(offers, leastGain);

            boolean traded = trade.make(hands, 0, offers.moves, leastGain);

            assertThat(traded).as("run %d", run).isEqualTo(best > Double.NEGATIVE_INFINITY);
            assertThat(hands.total(0)).isGreaterThanOrEqualTo(traded ? own + leastGain : own);
            assertThat(hands.total(1) + hands.total(2)).isEqualTo(traded ? others + Math.round(best) : others);
            made += traded ? 1 : 0;
        }
        assertThat(made).isBetween(150, 299);
    }

    private static double bestOfAllChoices(Offers offers, long leastGain) {
        double best = Double.NEGATIVE_INFINITY;
        for (int chosen = 0; chosen < 1 << offers.moves.size(); chosen++) {
            long gain = 0;
            double partnersGain = 0;
            for (int at = 0; at < offers.moves.size(); at++) {
                gain += (long) (chosen >> at & 1) * offers.moves.get(at).gain();
                partnersGain += (chosen >> at & 1) * offers.moves.get(at).partnersGain();
            }
            best = gain >= leastGain ? Math.max(best, partnersGain) : best;
        }
        return best;
    }
}
