package org.evenhand.proof.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.evenhand.fairness.Allocation;
import org.evenhand.proof.steering.PseudoCosts;
import org.jspecify.annotations.Nullable;

/** The fractional solution of the {@link LpBound}: a mix of the assignments that its pricing has made. */
final class LpMix {
    private static final double LEAST_DISTANCE = 1e-4;

    private final Subproblem subproblem;
    private final List<int[]> owners = new ArrayList<>();
    private final List<int[]> tiers = new ArrayList<>();
    private double[] weights = new double[0];

    LpMix(Subproblem subproblem) {
        this.subproblem = subproblem;
    }

    /** @param bySlot an heir, or {@link Allocation#NOBODY} */
    void add(int[] bySlot, int[] tierByHeir) {
        owners.add(bySlot.clone());
        tiers.add(tierByHeir.clone());
    }

    /** @param parts by assignment, in the order in which they were added */
    void weigh(double[] parts) {
        weights = parts;
    }

    /** One of the assignments, if it happens to be a solution. */
    @Nullable
    Allocation solution() {
        for (int at = 0; at < owners.size(); at++) {
            Allocation solution = weights[at] > 0 ? subproblem.solutionFrom(owners.get(at)) : null;
            if (solution != null) {
                return solution;
            }
        }
        return null;
    }

    /**
     * The split from which the pseudo-costs expect most.
     *
     * @param narrowed what the bound has left of the subproblem, with an open item
     * @param slack in points
     */
    Branching.Candidate bestSplit(Subproblem narrowed, PseudoCosts pseudoCosts, double slack) {
        List<Branching.Candidate> candidates = new ArrayList<>();
        Scorer scorer = (split, part, first, second) -> {
            double distance = Math.max(LEAST_DISTANCE, Math.min(1 - LEAST_DISTANCE, part));
            List<PseudoCosts.Forecast> forecasts = List.of(
                    new PseudoCosts.Forecast(first, 1 - distance, slack),
                    new PseudoCosts.Forecast(second, distance, slack));
            double score = pseudoCosts.expectedGain(forecasts.get(0)) * pseudoCosts.expectedGain(forecasts.get(1));
            candidates.add(new Branching.Candidate(split, score, forecasts));
        };
        for (int item : narrowed.openItems) {
            int slot = Arrays.binarySearch(subproblem.openItems, item);
            int heir = likeliestHeir(narrowed.domains.heirsOf(item), slot);
            scorer.add(
                    Split.onItem(narrowed, heir, item),
                    partWith(owners, slot, 1 << heir),
                    PseudoCosts.ofItem(heir, item, true),
                    PseudoCosts.ofItem(heir, item, false));
        }
        for (int heir = 0; heir < narrowed.heirs(); heir++) {
            int domain = narrowed.domains.tierDomains()[heir];
            for (int bits = domain; (bits & (bits - 1)) != 0; bits &= bits - 1) {
                int lowTiers = domain & (2 * Integer.lowestOneBit(bits) - 1);
                scorer.add(
                        Split.onTiers(narrowed, heir, lowTiers),
                        partWith(tiers, heir, lowTiers),
                        PseudoCosts.ofTiers(heir, true),
                        PseudoCosts.ofTiers(heir, false));
            }
        }
        return Collections.max(candidates, Comparator.comparingDouble(Branching.Candidate::score));
    }

    private interface Scorer {
        /** @param part of the mix that is in the first child */
        void add(Split split, double part, PseudoCosts.Variable first, PseudoCosts.Variable second);
    }

    private int likeliestHeir(int heirs, int slot) {
        int likeliest = Integer.numberOfTrailingZeros(heirs);
        for (int bits = heirs & (heirs - 1); bits != 0; bits &= bits - 1) {
            if (partWith(owners, slot, Integer.lowestOneBit(bits)) > partWith(owners, slot, 1 << likeliest)) {
                likeliest = Integer.numberOfTrailingZeros(bits);
            }
        }
        return likeliest;
    }

    /** The weight of the assignments whose entry at this place is one of these, which are given as bits. */
    private double partWith(List<int[]> assignments, int place, int wanted) {
        double part = 0;
        for (int at = 0; at < assignments.size(); at++) {
            int entry = weights[at] > 0 ? assignments.get(at)[place] : -1;
            part += entry >= 0 && (wanted >> entry & 1) != 0 ? weights[at] : 0;
        }
        return part;
    }
}
