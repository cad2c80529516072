package org.evenhand.proof.tree;

import java.util.Arrays;
import java.util.List;
import org.evenhand.proof.steering.Column;

/**
 * The master problem of the proximal bundle method: the multipliers near a centre that would leave the least slack, were
 * the {@link Columns} the only covers. It is solved in its dual, by pairwise Frank–Wolfe steps on one heir's weights at a
 * time. A multiplier is then its centre plus a step times the excess demand for its resource. It only guides the search.
 */
final class ProximalMaster {
    /** A price moves in proportion to itself plus this part of the mean, since a piano's must move further than a spoon's. */
    private static final double FLOOR = 0.1;

    /** A tier's price moves like that of an item with this part of the mean. */
    private static final double TIER_SCALE = 0.1;

    // A rough solution is enough, since the next one starts from it.
    private static final int USUAL_PASSES = 6;
    private static final int MOST_PASSES = 60;
    private static final int SHIFTS = 2;
    private static final double ACCURACY = 0.2;

    private final Subproblem subproblem;
    private final Orbits orbits;
    private final Columns columns;
    private final double mean;
    private final int[] seats;

    /** By resource, how much there is. 0 for a slot that is not the first of its orbit. */
    private final double[] supplies;

    /** By resource, how far a unit of excess demand moves its price. */
    private final double[] elasticities;

    /** By resource, its price before that is cut off at 0. */
    private final double[] rawPrices;

    private final double[] prices;
    private final double[] tierPrices;
    private final double[] difference;
    private final int[] cheapestUpTo;
    private double[] costs = new double[0];
    private double tierElasticity;
    private double cheapestSum;
    private double gap;
    private long work;

    ProximalMaster(Subproblem subproblem, Orbits orbits, Columns columns, double mean) {
        this.subproblem = subproblem;
        this.orbits = orbits;
        this.columns = columns;
        this.mean = mean;
        seats = subproblem.query.capacities;
        int slots = subproblem.openItems.length;
        LimitRows rows = subproblem.rows;
        supplies = new double[slots + rows.size()];
        for (int at = 0; at < supplies.length; at++) {
            supplies[at] = at < slots
                    ? orbits.sizes[at]
                    : rows.hasCoefficients(at - slots) ? rows.rooms[at - slots] / rows.units[at - slots] : 0;
        }
        elasticities = new double[supplies.length];
        rawPrices = new double[supplies.length];
        prices = new double[supplies.length];
        difference = new double[supplies.length];
        tierPrices = new double[seats.length];
        cheapestUpTo = new int[seats.length];
    }

    /**
     * @param centre a vector of {@link Multipliers}
     * @param rebates those of the assignment at the centre
     * @param workWorthSpending more where the knapsacks are costly
     * @return the slack that the columns predict for the {@link #proposal}
     */
    double solve(double[] centre, long[] rebates, double centreSlack, double step, long workWorthSpending) {
        double constant = 0;
        Arrays.fill(difference, 0);
        tierElasticity = step * mean * TIER_SCALE;
        for (int tier = 0; tier < seats.length; tier++) {
            tierPrices[tier] = -rebates[tier] - tierElasticity * seats[tier];
        }
        for (int heir = 0; heir < subproblem.heirs(); heir++) {
            for (Column column : columns.of(heir)) {
                for (int bits = column.active; bits != 0; bits &= bits - 1) {
                    int tier = Integer.numberOfTrailingZeros(bits);
                    column.addTo(difference, column.weights[tier]);
                    tierPrices[tier] += tierElasticity * column.weights[tier];
                    work += 10 + 2L * column.resources.length;
                }
            }
        }
        for (int at = 0; at < supplies.length; at++) {
            boolean stays =
                    supplies[at] == 0 || (at >= orbits.first.length && columns.isPaidInFull(at - orbits.first.length));
            elasticities[at] = stays ? 0 : step * mean * (centre[at] / mean + FLOOR) / Math.max(1, supplies[at]);
            rawPrices[at] = supplies[at] == 0 ? 0 : centre[at] + elasticities[at] * (difference[at] - supplies[at]);
            constant += supplies[at] * centre[at];
            difference[at] = 0;
        }
        normalize(constant);
        double predicted = centreSlack;
        for (int pass = 0; pass < (work < workWorthSpending ? MOST_PASSES : USUAL_PASSES); pass++) {
            gap = 0;
            cheapestSum = 0;
            for (int heir = 0; heir < subproblem.heirs(); heir++) {
                gap += improve(heir);
            }
            normalize(constant);
            predicted = constant - cheapestSum;
            for (int tier = 0; tier < seats.length; tier++) {
                predicted += seats[tier] * tierPrices[tier];
            }
            if (gap <= ACCURACY * (centreSlack - predicted) || gap < 0.01) {
                break;
            }
        }
        return predicted;
    }

    /** One Newton step towards the constant term of the centre, since slack must not shrink merely because prices do. */
    private void normalize(double constant) {
        double sum = 0;
        double slope = 1e-9;
        for (int at = 0; at < supplies.length; at++) {
            if (rawPrices[at] > 0) {
                sum += supplies[at] * rawPrices[at];
                slope += supplies[at] * supplies[at] * elasticities[at];
            }
        }
        double shift = sum == 0 ? -1 : (sum - constant) / slope;
        for (int at = 0; at < supplies.length; at++) {
            rawPrices[at] -= shift * supplies[at] * elasticities[at];
            prices[at] = rawPrices[at] > 0 ? rawPrices[at] : 0;
        }
        work += 4L * supplies.length;
    }

