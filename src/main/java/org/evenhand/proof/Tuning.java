package org.evenhand.proof;

/**
 * How prices are tuned.
 *
 * @param firstRounds on the root's first tables, which are the widest and so best narrowed soon
 * @param freshness the weight of the latest round in the direction of a step
 * @param afterLoss what a round that brings no gain multiplies the step by
 * @param recency how much more each round weighs in the {@link Demand} than the one before
 */
record Tuning(int firstRounds, int rootRounds, int nodeRounds, double freshness, double afterLoss, float recency) {
    /** The fastest for most questions. */
    static final Tuning BRISK = new Tuning(8, 20, 15, 0.4, 0.85, 1.4f);

    /** Gets further where many ties stall the brisk one, or where the shortage is among only a few of the heirs. */
    static final Tuning PATIENT = new Tuning(50, 250, 40, 0.12, 0.96, 1.1f);
}
