package org.evenhand.proof.steering;

import java.util.Arrays;

/** One heir's cover, as the {@code ProximalMaster} sees it: a sparse vector of what it takes of each resource. */
public final class Column {
    public final int[] items;
    public final int[] resources;
    public final double[] amounts;

    /** A bit for each tier whose need it meets. */
    public final int tiers;

    /** By tier, its part of the heir's mix. */
    public final double[] weights;

    /** A bit for each tier with a weight. */
    public int active;

    /** For how many solutions in a row it has had no weight. */
    public int idle;

    public Column(int[] items, int[] resources, double[] amounts, int tiers) {
        this.items = items;
        this.resources = resources;
        this.amounts = amounts;
        this.tiers = tiers;
        weights = new double[32 - Integer.numberOfLeadingZeros(tiers)];
    }

    public double cost(double[] prices) {
        double cost = 0;
        for (int at = 0; at < resources.length; at++) {
            cost += amounts[at] * prices[resources[at]];
        }
        return cost;
    }

    public void addTo(double[] byResource, double factor) {
        for (int at = 0; at < resources.length; at++) {
            byResource[resources[at]] += factor * amounts[at];
        }
    }

    public void addWeight(int tier, double change) {
        weights[tier] += change;
        active = weights[tier] > 0 ? active | 1 << tier : active & ~(1 << tier);
    }

    public double weight() {
        double sum = 0;
        for (int bits = active; bits != 0; bits &= bits - 1) {
            sum += weights[Integer.numberOfTrailingZeros(bits)];
        }
        return sum;
    }

    public boolean isLike(Column other) {
        return Arrays.equals(resources, other.resources) && Arrays.equals(amounts, other.amounts);
    }
}
