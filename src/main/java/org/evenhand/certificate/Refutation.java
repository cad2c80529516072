package org.evenhand.certificate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import org.evenhand.fairness.Problem;

/** Checks that no allocation's sorted levels reach the targets, by ruling out one case after another. */
final class Refutation {
    private static final int EMPTY = 0;
    static final int RATES = 1;
    static final int PRICES = 2;
    private static final int SPLIT_ITEM = 3;
    private static final int SPLIT_TIERS = 4;
    private static final int FINE_PRICES = 7;

    private final Problem problem;
    private final Numbers numbers;
    private final int lastStep;
    private final long[] seats;
    private final long[][] goals;
    // Every case that waits here stands for an item or a tier that the top one has lost, which bounds the memory.
    private final Deque<Case> cases = new ArrayDeque<>();

    Refutation(Problem problem, long[] targets, Numbers numbers, int version) {
        this.problem = problem;
        lastStep = version == 1 ? SPLIT_TIERS : FINE_PRICES;
        this.numbers = numbers;
        long[] tiers = Arrays.stream(targets).distinct().toArray();
        this.seats = Arrays.stream(tiers)
                .map(tier ->
                        Arrays.stream(targets).filter(target -> target == tier).count())
                .toArray();
        this.goals = new long[problem.heirs()][];
        Arrays.setAll(
                goals,
                heir -> Arrays.stream(tiers).map(tier -> goal(heir, tier)).toArray());
    }

    /** The least total that gives the heir this level, or more than all their values if their limits allow none. */
    private long goal(int heir, long level) {
        long low = 0;
        long high = problem.reach(heir) + 1;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (problem.level(heir, middle) >= level) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low > problem.reach(heir) ? problem.sum(heir) + 1 : low;
    }

    Case everything() {
        return Case.everything(problem, seats.length);
    }

    /** Setting up the market also drops what is out of an heir's reach, whatever the step. */
    Market prepare(Case current) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The check was interrupted.");
        }
        return new Market(problem, current, goals, seats, numbers);
    }

    /** Reads the steps that rule out this case. */
    void check(Case first) {
        cases.push(first);
        while (!cases.isEmpty()) {
            Case current = cases.pop();
            Market market = prepare(current);
            switch (numbers.below(lastStep + 1)) {
                case EMPTY -> numbers.require(current.isEmpty(), "a case is not empty");
                case RATES -> keepUnless(market.refutedByRates(), current);
                case PRICES -> keepUnless(market.refutedByPrices(Knapsack.USUAL_BITS), current);
                case FINE_PRICES -> keepUnless(market.refutedByPrices(bits()), current);
                case SPLIT_ITEM -> splitItem(current);
                case SPLIT_TIERS -> splitTiers(current);
                default -> throw numbers.fault("a step belongs in the draw");
            }
        }
    }

    private int bits() {
        int bits = numbers.below(Knapsack.MOST_BITS + 1);
        numbers.require(bits > Knapsack.USUAL_BITS, "its fine prices are not finer");
        return bits;
    }

    private void keepUnless(boolean refuted, Case narrowed) {
        if (!refuted) {
            cases.push(narrowed);
        }
    }

    private void splitItem(Case current) {
        int heir = numbers.below(problem.heirs());
        int item = numbers.below(problem.items());
        int takers = current.takers()[item];
        numbers.require(Case.has(takers, heir) && takers != 1 << heir, "a split divides nothing");
        cases.push(current.without(problem, heir, item));
        current.takers()[item] = 1 << heir;
        cases.push(current);
    }

    private void splitTiers(Case current) {
        int heir = numbers.below(problem.heirs());
        int first = numbers.below(1 << seats.length);
        Case rest = current.copy();
        rest.tiers()[heir] &= ~first;
        current.tiers()[heir] &= first;
        numbers.require(rest.tiers()[heir] != 0 && current.tiers()[heir] != 0, "a split divides nothing");
        cases.push(rest);
        cases.push(current);
    }
}