    /** Moves weight from the heir's dearest choices to their cheapest. Returns how much their mix had cost beyond that. */
    private double improve(int heir) {
        List<Column> own = columns.of(heir);
        if (costs.length < own.size()) {
            costs = new double[2 * own.size()];
        }
        findCheapestTiers(heir);
        int cheapest = 0;
        double least = Double.POSITIVE_INFINITY;
        double average = 0;
        for (int at = 0; at < own.size(); at++) {
            Column column = own.get(at);
            costs[at] = column.cost(prices);
            for (int bits = column.active; bits != 0; bits &= bits - 1) {
                int tier = Integer.numberOfTrailingZeros(bits);
                average += column.weights[tier] * (costs[at] + tierPrices[tier]);
            }
            double cost = costs[at] + tierPrices[cheapestUpTo[column.weights.length - 1]];
            if (cost < least) {
                least = cost;
                cheapest = at;
            }
            work += 20 + 2L * column.resources.length;
        }
        cheapestSum += least;
        for (int shifts = 0; shifts < SHIFTS && shiftFromDearest(own, cheapest); shifts++) {
            cheapest = cheapest(own);
        }
        return average - least;
    }

    /** A cover that meets a tier meets the lower ones too. */
    private void findCheapestTiers(int heir) {
        int domain = subproblem.domains.tierDomains()[heir];
        int best = Integer.numberOfTrailingZeros(domain);
        for (int bits = domain; bits != 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            best = tierPrices[tier] < tierPrices[best] ? tier : best;
            cheapestUpTo[tier] = best;
        }
    }

    private int cheapest(List<Column> own) {
        int cheapest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < own.size(); at++) {
            double cost = costs[at] + tierPrices[cheapestUpTo[own.get(at).weights.length - 1]];
            if (cost < least) {
                least = cost;
                cheapest = at;
            }
        }
        return cheapest;
    }

    /** Chooses by the costs as last worked out, which earlier shifts may have outdated. Returns whether it found one. */
    private boolean shiftFromDearest(List<Column> own, int cheapest) {
        Column to = own.get(cheapest);
        int toTier = cheapestUpTo[to.weights.length - 1];
        int dearest = -1;
        int fromTier = 0;
        double most = costs[cheapest] + tierPrices[toTier] + 1e-3;
        for (int at = 0; at < own.size(); at++) {
            for (int bits = own.get(at).active; bits != 0; bits &= bits - 1) {
                int tier = Integer.numberOfTrailingZeros(bits);
                if (costs[at] + tierPrices[tier] > most) {
                    most = costs[at] + tierPrices[tier];
                    dearest = at;
                    fromTier = tier;
                }
            }
        }
        work += 8L * own.size();
        if (dearest < 0) {
            return false;
        }
        Column from = own.get(dearest);
        double saving = from.cost(prices) + tierPrices[fromTier] - to.cost(prices) - tierPrices[toTier];
        if (saving > 0) {
            shift(from, fromTier, to, toTier, saving);
        }
        costs[dearest] = from.cost(prices);
        costs[cheapest] = to.cost(prices);
        return true;
    }

    private void shift(Column from, int fromTier, Column to, int toTier, double saving) {
        to.addTo(difference, 1);
        from.addTo(difference, -1);
        double curvature = 1e-12 + (fromTier == toTier ? 0 : 2 * tierElasticity);
        for (int at = 0; at < to.resources.length; at++) {
            curvature += elasticities[to.resources[at]] * difference[to.resources[at]] * to.amounts[at];
        }
        for (int at = 0; at < from.resources.length; at++) {
            curvature -= elasticities[from.resources[at]] * difference[from.resources[at]] * from.amounts[at];
        }
        double weight = Math.min(from.weights[fromTier], saving / Math.max(1e-12, curvature));
        from.addWeight(fromTier, -weight);
        to.addWeight(toTier, weight);
        tierPrices[fromTier] -= weight * tierElasticity;
        tierPrices[toTier] += weight * tierElasticity;
        reprice(from, weight);
        reprice(to, weight);
        work += 60 + 9L * (from.resources.length + to.resources.length);
    }

    private void reprice(Column column, double weight) {
        for (int at : column.resources) {
            rawPrices[at] += weight * elasticities[at] * difference[at];
            prices[at] = rawPrices[at] > 0 ? rawPrices[at] : 0;
            difference[at] = 0;
        }
    }

    /** By how much the last solution may be short of the master's optimum. */
    double gap() {
        return gap;
    }

    /** A vector of {@link Multipliers}. */
    double[] proposal() {
        double[] vector = prices.clone();
        for (int slot = 0; slot < orbits.first.length; slot++) {
            vector[slot] = prices[orbits.first[slot]];
        }
        return vector;
    }

    /** The tier that the heir would choose at these costs and the master's prices for tiers. */
    int cheapestTier(int heir, long[] costs) {
        int bits = subproblem.domains.tierDomains()[heir];
        int best = Integer.numberOfTrailingZeros(bits);
        for (; bits != 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            best = costs[tier] + tierPrices[tier] < costs[best] + tierPrices[best] ? tier : best;
        }
        return best;
    }

    /** Since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }
}
