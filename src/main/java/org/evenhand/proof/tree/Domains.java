package org.evenhand.proof.tree;

import java.util.Arrays;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;

/**
 * The domains of the variables at a node of the search, as bit sets.
 *
 * @param itemDomains by item, a bit for each heir who may get it, or {@link #UNWANTED}
 * @param targetDomains by heir, a bit for each target they may take
 * @param multipliers by item, the best known, roughly in points: where the subgradient method starts
 */
record Domains(int[] itemDomains, int[] targetDomains, double[] multipliers) {
    static final int UNWANTED = 1 << 30;

    static Domains initial(FeasibilityQuery query) {
        Problem problem = query.problem;
        int[] itemDomains = new int[problem.items()];
        for (int item = 0; item < itemDomains.length; item++) {
            for (int heir = 0; heir < problem.heirs(); heir++) {
                itemDomains[item] |= problem.value(heir, item) > 0 ? 1 << heir : 0;
            }
            itemDomains[item] = itemDomains[item] == 0 ? UNWANTED : itemDomains[item];
        }
        int[] targetDomains = new int[problem.heirs()];
        Arrays.fill(targetDomains, (1 << query.targetCount()) - 1);
        return new Domains(itemDomains, targetDomains, new double[itemDomains.length]);
    }

    Domains copy() {
        return new Domains(itemDomains.clone(), targetDomains.clone(), multipliers.clone());
    }

    boolean allowsTarget(int heir, int target) {
        return (targetDomains[heir] >> target & 1) != 0;
    }

    boolean allowsItem(int heir, int item) {
        return (itemDomains[item] >> heir & 1) != 0;
    }

    void forbidItem(int heir, int item) {
        itemDomains[item] &= ~(1 << heir);
    }
}
