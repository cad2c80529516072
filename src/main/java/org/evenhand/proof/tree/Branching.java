package org.evenhand.proof.tree;

import java.util.Arrays;
import java.util.List;
import org.evenhand.proof.steering.PseudoCosts;

/** Divides a node in two where its solution is fractional, and both children promise to lose most slack. */
final class Branching {
    /** A fractional tier moves few points, but all of them count against the slack. */
    private static final double TIER_WEIGHT = 4;

    /** As a part of the mean: an item without a multiplier can be in the way too. */
    private static final double LEAST_COST = 0.02;

    /** As a multiple of the mean, for an item that takes all of an overspending heir's money. */
    private static final double SQUEEZE_WEIGHT = 40;

    private static final double LEAST_DISTANCE = 1e-3;

    /** As a part of the estimate, so that a child that gains nothing leaves the other one to decide. */
    private static final double LEAST_GAIN = 1e-5;

    private final Subproblem subproblem;
    private final LagrangianBound bound;
    private final PseudoCosts pseudoCosts;
    private final Emphasis emphasis;
    private final double slack;
    private final double[] overspending;
    private double score = -1;
    private int heir;
    private int item = -1;
    private int firstTiers;
    private PseudoCosts.Forecast first = new PseudoCosts.Forecast(0, 0, 0);
    private PseudoCosts.Forecast second = first;

    /** @param subproblem what is left after the bound has narrowed the domains */
    Branching(Subproblem subproblem, LagrangianBound bound, PseudoCosts pseudoCosts, Emphasis emphasis) {
        this.emphasis = emphasis;
        this.subproblem = subproblem;
        this.bound = bound;
        this.pseudoCosts = pseudoCosts;
        slack = bound.inPoints(bound.slack() + 1);
        overspending = new double[subproblem.heirs()];
        Arrays.setAll(overspending, bound.columns::overspending);
        double[][] shares = bound.columns.shares();
        for (int slot = 0; slot < bound.subproblem.openItems.length; slot++) {
            int candidate = bound.subproblem.openItems[slot];
            if (bound.orbits.first[slot] == slot
                    && Integer.bitCount(subproblem.domains.itemDomains()[candidate]) > 1) {
                considerItem(candidate, slot, shares);
            }
        }
        for (int candidate = 0; candidate < subproblem.heirs(); candidate++) {
            considerTiers(candidate);
        }
    }

    /** For the heir who has most of it, and for any who overspends. Of several twins, an heir's last one is the fractional one. */
    private void considerItem(int candidate, int slot, double[][] shares) {
        int domain = subproblem.domains.heirsOf(candidate);
        int likeliest = Integer.numberOfTrailingZeros(domain);
        double largestPart = -1;
        for (int bits = domain; bits != 0; bits &= bits - 1) {
            int other = Integer.numberOfTrailingZeros(bits);
            double count = shares[other][slot];
            double part = bound.orbits.sizes[slot] == 1
                    ? count
                    : Math.abs(count - Math.rint(count)) / Math.max(1, Math.ceil(count));
            if (part > largestPart) {
                largestPart = part;
                likeliest = other;
            }
        }
        considerPair(likeliest, candidate, slot, shares[likeliest][slot]);
        for (int bits = domain & ~(1 << likeliest); bits != 0; bits &= bits - 1) {
            int other = Integer.numberOfTrailingZeros(bits);
            if (overspending[other] > 0 && shares[other][slot] > 0) {
                considerPair(other, candidate, slot, shares[other][slot]);
            }
        }
    }

