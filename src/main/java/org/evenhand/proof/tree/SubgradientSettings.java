package org.evenhand.proof.tree;

/**
 * The parameters of the subgradient method.
 *
 * @param firstIterations on the root's first knapsack tables, which are the widest and so best narrowed soon
 * @param subgradientWeight the weight of the latest subgradient in the direction of a step
 * @param stepDecay what an iteration that brings no gain multiplies the step by
 * @param weightGrowth how much more each iteration weighs in the {@link PrimalAverage} than the one before
 */
public record SubgradientSettings(
        int firstIterations,
        int rootIterations,
        int nodeIterations,
        double subgradientWeight,
        double stepDecay,
        float weightGrowth) {
    /** The fastest for most queries. */
    public static final SubgradientSettings FAST = new SubgradientSettings(8, 20, 15, 0.4, 0.85, 1.4f);

    /** Gets further where many ties stall the fast one, or where the shortage is among only a few of the heirs. */
    public static final SubgradientSettings THOROUGH = new SubgradientSettings(50, 250, 40, 0.12, 0.96, 1.1f);
}
