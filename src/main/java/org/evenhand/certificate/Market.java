package org.evenhand.certificate;

import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;
import static java.lang.Math.subtractExact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Proportion;

/**
 * The one argument that every bound rests on. Put a price on each open item. In any allocation the heirs' bundles cost
 * at most the sum of all prices, and the same goes for a price on the room in each limit. So if the cheapest bundles that reach the targets cost more, there is no such
 * allocation; and if they cost less by some slack, there is none that makes a choice costing more than the slack extra.
 */
final class Market {
    private static final int PRICE_LIMIT = 1 << 28;

    private final Problem problem;
    private final CertificateVersion version;
    private final Case current;
    private final long[] seats;
    private final Numbers numbers;
    private final int heirs;
    private final Limits limits;
    private final SpareCapacity spare;
    private final int[] open;
    /** By heir and open item; zero where they may not get it. */
    private final long[][] offers;
    /** By heir and tier, what they still need from the open items; zero for a tier they may not take. */
    private final long[][] needs;
    /** By heir, their ranges that bind. */
    private final List<List<CountRange>> ranges = new ArrayList<>();

    /** By heir, the greatest common divisor of their offers. */
    private final long[] grains;
    /** By heir and tier, the cost of the cheapest bundle, and then how much more that is than the heir's cheapest. */
    private final long[][] costs;

