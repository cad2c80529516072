package org.evenhand.proof;

import java.util.Arrays;

/** Divides a node's options in two, where the buyers disagree most. */
final class Split {
    /** A doubt about a tier moves few points, but all of them count against the slack. */
    private static final double TIER_WEIGHT = 4;

    private final Remainder remainder;
    private double score = -1;
    private int heir;
    private int item = -1;
    private int firstTiers;

    /** @param remainder what is left after the bound has narrowed the options */
    Split(Remainder remainder, PriceBound bound) {
        this.remainder = remainder;
        for (int slot = 0; slot < bound.remainder.open.length; slot++) {
            considerItem(bound.remainder.open[slot], slot, bound);
        }
        for (int candidate = 0; candidate < remainder.heirs(); candidate++) {
            considerTiers(candidate, bound);
        }
    }

    /** Dear items that the heirs keep fighting over come first, for the heir who bought them most. */
    private void considerItem(int candidate, int slot, PriceBound bound) {
        int takers = remainder.options.takers()[candidate];
        if (Integer.bitCount(takers) < 2) {
            return;
        }
        int keenest = Integer.numberOfTrailingZeros(takers);
        double demand = 0;
        for (int bits = takers; bits != 0; bits &= bits - 1) {
            int taker = Integer.numberOfTrailingZeros(bits);
            demand += bound.demand.bought[taker][slot];
            keenest = bound.demand.bought[taker][slot] > bound.demand.bought[keenest][slot] ? taker : keenest;
        }
        double doubt = 1 - bound.demand.bought[keenest][slot] / Math.max(demand, 1e-9);
        double merit = (bound.prices[slot] + 1) * ((demand > 0 ? Math.min(doubt, 0.5) : 0) + 1e-3);
        if (merit > score) {
            score = merit;
            heir = keenest;
            item = candidate;
        }
    }

    /** Scores each cut between an heir's lower and higher tiers by how much cost the pricing moved across it. */
    private void considerTiers(int candidate, PriceBound bound) {
        int tiers = remainder.options.tiers()[candidate];
        double lowShare = 0;
        double lowCost = 0;
        double allShare = 0;
        double allCost = 0;
        for (int bits = tiers; bits != 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            allShare += bound.demand.seated[candidate][tier];
            allCost += (double) bound.demand.seated[candidate][tier] * bound.seating.costs[candidate][tier];
        }
        for (int bits = tiers; (bits & (bits - 1)) != 0 && allShare > 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            lowShare += bound.demand.seated[candidate][tier];
            lowCost += (double) bound.demand.seated[candidate][tier] * bound.seating.costs[candidate][tier];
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
