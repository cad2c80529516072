package org.evenhand.proof.trade;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Problem;

/** Makes one heir's points comparable with another's, by the duals of the LP bound. */
public final class Rates {
    /** The LP gives no weight to an heir with plenty to spare, but what they have is still not to be wasted. */
    private static final double LEAST = 0.02;

    private final double[] byHeir;

    /** By heir and item. */
    private final double[][] bids;

    /**
     * @param heirDuals with a mean of one
     * @param limitDuals by limit, on the same scale
     */
    public Rates(Problem problem, double[] heirDuals, double[] limitDuals) {
        byHeir = Arrays.stream(heirDuals).map(dual -> Math.max(LEAST, dual)).toArray();
        bids = new double[problem.heirs()][problem.items()];
        for (int heir = 0; heir < bids.length; heir++) {
            int money = problem.limits().onMoney(heir);
            double toll = money == Limits.NONE ? 0 : limitDuals[money];
            for (int item = 0; item < problem.items(); item++) {
                bids[heir][item] = byHeir[heir] * problem.value(heir, item)
                        - toll * problem.limits().amount(heir, item);
            }
        }
    }

    double of(int heir) {
        return byHeir[heir];
    }

    /** What the item adds with this holder, who may be nobody, less what it takes of their money. */
    double bid(int holder, int item) {
        return holder == Allocation.NOBODY ? 0 : bids[holder][item];
    }
}
