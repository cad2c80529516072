package org.evenhand.certificate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Problem;

/** Checks that no allocation's sorted levels reach the targets, by ruling out one case after another. */
final class Refutation {
    private static final int EMPTY = 0;
    static final int RATES = 1;
    static final int PRICES = 2;
    private static final int SPLIT_ITEM = 3;
    private static final int SPLIT_TIERS = 4;
    private static final int FINE_PRICES = 7;
    private static final int SPLIT_COUNT = 8;
    static final int BONUSES = 9;
    private static final int FLOORS = 10;

    /** On the way to one case. */
    private static final int MOST_COUNT_SPLITS = 1_000;

    private final Problem problem;
    private final Numbers numbers;
    private final CertificateVersion version;
    private final int lastStep;
    private final long[] tiers;
    private final long[] seats;
    private final long[][] goals;
    // Every case that waits here stands for an item, a tier or a count that the top one has lost. That bounds the
    // memory.
    private final Deque<Case> cases = new ArrayDeque<>();

    Refutation(Problem problem, long[] targets, Numbers numbers, CertificateVersion version) {
        this.problem = problem;
        this.version = version;
        lastStep = switch (version) {
            case FIRST -> SPLIT_TIERS;
            case SECOND -> FINE_PRICES;
            case THIRD -> FLOORS;
        };
        this.numbers = numbers;
        tiers = Arrays.stream(targets).distinct().toArray();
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

    /**
     * @param provedBelow the tiers below this level are proved. An allocation that reaches the targets cannot pass them, so
     *     from version 3 on they are only for heirs who can have exactly that level.
     */
    Case everything(long provedBelow) {
        Case first = Case.everything(problem, seats.length);
        for (int tier = 0; version == CertificateVersion.THIRD && tier < tiers.length; tier++) {
            for (int heir = 0; tiers[tier] < provedBelow && heir < goals.length; heir++) {
                long goal = goals[heir][tier];
                if (goal > problem.reach(heir) || problem.level(heir, goal) != tiers[tier]) {
                    first.tiers()[heir] &= ~(1 << tier);
                }
            }
        }
        return first;
    }

    /** Setting up the market also drops what is out of an heir's reach, whatever the step. */
    Market prepare(Case current) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The check was interrupted.");
        }
        return new Market(problem, current, goals, seats, numbers, version);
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
                case BONUSES -> keepUnless(market.refutedByRatesWithBonuses(), current);
                case PRICES -> keepUnless(market.refutedByPrices(Knapsack.USUAL_BITS), current);
                case FINE_PRICES -> keepUnless(market.refutedByPrices(bits()), current);
                case FLOORS -> keepUnless(market.refutedByPricesWithFloors(this::bitsOfNextPrices), current);
                case SPLIT_ITEM -> splitItem(current);
                case SPLIT_TIERS -> splitTiers(current);
                case SPLIT_COUNT -> splitCount(current);
                default -> throw numbers.fault("a step belongs in the draw");
            }
        }
    }

    private int bitsOfNextPrices() {
        long step = numbers.next();
        numbers.require(step == PRICES || step == FINE_PRICES, "no prices follow its floors");
        return step == PRICES ? Knapsack.USUAL_BITS : bits();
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

    private void splitCount(Case current) {
        int heir = numbers.below(problem.heirs());
        long value = numbers.next();
        int upTo = numbers.below(problem.items());
        boolean fewerFirst = numbers.below(2) == 0;
        CountRange range = CountRange.in(current, problem, heir, value);
        numbers.require(range.least() <= upTo && upTo < range.most(), "a split divides nothing");
        numbers.require(current.counts().size() < MOST_COUNT_SPLITS, "there are too many splits on counts");
        Case fewer = current.within(new CountRange(heir, value, range.least(), upTo));
        Case more = current.within(new CountRange(heir, value, upTo + 1, range.most()));
        cases.push(fewerFirst ? more : fewer);
        cases.push(fewerFirst ? fewer : more);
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
