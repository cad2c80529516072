package org.evenhand.proof;

import java.util.Arrays;
import org.evenhand.fairness.Problem;

/**
 * What is still possible at a node of the search.
 *
 * @param takers by item, a bit for each heir who may get it, or {@link #UNWANTED}
 * @param tiers by heir, a bit for each tier they may take
 * @param prices by item, the best known, roughly in points: where tuning starts
 */
record Options(int[] takers, int[] tiers, double[] prices) {
    static final int UNWANTED = 1 << 30;

    static Options all(Question question) {
        Problem problem = question.problem;
        int[] takers = new int[problem.items()];
        for (int item = 0; item < takers.length; item++) {
            for (int heir = 0; heir < problem.heirs(); heir++) {
                takers[item] |= problem.value(heir, item) > 0 ? 1 << heir : 0;
            }
            takers[item] = takers[item] == 0 ? UNWANTED : takers[item];
        }
        int[] tiers = new int[problem.heirs()];
        Arrays.fill(tiers, (1 << question.tiers()) - 1);
        return new Options(takers, tiers, new double[takers.length]);
    }

    Options copy() {
        return new Options(takers.clone(), tiers.clone(), prices.clone());
    }

    boolean mayTake(int heir, int tier) {
        return (tiers[heir] >> tier & 1) != 0;
    }

    boolean mayGet(int heir, int item) {
        return (takers[item] >> heir & 1) != 0;
    }

    void forbid(int heir, int item) {
        takers[item] &= ~(1 << heir);
    }
}
