package org.evenhand.proof.tree;

import java.util.Arrays;

/** Divides a node's domains in two, where the {@link PrimalAverage} is most fractional. */
final class Branching {
    /** A fractional target moves few points, but all of them count against the slack. */
    private static final double TARGET_WEIGHT = 4;

    private final Subproblem subproblem;
    private double score = -1;
    private int heir;
    private int item = -1;
    private int firstTargets;

    /** @param subproblem what is left after the bound has narrowed the domains */
    Branching(Subproblem subproblem, LagrangianBound bound) {
        this.subproblem = subproblem;
        for (int slot = 0; slot < bound.subproblem.freeItems.length; slot++) {
            considerItem(bound.subproblem.freeItems[slot], slot, bound);
        }
        for (int candidate = 0; candidate < subproblem.heirs(); candidate++) {
            considerTargets(candidate, bound);
        }
    }

    /** Fractional items with large multipliers come first, for the heir whose knapsack chose them most. */
    private void considerItem(int candidate, int slot, LagrangianBound bound) {
        int domain = subproblem.domains.itemDomains()[candidate];
        if (Integer.bitCount(domain) < 2) {
            return;
        }
        int likeliest = Integer.numberOfTrailingZeros(domain);
        double weightSum = 0;
        for (int bits = domain; bits != 0; bits &= bits - 1) {
            int other = Integer.numberOfTrailingZeros(bits);
            weightSum += bound.primal.itemWeights[other][slot];
            likeliest = bound.primal.itemWeights[other][slot] > bound.primal.itemWeights[likeliest][slot]
                    ? other
                    : likeliest;
        }
        double fractionality = 1 - bound.primal.itemWeights[likeliest][slot] / Math.max(weightSum, 1e-9);
        double candidateScore =
                (bound.multipliers[slot] + 1) * ((weightSum > 0 ? Math.min(fractionality, 0.5) : 0) + 1e-3);
        if (candidateScore > score) {
            score = candidateScore;
            heir = likeliest;
            item = candidate;
        }
    }

    /** Scores each cut between an heir's lower and higher targets by how much cost the iterations moved across it. */
    private void considerTargets(int candidate, LagrangianBound bound) {
        int domain = subproblem.domains.targetDomains()[candidate];
        double lowWeight = 0;
        double lowCost = 0;
        double allWeight = 0;
        double allCost = 0;
        for (int bits = domain; bits != 0; bits &= bits - 1) {
            int target = Integer.numberOfTrailingZeros(bits);
            allWeight += bound.primal.targetWeights[candidate][target];
            allCost +=
                    (double) bound.primal.targetWeights[candidate][target] * bound.assignment.costs[candidate][target];
        }
        for (int bits = domain; (bits & (bits - 1)) != 0 && allWeight > 0; bits &= bits - 1) {
            int target = Integer.numberOfTrailingZeros(bits);
            lowWeight += bound.primal.targetWeights[candidate][target];
            lowCost +=
                    (double) bound.primal.targetWeights[candidate][target] * bound.assignment.costs[candidate][target];
            double candidateScore = TARGET_WEIGHT * (lowWeight * allCost / allWeight - lowCost) / allWeight;
            if (candidateScore > score) {
                score = candidateScore;
                heir = candidate;
                item = -1;
                int lowTargets = (2 << target) - 1;
                firstTargets = domain & (2 * lowWeight > allWeight ? lowTargets : ~lowTargets);
            }
        }
    }

    /** Narrows the node's own domains to the likelier child, and returns the other child. */
    Domains apply(ProofLog proofLog) {
        Domains first = subproblem.domains;
        Domains second = first.copy();
        if (item < 0) {
            proofLog.branchOnTargets(heir, firstTargets);
            first.targetDomains()[heir] &= firstTargets;
            second.targetDomains()[heir] &= ~firstTargets;
        } else {
            proofLog.branchOnItem(heir, item);
            int symmetric = symmetricHeirs();
            for (int other : subproblem.freeItems) {
                second.itemDomains()[other] &= isSymmetricItem(other) ? ~symmetric : ~0;
            }
            first.itemDomains()[item] = 1 << heir;
        }
        return second;
    }

    /** Orbital branching: if the heir cannot get the item, then neither can anyone who could swap places with them. */
    private int symmetricHeirs() {
        int symmetric = 0;
        for (int other = 0; other < subproblem.heirs(); other++) {
            if (subproblem.query.problem.weight(other) == subproblem.query.problem.weight(heir)
                    && subproblem.domains.targetDomains()[other]
                            == subproblem.domains.targetDomains()[heir]
                    && subproblem.fixedTotals[other] == subproblem.fixedTotals[heir]
                    && Arrays.equals(subproblem.slots[other], subproblem.slots[heir])
                    && Arrays.equals(subproblem.values[other], subproblem.values[heir])) {
                symmetric |= 1 << other;
            }
        }
        return symmetric;
    }

    private boolean isSymmetricItem(int other) {
        int domain = subproblem.domains.itemDomains()[item];
        boolean same = subproblem.domains.itemDomains()[other] == domain;
        for (int bits = domain; same && bits != 0; bits &= bits - 1) {
            int candidate = Integer.numberOfTrailingZeros(bits);
            same = subproblem.query.problem.value(candidate, other) == subproblem.query.problem.value(candidate, item);
        }
        return same;
    }
}
