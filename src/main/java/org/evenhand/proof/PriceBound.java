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
    private static final double MEAN_PRICE = Tune.d("mp", 4096);

    private static final double FRESHNESS = Tune.d("fr", 0.15);
    private static final double FIRST_STEP = Tune.d("st", 1);
    private static final double SHRINK = Tune.d("sh", 0.9);
    private static final double GROW = Tune.d("gr", 1.1);
    private static final double MARGIN = Tune.d("mg", 0.002);
    private static final double BACK = Tune.d("bk", 0);

    /** By heir and slot, the recent share of rounds in which they bought it. */
    final float[][] bought;
    /** By heir and tier, the recent share of rounds in which they sat there. */
    final float[][] seated;
    /** By slot. */
    final int[] prices;

    final Seating seating;

    private final Remainder remainder;
    private final Workbench bench;
    private final Shopper[] shoppers;
    private final int[] buyers;
    private final int[] winners;
    private long allPrices;
    private long slack;
    private float weight = 1;
    private float allWeight;
    private @Nullable Allocation solution;

    PriceBound(Remainder remainder, Workbench bench) {
        this.remainder = remainder;
        this.bench = bench;
        seating = new Seating(remainder);
        shoppers = new Shopper[remainder.heirs()];
        Arrays.setAll(shoppers, heir -> new Shopper(remainder, heir));
        prices = new int[remainder.open.length];
        buyers = new int[prices.length];
        winners = new int[prices.length];
        bought = new float[shoppers.length][prices.length];
        seated = new float[shoppers.length][remainder.question.tiers()];
    }

    /** Deflected subgradient steps. Ends on prices that refute the options, on a solution, or on the best prices seen. */
    void tune(int rounds) {
        double[] current = new double[prices.length];
        Arrays.setAll(current, slot -> remainder.options.prices()[remainder.open[slot]]);
        double[] best = current.clone();
        double[] direction = new double[prices.length];
        long leastSlack = Long.MAX_VALUE;
        double step = FIRST_STEP;
        for (int round = 0; round < rounds; round++) {
            setPrices(current);
            shop();
            if (slack < 0 || countBuyers()) {
                return;
            }
            if (slack < leastSlack) {
                leastSlack = slack;
                System.arraycopy(current, 0, best, 0, best.length);
                step = Math.min(2, step * GROW);
            } else {
                step *= rounds > 60 ? Math.sqrt(Math.sqrt(SHRINK)) : SHRINK;
            }
            double fresh = Math.max(rounds > 60 ? FRESHNESS / 2 : FRESHNESS, 1.0 / (round + 1));
            remember(fresh);
            double length = 1e-9;
            for (int slot = 0; slot < prices.length; slot++) {
                int excess = prices[slot] == 0 ? Math.max(0, buyers[slot] - 1) : buyers[slot] - 1;
                direction[slot] += fresh * (excess - direction[slot]);
                length += direction[slot] * direction[slot];
            }
            double stride = step * (leastSlack + MARGIN * MEAN_PRICE) / Math.max(length, 0.05);
            for (int slot = 0; slot < prices.length; slot++) {
                current[slot] =
                        Math.max(0, best[slot] + BACK * (current[slot] - best[slot]) + stride * direction[slot]);
            }
        }
        setPrices(best);
        shop();
        for (int slot = 0; slot < prices.length; slot++) {
            remainder.options.prices()[remainder.open[slot]] = best[slot];
        }
    }

    /** Only ratios matter, so the sum is held fixed: slack must not shrink merely because all prices do. */
    private void setPrices(double[] wanted) {
        double sum = 0;
        for (double price : wanted) {
            sum += price;
        }
        double scale = MEAN_PRICE * prices.length / sum;
        allPrices = 0;
        for (int slot = 0; slot < prices.length; slot++) {
            wanted[slot] = sum > 1e-9 ? wanted[slot] * scale : MEAN_PRICE;
            prices[slot] = (int) (wanted[slot] + 0.5);
            allPrices += prices[slot];
        }
    }

    private void shop() {
        for (int heir = 0; heir < shoppers.length; heir++) {
            shoppers[heir].shop(prices, bench.table(), seating.costs[heir]);
            bench.effort().spend(shoppers[heir].work());
        }
        slack = seating.slack(allPrices);
        bench.effort().spend(100 + seating.work() + 15L * prices.length);
    }

    /** Returns whether the bundles are a solution. */
    private boolean countBuyers() {
        Arrays.fill(buyers, 0);
        Arrays.fill(winners, Allocation.NOBODY);
        boolean overlap = false;
        for (int heir = 0; heir < shoppers.length; heir++) {
            int[] bundle = shoppers[heir].bundle(seating.tierOf[heir]);
            for (int at = 0; bundle[at] >= 0; at++) {
                overlap |= buyers[bundle[at]]++ > 0;
                winners[bundle[at]] = heir;
            }
        }
        if (!overlap) {
            // Coarse units round up, so the true totals may still fall short.
            Allocation candidate = remainder.complete(winners);
            solution = remainder.question.isMetBy(candidate) ? candidate : null;
        }
        return solution != null;
    }

    /** A running average, kept cheaply: new rounds weigh more and more, rather than old ones less. */
    private void remember(double fresh) {
        weight = allWeight == 0 ? 1 : (float) (allWeight * fresh / (1 - fresh));
        allWeight += weight;
        for (int heir = 0; heir < shoppers.length; heir++) {
            seated[heir][seating.tierOf[heir]] += weight;
            int[] bundle = shoppers[heir].bundle(seating.tierOf[heir]);
            for (int at = 0; bundle[at] >= 0; at++) {
                bought[heir][bundle[at]] += weight;
            }
        }
    }

    float allWeight() {
        return allWeight;
    }

    @Nullable
    Allocation solution() {
        return solution;
    }

    long slack() {
        return slack;
    }

    long checkerCells() {
        long cells = 0;
        for (Shopper shopper : shoppers) {
            cells += shopper.checkerCells();
        }
        return slack < 0 ? cells : 6 * cells;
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
            bench.effort().spend(4 * shoppers[heir].work());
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
