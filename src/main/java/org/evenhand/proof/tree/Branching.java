package org.evenhand.proof.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.evenhand.proof.core.Quota;
import org.evenhand.proof.steering.PseudoCosts;

/** Divides a node in two where its solution is fractional, and both children promise to lose most slack. */
final class Branching {
    /** A fractional tier moves few points, but all of them count against the slack. */
    private static final double TIER_WEIGHT = 4;

    /** As a part of the mean: an item without a multiplier can be in the way too. */
    private static final double LEAST_COST = 0.02;

    /** As a multiple of the mean, for an item that takes all of an overspending heir's money. */
    private static final double SQUEEZE_WEIGHT = 40;

    /** On the way to one node. The certificate's format fixes it. */
    private static final int MOST_COUNT_SPLITS = 1_000;

    private static final double LEAST_DISTANCE = 1e-3;

    /** As a part of the estimate, so that a child that gains nothing leaves the other one to decide. */
    private static final double LEAST_GAIN = 1e-5;

    private final Subproblem subproblem;
    private final LagrangianBound bound;
    private final PseudoCosts pseudoCosts;
    private final double slack;
    private final double[] overspending;
    private final List<Candidate> candidates = new ArrayList<>();

    /**
     * @param score the product of the slack that the children are expected to lose, weighted
     * @param forecasts by child
     */
    record Candidate(Split split, double score, List<PseudoCosts.Forecast> forecasts) {}

    /** @param subproblem what is left after the bound has narrowed the domains */
    Branching(Subproblem subproblem, LagrangianBound bound, WorkerContext worker) {
        this.subproblem = subproblem;
        this.bound = bound;
        pseudoCosts = worker.pseudoCosts();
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
            if (worker.hasThirdSteps()
                    && !subproblem.query.problem.isCappedByValue(candidate)
                    && subproblem.domains.countSplits() < MOST_COUNT_SPLITS) {
                CountSplits.of(bound, candidate).forEach(this::considerCount);
            }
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
        add(
                1,
                forecast(PseudoCosts.ofItem(candidate, true), cost * up),
                forecast(PseudoCosts.ofItem(candidate, false), cost * down),
                Split.onItem(subproblem, taker, candidate));
    }

    private void considerCount(CountSplits.Split candidate) {
        int heir = candidate.heir();
        long value = candidate.value();
        boolean fewerFirst = candidate.fewer() > 0.5;
        double likelier = Math.max(candidate.fewer(), 1 - candidate.fewer());
        double cost = bound.inPoints(candidate.cost() + LEAST_COST * bound.multipliers.mean)
                * Math.sqrt(4 * likelier * (1 - likelier));
        // The covers count the items that were open before the bound fixed some.
        int upTo = candidate.upTo() + bound.subproblem.countHeld(heir, value);
        Quota range = CountSplits.range(subproblem, heir, value);
        if (upTo < range.least() || upTo >= range.most()) {
            return;
        }
        add(
                1,
                forecast(PseudoCosts.ofCount(heir, value, fewerFirst), cost * (1 - likelier)),
                forecast(PseudoCosts.ofCount(heir, value, !fewerFirst), cost * likelier),
                Split.onCount(subproblem, range, upTo, fewerFirst));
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
            int lowTiers = (2 << tier) - 1;
            int firstTiers = domain & (lowFirst ? lowTiers : ~lowTiers);
            add(
                    1,
                    forecast(PseudoCosts.ofTiers(candidate, lowFirst), estimate),
                    forecast(PseudoCosts.ofTiers(candidate, !lowFirst), estimate),
                    Split.onTiers(subproblem, candidate, firstTiers));
        }
    }

    private PseudoCosts.Forecast forecast(int variable, double estimate) {
        return new PseudoCosts.Forecast(variable, estimate, slack);
    }

    private void add(double weight, PseudoCosts.Forecast first, PseudoCosts.Forecast second, Split split) {
        candidates.add(new Candidate(split, weight * worth(first) * worth(second), List.of(first, second)));
    }

    private double worth(PseudoCosts.Forecast forecast) {
        return pseudoCosts.expectedGain(forecast.variable(), forecast.estimate()) + LEAST_GAIN * forecast.estimate();
    }

    /** The most promising first. */
    List<Candidate> candidates() {
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.score()));
        return candidates;
    }
}
