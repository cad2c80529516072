package org.evenhand.proof.tree;

/** Which items a tree prefers to branch on. Any choice gives a valid proof, but one may be far shorter than another. */
public enum Emphasis {
    /** Those with large multipliers, which is best for most estates. */
    COSTLY_ITEMS,
    /**
     * Where many large items are rated alike, they can stand in for each other, and the small ones decide whether every
     * heir can meet their need.
     */
    ALL_ITEMS;

    /** As a part of the mean, so that an item without a multiplier does not outweigh all others. */
    private static final double LEAST_COST = 0.1;

    /**
     * The factor for the score of a branching, which grows with the square of its item's cost.
     *
     * @param cost as a multiple of the mean
     */
    double weight(double cost) {
        return this == COSTLY_ITEMS ? 1 : 1 / ((cost + LEAST_COST) * (cost + LEAST_COST));
    }

    public Emphasis other() {
        return this == COSTLY_ITEMS ? ALL_ITEMS : COSTLY_ITEMS;
    }
}
