package org.evenhand.proof.tree;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;

/**
 * The solutions of the Lagrangian relaxation: the latest, and a weighted (ergodic) average of the recent ones, which
 * serves as a fractional solution to branch on.
 */
final class PrimalAverage {
    /** By slot, how many knapsacks chose the item in the latest iteration. */
    final int[] timesChosen;

    final int[] lastChosenBy;
    /** By heir and slot, the weight of the iterations in which their knapsack chose it. */
    final float[][] itemWeights;
    /** By heir and target, the weight of the iterations in which they were assigned to it. */
    final float[][] targetWeights;

    private float weight = 1;

    PrimalAverage(Subproblem subproblem) {
        timesChosen = new int[subproblem.freeItems.length];
        lastChosenBy = new int[timesChosen.length];
        itemWeights = new float[subproblem.heirs()][timesChosen.length];
        targetWeights = new float[subproblem.heirs()][subproblem.query.targetCount()];
    }

    /** Adds an iteration, and returns whether several knapsacks chose the same item in it. */
    boolean add(CoveringKnapsack[] knapsacks, int[] targetOf, float weightGrowth) {
        Arrays.fill(timesChosen, 0);
        Arrays.fill(lastChosenBy, Allocation.NOBODY);
        // New iterations weigh more and more, which is cheaper than making all old ones weigh less.
        weight *= weightGrowth;
        boolean overlapping = false;
        for (int heir = 0; heir < knapsacks.length; heir++) {
            targetWeights[heir][targetOf[heir]] += weight;
            int[] cover = knapsacks[heir].cover(targetOf[heir]);
            for (int at = 0; cover[at] >= 0; at++) {
                overlapping |= timesChosen[cover[at]]++ > 0;
                lastChosenBy[cover[at]] = heir;
                itemWeights[heir][cover[at]] += weight;
            }
        }
        return overlapping;
    }
}