    Market(Problem problem, Case current, long[][] goals, long[] seats, Numbers numbers, CertificateVersion version) {
        this.problem = problem;
        this.version = version;
        this.current = current;
        this.seats = seats;
        this.numbers = numbers;
        heirs = problem.heirs();
        limits = problem.limits();
        spare = SpareCapacity.narrow(problem, current);
        open = current.openItems();
        offers = new long[heirs][open.length];
        needs = new long[heirs][seats.length];
        costs = new long[heirs][seats.length];
        grains = new long[heirs];
        long[] held = current.held(problem);
        for (int heir = 0; heir < heirs; heir++) {
            long available = 0;
            for (int at = 0; at < open.length; at++) {
                offers[heir][at] = current.offer(problem, heir, open[at]);
                available += offers[heir][at];
                grains[heir] = grains[heir] == 1 ? 1 : gcd(grains[heir], offers[heir][at]);
            }
            grains[heir] = Math.max(1, grains[heir]);
            ranges.add(current.ranges(problem, heir));
            for (CountRange range : ranges.get(heir)) {
                long members = Arrays.stream(offers[heir])
                        .filter(offer -> offer == range.value())
                        .count();
                available -= range.value() * (members - range.most());
                current.tiers()[heir] &= range.least() > range.most() ? 0 : ~0;
            }
            for (int tier = 0; tier < seats.length; tier++) {
                long need = Math.max(0, goals[heir][tier] - held[heir]);
                if (need > available) {
                    current.tiers()[heir] &= ~(1 << tier);
                } else if (Case.has(current.tiers()[heir], tier)) {
                    needs[heir][tier] = Knapsack.divideUp(need, grains[heir]) * grains[heir];
                }
            }
        }
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /**
     * Each heir bids a rate for each useful point, less a toll for what the item takes of their limits. An item's price
     * is the highest bid. Needs no table.
     */
    boolean refutedByRates() {
        return refutedByRates(new long[heirs]);
    }

    /** The same, but each heir adds a bonus to every bid, and must pay it for the fewest items that could meet a need. */
    boolean refutedByRatesWithBonuses() {
        long[] bonuses = new long[heirs];
        Arrays.setAll(bonuses, heir -> numbers.next());
        numbers.require(numbers.next() == Refutation.RATES, "no rates follow its bonuses");
        return refutedByRates(bonuses);
    }

    private long fewestItems(int heir) {
        long lowestNeed = needs[heir][Integer.numberOfTrailingZeros(current.tiers()[heir])];
        long[] ascending = Arrays.stream(offers[heir]).sorted().toArray();
        int count = 0;
        for (long total = 0; total < lowestNeed; count++) {
            total += ascending[ascending.length - 1 - count];
        }
        return count;
    }

    private boolean refutedByRates(long[] bonuses) {
        requireNotEmpty();
        long[] rates = new long[heirs];
        Arrays.setAll(rates, heir -> numbers.next());
        long[] tolls = new long[limits.size()];
        long allPrices = 0;
        for (int limit : spare.binding(open)) {
            tolls[limit] = numbers.next();
            allPrices = addExact(allPrices, multiplyExact(tolls[limit], spare.of(limit)));
        }
        long[][] bids = new long[heirs][open.length];
        long[] prices = new long[open.length];
        for (int heir = 0; heir < heirs; heir++) {
            long useful = Arrays.stream(needs[heir]).max().orElseThrow();
            for (int at = 0; at < open.length; at++) {
                long bonus = offers[heir][at] == 0 ? 0 : bonuses[heir];
                bids[heir][at] = addExact(bonus, multiplyExact(rates[heir], Math.min(offers[heir][at], useful)))
                        - forLimits(heir, at, (limit, amount) -> multiplyExact(tolls[limit], amount));
                prices[at] = Math.max(prices[at], bids[heir][at]);
            }
            long allBonuses = bonuses[heir] == 0 ? 0 : multiplyExact(bonuses[heir], fewestItems(heir));
            for (int tier = 0; tier < seats.length; tier++) {
                costs[heir][tier] = Case.has(current.tiers()[heir], tier)
                        ? addExact(allBonuses, multiplyExact(rates[heir], needs[heir][tier]))
                        : 0;
            }
        }
        long slack = slack(Arrays.stream(prices).reduce(allPrices, Math::addExact));
        for (int at = 0; slack >= 0 && at < open.length; at++) {
            for (int heir = 0; heir < heirs; heir++) {
                forbidIf(bids[heir][at] < prices[at] - slack, heir, at);
            }
            forbidIf(prices[at] > slack, Case.MOST_HEIRS, at);
        }
        return slack < 0;
    }

    private interface LimitCost {
        long of(int limit, long amount);
    }

    /** What an open item costs an heir on account of their limits; nothing if they may not get it. */
    private long forLimits(int heir, int at, LimitCost cost) {
        if (offers[heir][at] == 0) {
            return 0;
        }
        int group = limits.group(heir, open[at]);
        long amount = limits.amount(heir, open[at]);
        return addExact(
                group == Limits.NONE ? 0 : cost.of(group, 1), amount == 0 ? 0 : cost.of(limits.onMoney(heir), amount));
    }

    /** A charge is the price of a limit's whole room, of which each item pays its part, rounded down. */
    private int[] pricesFor(int heir, int[] prices, long[] charges) {
        LimitCost part = (limit, amount) -> Proportion.of(charges[limit], amount, spare.of(limit));
        int[] own = new int[open.length];
        Arrays.setAll(own, at -> offers[heir][at] == 0 ? 0 : prices[at] + (int) forLimits(heir, at, part));
        numbers.require(Arrays.stream(own).asLongStream().sum() < PRICE_LIMIT, "the prices are too high");
        return own;
    }

    /** The room in the heir's limit on money, if that binds and counts each item at its value; otherwise 0. */
    private long capOnTotal(int heir) {
        return version == CertificateVersion.THIRD
                        && problem.isCappedByValue(heir)
                        && Arrays.stream(offers[heir]).sum() > spare.of(limits.onMoney(heir))
                ? spare.of(limits.onMoney(heir))
                : 0;
    }

    /** The prices are listed, and a table finds each heir's cheapest bundles. */
    boolean refutedByPrices(int bits) {
        return refutedByPrices(bits, new long[heirs][seats.length]);
    }

    /** The same, but an heir's bundles also keep their limit on money, and so cost at least a stated floor. */
    boolean refutedByPricesWithFloors(IntSupplier bitsOfNextStep) {
        long[][] floors = new long[heirs][seats.length];
        for (long[] byTier : floors) {
            Arrays.setAll(byTier, tier -> numbers.below(PRICE_LIMIT));
        }
        return refutedByPrices(bitsOfNextStep.getAsInt(), floors);
    }

    private void raiseToFloors(int heir, long[] floors, Knapsack knapsack, int[] payments, long[] charges) {
        int limit = limits.onMoney(heir);
        numbers.require(
                Arrays.stream(spare.binding(open)).anyMatch(binding -> binding == limit),
                "an heir has a floor but no binding limit on money");
        List<Spending.Item> items = new ArrayList<>();
        for (int at = 0; at < open.length; at++) {
            long offer = offers[heir][at];
            if (offer > 0) {
                long amount = limits.amount(heir, open[at]);
                long price = payments[at] - Proportion.of(charges[limit], amount, spare.of(limit));
                items.add(new Spending.Item(offer, knapsack.size(offer), amount, price));
            }
        }
        Spending spending = new Spending(items, spare.of(limit), charges[limit], numbers);
        for (int tier = 0; tier < seats.length; tier++) {
            if (floors[tier] > 0) {
                numbers.require(Case.has(current.tiers()[heir], tier), "a floor is for a tier that is ruled out");
                spending.requireFloor(knapsack.size(needs[heir][tier]), floors[tier]);
                costs[heir][tier] = Math.max(costs[heir][tier], floors[tier]);
            }
        }
    }

    private boolean refutedByPrices(int bits, long[][] floors) {
        requireNotEmpty();
        int[] prices = new int[open.length];
        Arrays.setAll(prices, at -> numbers.below(PRICE_LIMIT));
        long[] charges = new long[limits.size()];
        for (int limit : spare.binding(open)) {
            charges[limit] = numbers.below(PRICE_LIMIT);
        }
        long sum = Arrays.stream(prices).asLongStream().sum()
                + Arrays.stream(charges).sum();
        numbers.require(sum < PRICE_LIMIT, "the prices are too high");
        Knapsack[] knapsacks = new Knapsack[heirs];
        for (int heir = 0; heir < heirs; heir++) {
            Knapsack.Demand demand =
                    new Knapsack.Demand(offers[heir], needs[heir], grains[heir], ranges.get(heir), capOnTotal(heir));
            int[] payments = pricesFor(heir, prices, charges);
            knapsacks[heir] = new Knapsack(demand, payments, bits);
            costs[heir] = knapsacks[heir].cheapest();
            if (Arrays.stream(floors[heir]).anyMatch(floor -> floor > 0)) {
                raiseToFloors(heir, floors[heir], knapsacks[heir], payments, charges);
            }
            for (int tier = 0; tier < seats.length; tier++) {
                if (costs[heir][tier] >= Knapsack.IMPOSSIBLE) {
                    current.tiers()[heir] &= ~(1 << tier);
                    costs[heir][tier] = 0;
                }
            }
        }
        if (current.isEmpty()) {
            Arrays.stream(seats).forEach(unusedRebate -> numbers.next());
            return true;
        }
        long[][] beforeRebates = Arrays.stream(costs).map(long[]::clone).toArray(long[][]::new);
        long slack = slack(sum);
        if (slack < 0) {
            return true;
        }
        numbers.require(slack <= sum, "the slack exceeds the prices");
        long[][] with = new long[heirs][open.length];
        long[][] without = new long[heirs][open.length];
        for (int heir = 0; heir < heirs; heir++) {
            long[] extras = costs[heir];
            long[] own = beforeRebates[heir];
            knapsacks[heir].extraCosts(
                    current.tiers()[heir], tier -> extras[tier] - own[tier], with[heir], without[heir]);
        }
        for (int at = 0; at < open.length; at++) {
            long allWithout = 0;
            for (int heir = 0; heir < heirs; heir++) {
                allWithout += without[heir][at];
            }
            for (int heir = 0; heir < heirs; heir++) {
                forbidIf(allWithout - without[heir][at] + with[heir][at] > slack, heir, at);
            }
            forbidIf(allWithout + prices[at] > slack, Case.MOST_HEIRS, at);
        }
        return false;
    }

    /**
     * Reads a rebate for each tier. Whoever takes which tier, the rebates add up to the same, so each heir may be
     * charged for their cheapest tier after rebate. Drops the tiers that cost an heir more than the slack extra.
     */
    private long slack(long allPrices) {
        long slack = allPrices;
        long[] rebates = new long[seats.length];
        for (int tier = 0; tier < seats.length; tier++) {
            rebates[tier] = numbers.next();
            slack = subtractExact(slack, multiplyExact(seats[tier], rebates[tier]));
        }
        for (int heir = 0; heir < heirs; heir++) {
            long least = Long.MAX_VALUE;
            for (int tier = 0; tier < seats.length; tier++) {
                if (Case.has(current.tiers()[heir], tier)) {
                    least = Math.min(least, costs[heir][tier] - rebates[tier]);
                }
            }
            for (int tier = 0; tier < seats.length; tier++) {
                costs[heir][tier] = subtractExact(costs[heir][tier], addExact(rebates[tier], least));
            }
            slack = subtractExact(slack, least);
        }
        for (int heir = 0; heir < heirs; heir++) {
            for (int tier = 0; tier < seats.length; tier++) {
                current.tiers()[heir] &= costs[heir][tier] > slack ? ~(1 << tier) : ~0;
            }
        }
        return slack;
    }

    private void requireNotEmpty() {
        numbers.require(!current.isEmpty(), "an empty case is priced");
    }

    /** @param taker an heir, or the place of nobody's bit */
    private void forbidIf(boolean tooDear, int taker, int at) {
        current.takers()[open[at]] &= tooDear ? ~(1 << taker) : ~0;
    }
}
