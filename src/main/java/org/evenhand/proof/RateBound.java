package org.evenhand.proof;

import java.util.Arrays;

/**
 * The linear relaxation. Each heir bids a rate for every useful point, and an item's price is its highest bid. If the
 * needs cost more at those rates than all prices together, they cannot be met. It needs no table, so it is exact for
 * values of any size. The best rates are the solution of a game with one row for each heir.
 */
final class RateBound {
    /** Bounds the sum of the prices, and leaves room in a long for the rebates. */
    private static final double PRICE_CEILING = 0x1p54;

    private static final int ROUNDS_PER_HEIR = 50;
    private static final double LOYALTY = 0.8;
    private static final double CLOSE_ENOUGH = 0.03;

    private final Remainder remainder;
    private final Effort effort;
    private final Seating seating;
    private final long[] rates;
    private final long[] prices;
    private final int[] winners;
    private final long[] available;
    private long slack;

    RateBound(Remainder remainder, Effort effort) {
        this.remainder = remainder;
        this.effort = effort;
        seating = new Seating(remainder);
        rates = new long[remainder.heirs()];
        prices = new long[remainder.open.length];
        winners = new int[prices.length];
        available = new long[rates.length];
        for (int heir = 0; heir < rates.length; heir++) {
            for (int index = 0; index < remainder.offers[heir].length; index++) {
                available[heir] += remainder.useful(heir, index);
            }
        }
    }

    /** Looks for rates that refute the options, and failing that for those that leave the least slack. */
    boolean refutes() {
        MatrixGame game = new MatrixGame(rates.length);
        double[] best = evenWeights();
        double[] payoffs = respondTo(best);
        double ceiling = MatrixGame.dot(best, payoffs);
        boolean loyal = true;
        for (int round = 0; slack >= 0 && round < ROUNDS_PER_HEIR * rates.length; round++) {
            game.add(payoffs, effort);
            double floor = game.value();
            if (!(ceiling - floor > 1e-10) || ceiling - floor < CLOSE_ENOUGH * floor) {
                break;
            }
            // The game's own weights jump about, so stay near the best so far for as long as that teaches it something.
            double[] proposed = game.rowWeights();
            double[] weights = proposed.clone();
            for (int heir = 0; loyal && heir < weights.length; heir++) {
                weights[heir] += LOYALTY * (best[heir] - proposed[heir]);
            }
            payoffs = respondTo(weights);
            loyal = MatrixGame.dot(proposed, payoffs) > floor + 1e-10;
            if (MatrixGame.dot(weights, payoffs) < ceiling) {
                ceiling = MatrixGame.dot(weights, payoffs);
                best = weights;
            }
        }
        if (slack >= 0) {
            respondTo(best);
        }
        return slack < 0;
    }

    /** Equal rates: exactly right for heirs who agree on the values, and a fair start on one budget. */
    private double[] evenWeights() {
        double sum = Math.max(1, Arrays.stream(remainder.mostNeeded).sum());
        return Arrays.stream(remainder.mostNeeded)
                .mapToDouble(need -> need / sum)
                .toArray();
    }

    /** Prices the items at the rates that the weights stand for; returns each heir's surplus as a part of their need. */
    private double[] respondTo(double[] weights) {
        double allBids = Double.MIN_NORMAL;
        for (int heir = 0; heir < rates.length; heir++) {
            allBids += weights[heir] / Math.max(1, remainder.mostNeeded[heir]) * available[heir];
        }
        Arrays.fill(prices, 0);
        Arrays.fill(winners, -1);
        for (int heir = 0; heir < rates.length; heir++) {
            long need = remainder.mostNeeded[heir];
            rates[heir] = need == 0 ? 0 : (long) (weights[heir] / need / allBids * PRICE_CEILING);
            bid(heir);
        }
        long allPrices = 0;
        double[] payoffs = new double[rates.length];
        for (int slot = 0; slot < prices.length; slot++) {
            allPrices += prices[slot];
            if (winners[slot] >= 0) {
                long value = remainder.question.problem.value(winners[slot], remainder.open[slot]);
                payoffs[winners[slot]] += Math.min(value, remainder.mostNeeded[winners[slot]]);
            }
        }
        slack = seating.slack(allPrices);
        for (int heir = 0; heir < rates.length; heir++) {
            long need = remainder.mostNeeded[heir];
            payoffs[heir] = need == 0 ? 1 : (payoffs[heir] - remainder.needs[heir][seating.tierOf[heir]]) / need;
        }
        effort.spend(500 + 2L * remainder.pairs + 5L * prices.length + seating.work());
        return payoffs;
    }

    private void bid(int heir) {
        int[] slots = remainder.slots[heir];
        for (int index = 0; index < slots.length; index++) {
            long bid = rates[heir] * remainder.useful(heir, index);
            if (bid > prices[slots[index]]) {
                prices[slots[index]] = bid;
                winners[slots[index]] = heir;
            }
        }
        for (int tier = 0; tier < remainder.question.tiers(); tier++) {
            seating.costs[heir][tier] = rates[heir] * remainder.needs[heir][tier];
        }
    }

    /** Records the rates; unless they refute the options, removes every choice that wastes more than the slack. */
    void apply(Transcript transcript) {
        transcript.rates(rates, seating.rebates);
        if (slack < 0) {
            return;
        }
        seating.dropTiersBeyond(slack);
        long[] secondBids = new long[prices.length];
        for (int heir = 0; heir < rates.length; heir++) {
            int[] slots = remainder.slots[heir];
            for (int index = 0; index < slots.length; index++) {
                int item = remainder.open[slots[index]];
                long bid = rates[heir] * remainder.useful(heir, index);
                if (heir != winners[slots[index]]) {
                    secondBids[slots[index]] = Math.max(secondBids[slots[index]], bid);
                }
                if (prices[slots[index]] - bid > slack) {
                    remainder.options.forbid(heir, item);
                }
            }
        }
        // Any price between the two highest bids gives the same linear bound. Halfway gives the tables most to work
        // with.
        for (int slot = 0; slot < prices.length; slot++) {
            remainder.options.prices()[remainder.open[slot]] = (prices[slot] + secondBids[slot]) / 2.0 / meanRate();
        }
    }

    /** What a point is worth in prices. */
    double meanRate() {
        return Math.max(1, Arrays.stream(rates).asDoubleStream().average().orElseThrow());
    }

    long rate(int heir) {
        return rates[heir];
    }

    long slack() {
        return slack;
    }
}
