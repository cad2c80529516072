package org.evenhand.proof.tree;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;

/**
 * The solutions of the Lagrangian relaxation: the latest, and a weighted (ergodic) average of the recent ones, which
 * serves as a fractional solution to branch on. Items are counted by their {@link Orbits}, at the first slot of each.
 */
final class PrimalAverage {
    /** How many of the class the knapsacks chose in the latest iteration. */
    final int[] timesChosen;

    /** By slot, the latest choices dealt out within each class, as far as it goes. */
    final int[] lastChosenBy;

    /** By row, its left-hand side in the latest iteration. */
    final long[] used;

    /** By heir and class, the weight of the iterations, once for each of its items that their knapsack chose. */
    final float[][] itemWeights;

    /** By heir and target, the weight of the iterations in which they were assigned to it. */
    final float[][] targetWeights;

    private final Subproblem subproblem;
    private final Orbits orbits;
    private final int[] nextToDeal;
    private float weight = 1;
    private float allWeights;

    PrimalAverage(Subproblem subproblem, Orbits orbits) {
        this.subproblem = subproblem;
        this.orbits = orbits;
        timesChosen = new int[subproblem.freeItems.length];
        lastChosenBy = new int[timesChosen.length];
        nextToDeal = new int[timesChosen.length];
        used = new long[subproblem.rows.size()];
        itemWeights = new float[subproblem.heirs()][timesChosen.length];
        targetWeights = new float[subproblem.heirs()][subproblem.query.targetCount()];
    }

    /** Adds an iteration, and returns whether it breaks one of the constraints that were relaxed. */
    boolean add(CoveringKnapsack[] knapsacks, int[] targetOf, float weightGrowth) {
        Arrays.fill(timesChosen, 0);
        Arrays.fill(lastChosenBy, Allocation.NOBODY);
        Arrays.fill(used, 0);
        System.arraycopy(orbits.first, 0, nextToDeal, 0, nextToDeal.length);
        // New iterations weigh more and more, which is cheaper than making all old ones weigh less.
        weight *= weightGrowth;
        allWeights += weight;
        boolean broken = false;
        for (int heir = 0; heir < knapsacks.length; heir++) {
            targetWeights[heir][targetOf[heir]] += weight;
            int[] cover = knapsacks[heir].cover(targetOf[heir]);
            for (int at = 0; cover[at] >= 0; at++) {
                int orbit = orbits.first[cover[at]];
                timesChosen[orbit]++;
                itemWeights[heir][orbit] += weight;
                subproblem.rows.addTo(used, heir, subproblem.freeItems[orbit]);
                if (nextToDeal[orbit] < 0) {
                    broken = true;
                } else {
                    lastChosenBy[nextToDeal[orbit]] = heir;
                    nextToDeal[orbit] = orbits.next[nextToDeal[orbit]];
                }
            }
        }
        for (int row = 0; row < used.length; row++) {
            broken |= used[row] > subproblem.rows.rooms[row];
        }
        return broken;
    }

    /** Of all iterations together. */
    float allWeights() {
        return allWeights;
    }
}
