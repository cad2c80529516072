package org.evenhand.proof;

import java.util.Arrays;

/** Divides a node's options in two, where the buyers disagree most. */
final class Split {
    private static final double TIER_WEIGHT = Tune.d("tw", 10);
    private static final double PW = Tune.d("pw", 1);

    private final Remainder remainder;
    private double score = -1;
    private int heir;
    private int item = -1;
    private int firstTiers;

    /** @param priced the remainder that the bound was tuned on, which the given one has since narrowed */
    Split(Remainder remainder, Remainder priced, PriceBound bound) {
        this.remainder = remainder;
        for (int slot = 0; slot < priced.open.length; slot++) {
            considerItem(priced.open[slot], slot, bound);
        }
        for (int candidate = 0; candidate < remainder.heirs(); candidate++) {
            considerTiers(candidate, bound);
        }
    }

    private void considerItem(int candidate, int slot, PriceBound bound) {
        int takers = remainder.options.takers()[candidate];
        if (Integer.bitCount(takers) < 2) {
            return;
        }
        int keenest = Integer.numberOfTrailingZeros(takers);
        double demand = 0;
        for (int bits = takers; bits != 0; bits &= bits - 1) {
            int taker = Integer.numberOfTrailingZeros(bits);
            demand += bound.bought[taker][slot];
            keenest = bound.bought[taker][slot] > bound.bought[keenest][slot] ? taker : keenest;
        }
        double doubt = 1 - bound.bought[keenest][slot] / Math.max(demand, 1e-9);
        double merit = (bound.prices[slot] + 1) * ((demand > 0 ? Math.min(doubt, 0.5) : 0) + 1e-3);
        if (merit > score) {
            score = merit;
            heir = keenest;
            item = candidate;
        }
    }

    private void considerTiers(int candidate, PriceBound bound) {
        int tiers = remainder.options.tiers()[candidate];
        double lowShare = 0;
        double lowCost = 0;
        double allShare = 0;
        double allCost = 0;
        for (int bits = tiers; bits != 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            allShare += bound.seated[candidate][tier];
            allCost += (double) bound.seated[candidate][tier] * bound.seating.costs[candidate][tier];
        }
        for (int bits = tiers; (bits & (bits - 1)) != 0 && allShare > 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            lowShare += bound.seated[candidate][tier];
            lowCost += (double) bound.seated[candidate][tier] * bound.seating.costs[candidate][tier];
            double merit = TIER_WEIGHT * (lowShare * allCost / allShare - lowCost) / allShare;
            if (merit > score) {
                score = merit;
                heir = candidate;
                item = -1;
                int lowTiers = (2 << tier) - 1;
                firstTiers = tiers & (2 * lowShare > allShare ? lowTiers : ~lowTiers);
            }
        }
    }

    /** Narrows the node's own options to the likelier half, and returns the other half. */
    Options apply(Transcript transcript) {
        Options first = remainder.options;
        Options second = first.copy();
        if (item < 0) {
            transcript.splitTiers(heir, firstTiers);
            first.tiers()[heir] &= firstTiers;
            second.tiers()[heir] &= ~firstTiers;
        } else {
            transcript.splitItem(heir, item);
            int twins = twinsOfHeir();
            for (int other : remainder.open) {
                second.takers()[other] &= isTwinOfItem(other) ? ~twins : ~0;
            }
            first.takers()[item] = 1 << heir;
        }
        return second;
    }

    /** If the heir cannot get the item, then neither can anyone who could swap places with them. */
    private int twinsOfHeir() {
        int twins = 0;
        for (int other = 0; other < remainder.heirs(); other++) {
            if (remainder.question.problem.weight(other) == remainder.question.problem.weight(heir)
                    && remainder.options.tiers()[other] == remainder.options.tiers()[heir]
                    && remainder.held[other] == remainder.held[heir]
                    && Arrays.equals(remainder.slots[other], remainder.slots[heir])
                    && Arrays.equals(remainder.offers[other], remainder.offers[heir])) {
                twins |= 1 << other;
            }
        }
        return twins;
    }

    private boolean isTwinOfItem(int other) {
        int takers = remainder.options.takers()[item];
        boolean same = remainder.options.takers()[other] == takers;
        for (int bits = takers; same && bits != 0; bits &= bits - 1) {
            int taker = Integer.numberOfTrailingZeros(bits);
            same = remainder.question.problem.value(taker, other) == remainder.question.problem.value(taker, item);
        }
        return same;
    }
}