    private void considerPair(int taker, int candidate, int slot, double count) {
        double twins = Math.max(1, Math.ceil(count - LEAST_DISTANCE));
        double down = Math.max(LEAST_DISTANCE, count - twins + 1);
        double up = Math.max(LEAST_DISTANCE, twins - count);
        // The square root keeps a costly item that is nearly whole from being chosen before a cheap one
        // that is split in half.
        double cost = bound.inPoints(bound.multipliers.cost(taker, slot)
                        + (LEAST_COST + squeeze(taker, candidate)) * bound.multipliers.mean)
                * Math.sqrt(4 * up * down)
                / twins;
        double weight = emphasis.weight(bound.multipliers.cost(taker, slot) / bound.multipliers.mean);
        if (isBest(
                weight,
                PseudoCosts.ofItem(candidate, true),
                cost * up,
                PseudoCosts.ofItem(candidate, false),
                cost * down)) {
            heir = taker;
            item = candidate;
        }
    }

    /** An heir's money can be the obstacle though its multiplier is zero, since the bound keeps it only on average. */
    private double squeeze(int taker, int candidate) {
        if (overspending[taker] == 0) {
            return 0;
        }
        LimitRows rows = bound.subproblem.rows;
        long amount = subproblem.query.problem.limits().amount(taker, candidate);
        return SQUEEZE_WEIGHT * overspending[taker] * amount / rows.rooms[rows.moneyRow(taker)];
    }

    /** Estimates each cut between an heir's lower and higher tiers by how much cost the solution moves across it. */
    private void considerTiers(int candidate) {
        int domain = subproblem.domains.tierDomains()[candidate];
        double[] weights = bound.columns.tierShares(candidate);
        long[] costs = bound.assignment.costs[candidate];
        double lowWeight = 0;
        double lowCost = 0;
        double allWeight = 1e-9;
        double allCost = 0;
        for (int bits = domain; bits != 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            allWeight += weights[tier];
            allCost += weights[tier] * costs[tier];
        }
        for (int bits = domain; (bits & (bits - 1)) != 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            lowWeight += weights[tier];
            lowCost += weights[tier] * costs[tier];
            double estimate = TIER_WEIGHT * bound.inPoints(Math.max(0, lowWeight * allCost / allWeight - lowCost));
            boolean lowFirst = 2 * lowWeight > allWeight;
            if (isBest(
                    1,
                    PseudoCosts.ofTiers(candidate, lowFirst),
                    estimate,
                    PseudoCosts.ofTiers(candidate, !lowFirst),
                    estimate)) {
                heir = candidate;
                item = -1;
                int lowTiers = (2 << tier) - 1;
                firstTiers = domain & (lowFirst ? lowTiers : ~lowTiers);
            }
        }
    }

    private boolean isBest(
            double weight, int firstVariable, double firstEstimate, int secondVariable, double secondEstimate) {
        double candidateScore = weight * worth(firstVariable, firstEstimate) * worth(secondVariable, secondEstimate);
        if (candidateScore <= score) {
            return false;
        }
        score = candidateScore;
        first = new PseudoCosts.Forecast(firstVariable, firstEstimate, slack);
        second = new PseudoCosts.Forecast(secondVariable, secondEstimate, slack);
        return true;
    }

    private double worth(int variable, double estimate) {
        return pseudoCosts.expectedGain(variable, estimate) + LEAST_GAIN * estimate;
    }

    /** Returns the two children, the likelier one first. That one takes over the node's own domains. */
    List<Node> apply(ProofLog proofLog, Node node) {
        Neighbourhood parent = new Neighbourhood(subproblem.query, subproblem.domains, node.parent());
        double part = node.part();
        Domains likelier = subproblem.domains;
        Domains other;
        if (item >= 0) {
            proofLog.branchOnItem(heir, item);
            other = subproblem.without(heir, item);
            likelier.fix(item, heir);
        } else {
            proofLog.branchOnTiers(heir, firstTiers);
            other = likelier.copy();
            likelier.tierDomains()[heir] &= firstTiers;
            other.tierDomains()[heir] &= ~firstTiers;
        }
        return List.of(new Node(likelier, part / 2, first, parent), new Node(other, part / 2, second, parent));
    }
}
