package org.evenhand.proof.tree;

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
            if (bound.orbits.first[slot] == slot) {
                considerItem(bound.subproblem.freeItems[slot], slot, bound);
            }
        }
        for (int candidate = 0; candidate < subproblem.heirs(); candidate++) {
            considerTargets(candidate, bound);
        }
    }

    /** Fractional items with large multipliers come first, for the heir whose knapsack chose them most. */
    private void considerItem(int candidate, int slot, LagrangianBound bound) {
        if (Integer.bitCount(subproblem.domains.itemDomains()[candidate]) < 2) {
            return;
        }
        int domain = subproblem.domains.heirsOf(candidate);
        int size = bound.orbits.sizes[slot];
        double weightSum = 0;
        for (int bits = domain; bits != 0; bits &= bits - 1) {
            weightSum += bound.primal.itemWeights[Integer.numberOfTrailingZeros(bits)][slot];
        }
        // Under limits, an item that one heir alone chooses now and then is fractional too.
        double perItem = Math.max(weightSum / size, subproblem.rows.size() == 0 ? 1e-9 : bound.primal.allWeights());
        int likeliest = Integer.numberOfTrailingZeros(domain);
        double largestPart = -1;
        double fractionality = 0;
        for (int bits = domain; bits != 0; bits &= bits - 1) {
            int other = Integer.numberOfTrailingZeros(bits);
            double count = bound.primal.itemWeights[other][slot] / perItem;
            double part = size == 1 ? count : Math.abs(count - Math.rint(count)) / Math.max(1, Math.ceil(count));
            fractionality += Math.abs(count - Math.rint(count)) / Math.max(1, Math.ceil(count));
            if (part > largestPart) {
                largestPart = part;
                likeliest = other;
            }
        }
        double candidateScore =
                (bound.multipliers.cost(likeliest, slot) + 1) * (Math.min(fractionality / 2, 0.5) + 1e-3);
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
        if (item >= 0) {
            proofLog.branchOnItem(heir, item);
            Domains second = subproblem.without(heir, item);
            first.fix(item, heir);
            return second;
        }
        proofLog.branchOnTargets(heir, firstTargets);
        Domains second = first.copy();
        first.targetDomains()[heir] &= firstTargets;
        second.targetDomains()[heir] &= ~firstTargets;
        return second;
    }
}
