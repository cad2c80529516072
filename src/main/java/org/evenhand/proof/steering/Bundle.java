package org.evenhand.proof.steering;

import java.util.List;

/**
 * What the bundle method leaves for the next node or query to start from. Immutable.
 *
 * @param step the proximal step, for multipliers with a mean of one; 0 if there has been none yet
 */
public record Bundle(List<Cover> covers, double step) {
    public static final Bundle EMPTY = new Bundle(List.of(), 0);

    /** A set of items that met one of the heir's needs, and its weight for that tier in the fractional solution. */
    public record Cover(int heir, int[] items, int tier, double weight) {}
}
