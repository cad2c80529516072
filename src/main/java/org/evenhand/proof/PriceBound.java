package org.evenhand.proof;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * The bound that knows items cannot be cut. Every heir buys their cheapest bundle; if that costs more than all prices
 * together, the options hold no solution. Prices rise where several heirs buy and fall where nobody does.
 */
final class PriceBound {
    /** Fine enough to tune, and two bytes in a certificate. */
    private static final double LEAST_MEAN_PRICE = 4096;

    private static final double FIRST_STEP = 0.5;
    private static final double LONGEST_STEP = 2;
    private static final double AFTER_GAIN = 1.1;
    /** Steps aim this part of a mean price beyond zero slack, or they would never quite get there. */
    private static final double OVERSHOOT = 0.005;

    final Remainder remainder;
    final Seating seating;
    final Demand demand;
    /** By slot. */
    final int[] prices;

    private final Tuning tuning;
    private final Workbench bench;
    private final Shopper[] shoppers;
    /** Rounding errors add up, so more items need finer prices. */
    private final double meanPrice;

    private long slack;
    private long firstSlack;
    private @Nullable Allocation solution;

    PriceBound(Remainder remainder, Tuning tuning, Workbench bench) {
        this.tuning = tuning;
        this.remainder = remainder;
        this.bench = bench;
        seating = new Seating(remainder);
        shoppers = new Shopper[remainder.heirs()];
        Arrays.setAll(shoppers, heir -> new Shopper(remainder, heir));
        demand = new Demand(remainder);
        prices = new int[remainder.open.length];
        meanPrice = Math.max(LEAST_MEAN_PRICE, 32.0 * prices.length);
    }

    /** Starts from the suggested prices instead of the options' own, if they leave less slack. By item; 0 for none. */
    void consider(double[] suggested) {
        double[] own = remainder.options.prices();
        double[] mixed = own.clone();
        for (int item : remainder.open) {
            mixed[item] = suggested[item] > 0 ? suggested[item] : own[item];
        }
        if (shopAt(bySlot(mixed)) < shopAt(bySlot(own))) {
            System.arraycopy(mixed, 0, own, 0, own.length);
        }
    }

    /** Deflected subgradient steps. Ends on prices that refute the options, on a solution, or on the best prices seen. */
    void tune(int rounds) {
        double[] current = bySlot(remainder.options.prices());
        // Prices go back to the options on the scale they came on, unless that was all but zero.
        double ownScale = Math.max(1e-3, Arrays.stream(current).sum()) / Math.max(1, meanPrice * prices.length);
        double[] best = current.clone();
        double[] direction = new double[prices.length];
        long leastSlack = Long.MAX_VALUE;
        double step = FIRST_STEP;
        for (int round = 0; round < rounds; round++) {
            shopAt(current);
            firstSlack = round == 0 ? slack : firstSlack;
            step = Math.min(LONGEST_STEP, step * (slack < leastSlack ? AFTER_GAIN : tuning.afterLoss()));
            if (slack < leastSlack) {
                leastSlack = slack;
                System.arraycopy(current, 0, best, 0, best.length);
            }
            double freshness = Math.max(tuning.freshness(), 1.0 / (round + 1));
            if (slack < 0 || solves()) {
                break;
            }
            double stride = step * (leastSlack + OVERSHOOT * meanPrice) / turn(direction, freshness);
            for (int slot = 0; slot < prices.length; slot++) {
                current[slot] = Math.max(0, current[slot] + stride * direction[slot]);
            }
        }
        for (int slot = 0; slot < prices.length; slot++) {
            remainder.options.prices()[remainder.open[slot]] = best[slot] * ownScale;
        }
        if (slack > leastSlack && solution == null) {
            shopAt(best);
        }
    }

    /** Turns the direction towards the latest excess demand, and returns its squared length. */
    private double turn(double[] direction, double freshness) {
        double length = 0;
        for (int slot = 0; slot < prices.length; slot++) {
            int excess = demand.buyers[slot] - 1;
            direction[slot] += freshness * ((prices[slot] == 0 ? Math.max(0, excess) : excess) - direction[slot]);
            length += direction[slot] * direction[slot];
        }
        return Math.max(length, 0.05);
    }

    private double[] bySlot(double[] byItem) {
        double[] bySlot = new double[prices.length];
        Arrays.setAll(bySlot, slot -> byItem[remainder.open[slot]]);
        return bySlot;
    }

    /** Scales the prices to a fixed sum first: the slack must not shrink merely because all prices do. */
    private long shopAt(double[] wanted) {
        double sum = 0;
        for (double price : wanted) {
            sum += price;
        }
        double scale = meanPrice * prices.length / sum;
        long allPrices = 0;
        for (int slot = 0; slot < prices.length; slot++) {
            wanted[slot] = sum > 1e-9 ? wanted[slot] * scale : meanPrice;
            prices[slot] = (int) (wanted[slot] + 0.5);
            allPrices += prices[slot];
        }
        for (int heir = 0; heir < shoppers.length; heir++) {
            shoppers[heir].shop(prices, bench.table(), seating.costs[heir]);
            bench.effort().spend(shoppers[heir].work());
        }
        slack = seating.slack(allPrices);
        bench.effort().spend(100 + seating.work() + 20L * prices.length);
        return slack;
    }

    private boolean solves() {
        if (!demand.count(shoppers, seating.tierOf, tuning.recency())) {
            // Coarse units round up, so the true totals may still fall short.
            Allocation candidate = remainder.complete(demand.lastBuyer);
            solution = remainder.question.isMetBy(candidate) ? candidate : null;
        }
        return solution != null;
    }

    @Nullable
    Allocation solution() {
        return solution;
    }

    long slack() {
        return slack;
    }

    /** Before tuning. */
    long firstSlack() {
        return firstSlack;
    }

    long checkerWork() {
        return Arrays.stream(shoppers).mapToLong(Shopper::checkerWork).sum() * (slack < 0 ? 1 : 5);
    }

    /** Records the prices; unless they refute the options, removes every choice that costs more than the slack. */
    void apply(Transcript transcript) {
        transcript.prices(prices, seating.rebates);
        if (slack < 0) {
            return;
        }
        seating.dropTiersBeyond(slack);
        int[][] with = new int[shoppers.length][];
        int[][] without = new int[shoppers.length][];
        long[] allWithout = new long[prices.length];
        for (int heir = 0; heir < shoppers.length; heir++) {
            int[] slots = remainder.slots[heir];
            with[heir] = new int[slots.length];
            without[heir] = new int[slots.length];
            shoppers[heir].findExtras(prices, bench.table(), seating, with[heir], without[heir]);
            bench.effort().spend(5 * shoppers[heir].work());
            for (int index = 0; index < slots.length; index++) {
                allWithout[slots[index]] += without[heir][index];
            }
        }
        for (int heir = 0; heir < shoppers.length; heir++) {
            int[] slots = remainder.slots[heir];
            for (int index = 0; index < slots.length; index++) {
                if (allWithout[slots[index]] - without[heir][index] + with[heir][index] > slack) {
                    remainder.options.forbid(heir, remainder.open[slots[index]]);
                }
            }
        }
    }
}
