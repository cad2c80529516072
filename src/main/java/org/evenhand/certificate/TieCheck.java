package org.evenhand.certificate;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.TieOrder;

/**
 * Checks that an allocation is the one that the tie rule gives. One case holds every equally fair allocation that agrees
 * on the items settled so far, and each heir who comes before an item's owner must be ruled out of it.
 */
final class TieCheck {
    private static final int PASS_OVER = 5;
    private static final int SETTLE = 6;

    private final Problem problem;
    private final Numbers numbers;
    private final Refutation refutation;
    private final int lastStep;
    private Case equallyFair;

    TieCheck(Problem problem, long[] levels, Numbers numbers, CertificateVersion version) {
        this.problem = problem;
        this.numbers = numbers;
        refutation = new Refutation(problem, levels, numbers, version);
        lastStep = version == CertificateVersion.THIRD ? Refutation.BONUSES : SETTLE;
        equallyFair = refutation.everything(Long.MAX_VALUE);
    }

    /** Returns how many items, in their turns, the certificate settles. */
    int check(Allocation allocation, TieOrder order) {
        int settled = numbers.below(problem.items() + 1);
        numbers.require(
                settled == problem.items() || problem.items() > TieOrder.ALWAYS_SETTLED,
                "it leaves the draw of a small estate unsettled");
        for (int turn = 0; turn < settled; turn++) {
            int item = order.item(turn);
            for (int step = numbers.below(lastStep + 1); step != SETTLE; step = numbers.below(lastStep + 1)) {
                narrow(step, item);
            }
            settle(item, allocation.owner(item), order);
        }
        return settled;
    }

    private void narrow(int step, int item) {
        Market market = refutation.prepare(equallyFair);
        switch (step) {
            case Refutation.RATES -> numbers.require(!market.refutedByRates(), "it rules out the allocation itself");
            case Refutation.BONUSES ->
                numbers.require(!market.refutedByRatesWithBonuses(), "it rules out the allocation itself");
            case Refutation.PRICES ->
                numbers.require(!market.refutedByPrices(Knapsack.USUAL_BITS), "it rules out the allocation itself");
            case PASS_OVER -> passOver(numbers.below(problem.heirs()), item);
            default -> throw numbers.fault("a step does not belong in the draw");
        }
    }

    private void passOver(int heir, int item) {
        int takers = equallyFair.takers()[item];
        numbers.require(Case.has(takers, heir) && takers != 1 << heir, "a split divides nothing");
        Case rest = equallyFair.without(problem, heir, item);
        equallyFair.takers()[item] = 1 << heir;
        refutation.check(equallyFair);
        equallyFair = rest;
    }

    private void settle(int item, int owner, TieOrder order) {
        int earlier =
                Arrays.stream(order.before(item, owner)).map(heir -> 1 << heir).sum();
        // The face is prepared only when it has to be. Doing it at the next step gives the same face, and most turns
        // need no preparing.
        if ((equallyFair.takers()[item] & earlier) != 0) {
            refutation.prepare(equallyFair);
        }
        numbers.require((equallyFair.takers()[item] & earlier) == 0, "the draw passes over an heir without a reason");
        equallyFair.takers()[item] = owner == Allocation.NOBODY ? Case.NOBODY : 1 << owner;
    }
}
