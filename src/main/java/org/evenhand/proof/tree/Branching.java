package org.evenhand.proof.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.evenhand.proof.core.Quota;
import org.evenhand.proof.steering.PseudoCosts;
import org.evenhand.proof.steering.Substitutes;

/** Divides a node in two where its solution is fractional, and both children promise to lose most slack. */
final class Branching {
    /** A fractional tier moves few points, but all of them count against the slack. */
    private static final double TIER_WEIGHT = 4;

    private static final double COUNT_WEIGHT = 0.6;

    /** As a part of the mean: an item without a multiplier can be in the way too. */
    private static final double LEAST_COST = 0.02;

    /** As a multiple of the mean, for an item that takes all of an overspending heir's money. */
    private static final double SQUEEZE_WEIGHT = 40;

    /** On the way to one node. The certificate's format fixes it. */
    private static final int MOST_COUNT_SPLITS = 1_000;

    private static final double LEAST_DISTANCE = 1e-3;

    /** A share that is closer than this to a whole number may be so only because the master was solved roughly. */
    private static final double NEARLY_WHOLE = 0.02;

    /** A child's estimate grows with this power of its distance from the fractional solution. */
    private static final double POWER_OF_DISTANCE = 0.8;

    /** As a part of the estimate, so that a child that gains nothing leaves the other one to decide. */
    private static final double LEAST_GAIN = 1e-5;

    private final Subproblem subproblem;
    private final LagrangianBound bound;
    private final PseudoCosts pseudoCosts;
    private final double slack;
    private final double[] overspending;
    private final Substitutes[] substitutes;
    private final List<Candidate> candidates = new ArrayList<>();

    /**
     * @param score the product of the slack that the children are expected to lose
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
        substitutes = new Substitutes[subproblem.heirs()];
        Arrays.setAll(substitutes, heir -> bound.substitutes(heir, shares[heir]));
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

    /**
     * For each heir who has a fraction of it or overspends on it, since the best split is often on one who has little of it.
     * The heir who has most of it is always among them, so that there is some split.
     */
    private void considerItem(int candidate, int slot, double[][] shares) {
        int domain = subproblem.domains.heirsOf(candidate);
        int likeliest = Integer.numberOfTrailingZeros(domain);
        for (int bits = domain; bits != 0; bits &= bits - 1) {
            int other = Integer.numberOfTrailingZeros(bits);
            likeliest = shares[other][slot] > shares[likeliest][slot] ? other : likeliest;
        }
        for (int bits = domain; bits != 0; bits &= bits - 1) {
            int taker = Integer.numberOfTrailingZeros(bits);
            double count = shares[taker][slot];
            if (taker == likeliest
                    || (overspending[taker] > 0 && count > 0)
                    || Math.abs(count - Math.rint(count)) > NEARLY_WHOLE) {
                considerPair(taker, candidate, slot, count);
            }
        }
    }

    /** Of several twins, an heir's last one is the fractional one. */
    private void considerPair(int taker, int candidate, int slot, double count) {
        double twins = Math.max(1, Math.ceil(count - LEAST_DISTANCE));
        double down = Math.max(LEAST_DISTANCE, count - twins + 1);
        double up = Math.max(LEAST_DISTANCE, twins - count);
        double cost = bound.inPoints(bound.multipliers.cost(taker, slot)
                        + (LEAST_COST + squeeze(taker, candidate)) * bound.multipliers.mean)
                * substitutes[taker].rigidity(subproblem.query.problem.value(taker, candidate), count)
                * Math.min(1, StrictMath.pow(Math.min(up, down) / NEARLY_WHOLE, 2));
        add(
                forecast(PseudoCosts.ofItem(taker, candidate, true), cost * StrictMath.pow(up, POWER_OF_DISTANCE)),
                forecast(PseudoCosts.ofItem(taker, candidate, false), cost * StrictMath.pow(down, POWER_OF_DISTANCE)),
                Split.onItem(subproblem, taker, candidate));
    }

    private void considerCount(CountSplits.Split candidate) {
        int heir = candidate.heir();
        long value = candidate.value();
        // The covers count the items that were open before the bound fixed some.
        int upTo = candidate.upTo() + bound.subproblem.countHeld(heir, value);
        Quota range = CountSplits.range(subproblem, heir, value);
        if (upTo < range.least() || upTo >= range.most()) {
            return;
        }
        boolean fewerFirst = candidate.fewer() > 0.5;
        double likelier = Math.max(candidate.fewer(), 1 - candidate.fewer());
        double cost = COUNT_WEIGHT
                * bound.inPoints(candidate.cost() + LEAST_COST * bound.multipliers.mean)
                * substitutes[heir].rigidity(value, candidate.upTo() + 1 - candidate.fewer());
        add(
                forecast(
                        PseudoCosts.ofCount(heir, value, fewerFirst),
                        cost * StrictMath.pow(1 - likelier, POWER_OF_DISTANCE)),
                forecast(
                        PseudoCosts.ofCount(heir, value, !fewerFirst),
                        cost * StrictMath.pow(likelier, POWER_OF_DISTANCE)),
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
            double estimate = TIER_WEIGHT
                    * substitutes[candidate].rigidity()
                    * bound.inPoints(Math.max(0, lowWeight * allCost / allWeight - lowCost));
            boolean lowFirst = 2 * lowWeight > allWeight;
            int lowTiers = (2 << tier) - 1;
            int firstTiers = domain & (lowFirst ? lowTiers : ~lowTiers);
            add(
                    forecast(PseudoCosts.ofTiers(candidate, lowFirst), estimate),
                    forecast(PseudoCosts.ofTiers(candidate, !lowFirst), estimate),
                    Split.onTiers(subproblem, candidate, firstTiers));
        }
    }

    private PseudoCosts.Forecast forecast(PseudoCosts.Variable variable, double estimate) {
        return new PseudoCosts.Forecast(variable, estimate, slack);
    }

    private void add(PseudoCosts.Forecast first, PseudoCosts.Forecast second, Split split) {
        candidates.add(new Candidate(split, worth(first) * worth(second), List.of(first, second)));
    }

    private double worth(PseudoCosts.Forecast forecast) {
        return pseudoCosts.expectedGain(forecast) + LEAST_GAIN * forecast.estimate();
    }

    /** The most promising first. Each heir's best comes before anyone's second, since estimates compare heirs badly. */
    List<Candidate> best(int count) {
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.score()));
        int[] taken = new int[subproblem.heirs()];
        List<List<Candidate>> rounds = new ArrayList<>();
        for (Candidate candidate : candidates) {
            int round = taken[candidate.forecasts().get(0).variable().heir()]++;
            if (round == rounds.size()) {
                rounds.add(new ArrayList<>());
            }
            rounds.get(round).add(candidate);
        }
        return rounds.stream().flatMap(List::stream).limit(count).toList();
    }
}
