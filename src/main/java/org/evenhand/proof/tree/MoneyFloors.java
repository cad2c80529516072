package org.evenhand.proof.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.evenhand.proof.core.MoneyKnapsack;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.core.WorkCounter;

/**
 * Raises the costs that the tables found for some heirs to those of covers that keep their limits on money. With no such
 * heirs, it passes on what the tables found.
 */
final class MoneyFloors {
    /** At one node. */
    static final long USUAL_WORK = 200_000_000;

    /** As a multiple of the least slack so far. Multipliers that leave more are a bad step, and not worth the work. */
    private static final long MOST_RISE = 2;

    /** The certificate's format fixes it. */
    private static final long HIGHEST_FLOOR = (1 << 28) - 1;

    /** Of the table that each heir needs for this. Beyond it, the memory is too much and the lists are too slow. */
    private static final long MOST_CELLS = 1 << 20;

    private record Choice(int heir, int tier) {}

    private final Subproblem subproblem;
    private final CoveringKnapsack[] tables;
    private final WorkCounter workCounter;
    private final long workAllowed;

    /** By ascending heir. */
    private final Map<Integer, MoneyKnapsack> knapsacks = new TreeMap<>();

    private final Map<Choice, Long> floors = new HashMap<>();
    private final Map<Choice, int[]> covers = new HashMap<>();
    private long mostRise = HIGHEST_FLOOR;
    private long latestWork;
    private long allWork;

    /** @param heirs a bit for each */
    MoneyFloors(
            Subproblem subproblem, CoveringKnapsack[] tables, int heirs, WorkCounter workCounter, long workAllowed) {
        this.subproblem = subproblem;
        this.tables = tables;
        this.workCounter = workCounter;
        this.workAllowed = workAllowed;
        for (int bits = heirs; bits != 0; bits &= bits - 1) {
            int heir = Integer.numberOfTrailingZeros(bits);
            knapsacks.put(heir, knapsackFor(heir));
        }
    }

    boolean isAffordableFor(int heir) {
        return subproblem.slots[heir].length * tables[heir].units(subproblem.maxNeeds[heir]) <= MOST_CELLS;
    }

    private MoneyKnapsack knapsackFor(int heir) {
        int top = (int) tables[heir].units(subproblem.maxNeeds[heir]);
        List<MoneyKnapsack.Item> items = new ArrayList<>();
        for (int index = 0; index < subproblem.slots[heir].length; index++) {
            int slot = subproblem.slots[heir][index];
            long value = subproblem.values[heir][index];
            long amount = subproblem.query.problem.limits().amount(heir, subproblem.openItems[slot]);
            items.add(new MoneyKnapsack.Item(slot, value, (int) Math.min(top, tables[heir].units(value)), amount));
        }
        return new MoneyKnapsack(items, subproblem.rows.rooms[subproblem.rows.moneyRow(heir)], top, workCounter);
    }

    /** Raises the assignment's costs, one heir after another until no slack is left, and returns what is. */
    long slack(Multipliers multipliers, TierAssignment assignment, long constant) {
        long before = workCounter.total();
        floors.clear();
        covers.clear();
        long slack = assignment.slack(constant);
        mostRise = Math.min(mostRise, MOST_RISE * (slack + 1));
        for (Map.Entry<Integer, MoneyKnapsack> entry : knapsacks.entrySet()) {
            int heir = entry.getKey();
            if (slack >= 0 && workCounter.total() < before + workAllowed) {
                entry.getValue()
                        .setCosts(multipliers.costsFor(heir), multipliers.charges[subproblem.rows.moneyRow(heir)]);
                raise(heir, entry.getValue(), assignment, slack, before + workAllowed);
                slack = assignment.slack(constant);
            }
        }
        latestWork = workCounter.total() - before;
        allWork += latestWork;
        return slack;
    }

    private void raise(int heir, MoneyKnapsack knapsack, TierAssignment assignment, long slack, long workUntil) {
        long[] costs = assignment.costs[heir];
        for (int tier = 0; tier < costs.length; tier++) {
            long leavesNoSlack = slack + 1 - assignment.reducedCost(heir, tier);
            long wanted = Math.min(leavesNoSlack, Math.min(mostRise, HIGHEST_FLOOR - costs[tier]));
            if (subproblem.domains.allowsTier(heir, tier) && wanted > 0) {
                Choice choice = new Choice(heir, tier);
                int need = (int) tables[heir].units(subproblem.needs[heir][tier]);
                MoneyKnapsack.Floor floor = knapsack.floor(need, costs[tier], wanted, workUntil);
                if (floor.cost() > costs[tier]) {
                    costs[tier] = floor.cost();
                    floors.put(choice, floor.cost());
                }
                floor.cover()
                        .map(slots -> Arrays.stream(slots)
                                .map(slot -> subproblem.openItems[slot])
                                .toArray())
                        .filter(items -> subproblem.keepsQuotas(heir, items))
                        .ifPresent(items -> covers.put(choice, items));
            }
        }
    }

    /** The items of the latest cover: one within the heir's money if that was found, and otherwise the table's. */
    int[] cover(int heir, int tier) {
        int[] withinMoney = covers.isEmpty() ? null : covers.get(new Choice(heir, tier));
        return withinMoney == null ? tables[heir].cover(tier) : withinMoney;
    }

    /** Whether all calls together have had the work allowed. Each may have that much, so that one can be repeated. */
    boolean isOutOfWork() {
        return allWork >= workAllowed;
    }

    /** The latest floors, if there are any. */
    void log(ProofLog proofLog) {
        if (!floors.isEmpty()) {
            long[][] all = new long[tables.length][subproblem.query.targetCount()];
            floors.forEach((choice, floor) -> all[choice.heir][choice.tier] = floor);
            proofLog.floors(all);
        }
    }

    /** The checker is slower, but needs only one try at each floor. */
    long checkerWork() {
        return latestWork;
    }
}
