package org.evenhand.proof.tree;

import java.util.Arrays;

/** One heir's cover, as the {@link ProximalMaster} sees it: a sparse vector of what it takes of each resource. */
final class Column {
    final int[] items;
    final int[] resources;
    final double[] amounts;

    /** A bit for each target whose demand it meets. */
    final int targets;

    /** By target, its part of the heir's mix. */
    final double[] weights;

    /** A bit for each target with a weight. */
    int active;

    /** For how many solutions in a row it has had no weight. */
    int idle;

    Column(int[] items, int[] resources, double[] amounts, int targets) {
        this.items = items;
        this.resources = resources;
        this.amounts = amounts;
        this.targets = targets;
        weights = new double[32 - Integer.numberOfLeadingZeros(targets)];
    }

    double cost(double[] prices) {
        double cost = 0;
        for (int at = 0; at < resources.length; at++) {
            cost += amounts[at] * prices[resources[at]];
        }
        return cost;
    }

    void addTo(double[] byResource, double factor) {
        for (int at = 0; at < resources.length; at++) {
            byResource[resources[at]] += factor * amounts[at];
        }
    }

    void addWeight(int target, double change) {
        weights[target] += change;
        active = weights[target] > 0 ? active | 1 << target : active & ~(1 << target);
    }

    double weight() {
        double sum = 0;
        for (int bits = active; bits != 0; bits &= bits - 1) {
            sum += weights[Integer.numberOfTrailingZeros(bits)];
        }
        return sum;
    }

    boolean isLike(Column other) {
        return Arrays.equals(resources, other.resources) && Arrays.equals(amounts, other.amounts);
    }
}
