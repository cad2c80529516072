package org.evenhand.proof;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;

/** Who bought what: in the latest round of pricing, and on average over the recent ones. */
final class Demand {
    /** By slot, in the latest round. */
    final int[] buyers;

    final int[] lastBuyer;
    /** By heir and slot, the weight of the rounds in which they bought it. */
    final float[][] bought;
    /** By heir and tier, the weight of the rounds in which they sat there. */
    final float[][] seated;

    private float weight = 1;

    Demand(Remainder remainder) {
        buyers = new int[remainder.open.length];
        lastBuyer = new int[buyers.length];
        bought = new float[remainder.heirs()][buyers.length];
        seated = new float[remainder.heirs()][remainder.question.tiers()];
    }

    /** Adds a round, and returns whether any item had several buyers in it. */
    boolean count(Shopper[] shoppers, int[] tierOf, float recency) {
        Arrays.fill(buyers, 0);
        Arrays.fill(lastBuyer, Allocation.NOBODY);
        // New rounds weigh more and more, which is cheaper than making all old ones weigh less.
        weight *= recency;
        boolean contested = false;
        for (int heir = 0; heir < shoppers.length; heir++) {
            seated[heir][tierOf[heir]] += weight;
            int[] bundle = shoppers[heir].bundle(tierOf[heir]);
            for (int at = 0; bundle[at] >= 0; at++) {
                contested |= buyers[bundle[at]]++ > 0;
                lastBuyer[bundle[at]] = heir;
                bought[heir][bundle[at]] += weight;
            }
        }
        return contested;
    }
}
