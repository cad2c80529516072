package org.evenhand.proof.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Limits;
import org.evenhand.proof.steering.Bundle;
import org.evenhand.proof.steering.Column;

/**
 * The covers that the knapsacks have chosen so far at a node, by heir. Their weights are a fractional solution. The
 * resources are numbered as in the vector of {@link Multipliers}, and an orbit counts at its first slot.
 */
final class Columns {
    private static final int MOST_IDLE = 5;

    private final Subproblem subproblem;
    private final Orbits orbits;
    private final CoveringKnapsack[] knapsacks;
    private final int withinMoney;
    private final List<List<Column>> byHeir = new ArrayList<>();

    /** By item; -1 for a fixed one. */
    private final int[] slotOf;

    private final double[] taken;
    private final int[] touched;
    private int touchedCount;
    private long work;

    /** @param withinMoney a bit for each heir whose covers pay for all their money, and should keep to it */
    Columns(Subproblem subproblem, Orbits orbits, CoveringKnapsack[] knapsacks, int withinMoney) {
        this.withinMoney = withinMoney;
        this.subproblem = subproblem;
        this.orbits = orbits;
        this.knapsacks = knapsacks;
        for (int heir = 0; heir < knapsacks.length; heir++) {
            byHeir.add(new ArrayList<>());
        }
        slotOf = new int[subproblem.query.problem.items()];
        Arrays.fill(slotOf, -1);
        for (int slot = 0; slot < subproblem.openItems.length; slot++) {
            slotOf[subproblem.openItems[slot]] = slot;
        }
        taken = new double[subproblem.openItems.length + subproblem.rows.size()];
        touched = new int[taken.length];
    }

    List<Column> of(int heir) {
        return byHeir.get(heir);
    }

    int slotOf(int item) {
        return slotOf[item];
    }

    /** Takes over what still covers a need once the items that are no longer open for its heir are left out. */
    void inherit(Bundle bundle) {
        for (Bundle.Cover cover : bundle.covers()) {
            int[] items = new int[cover.items().length];
            int count = 0;
            for (int item : cover.items()) {
                if (slotOf[item] >= 0 && subproblem.domains.allowsItem(cover.heir(), item)) {
                    items[count++] = item;
                }
            }
            int[] open = Arrays.copyOf(items, count);
            if (keepsMoney(cover.heir()) && spent(cover.heir(), open) > moneyOf(cover.heir())) {
                continue;
            }
            Column column = add(cover.heir(), open);
            if ((column.tiers >> cover.tier() & 1) != 0) {
                column.addWeight(cover.tier(), cover.weight());
            }
        }
    }

    private boolean keepsMoney(int heir) {
        return (withinMoney >> heir & 1) != 0;
    }

    /** Whether all covers take the same of this row, so that there is no reason to move its multiplier. */
    boolean isPaidInFull(int row) {
        for (int bits = withinMoney; bits != 0; bits &= bits - 1) {
            if (subproblem.rows.moneyRow(Integer.numberOfTrailingZeros(bits)) == row) {
                return true;
            }
        }
        return false;
    }

    private long moneyOf(int heir) {
        return subproblem.rows.rooms[subproblem.rows.moneyRow(heir)];
    }

    private long spent(int heir, int[] items) {
        long spent = 0;
        for (int item : items) {
            spent += subproblem.query.problem.limits().amount(heir, item);
        }
        return spent;
    }

    /** Adds a cover for the tier. It makes up whatever the heir's weights lack of 1. */
    void addLatest(int heir, int tier, int[] items) {
        Column column = add(heir, items);
        double sum = 0;
        for (Column other : of(heir)) {
            sum += other.weight();
        }
        if (sum < 1 - 1e-9) {
            column.addWeight(tier, 1 - sum);
        }
    }

    /** Returns the column, which may be one that was there already. One that covers nothing is not kept. */
    private Column add(int heir, int[] items) {
        LimitRows rows = subproblem.rows;
        long units = 0;
        for (int item : items) {
            units += knapsacks[heir].units(subproblem.query.problem.value(heir, item));
            take(orbits.first[slotOf[item]], 1);
            if (rows.size() > 0) {
                takeRoom(rows.countRow(heir, item), 1);
            }
        }
        if (rows.moneyRow(heir) != Limits.NONE) {
            takeRoom(rows.moneyRow(heir), keepsMoney(heir) ? moneyOf(heir) : spent(heir, items));
        }
        int[] resources = Arrays.copyOf(touched, touchedCount);
        Arrays.sort(resources);
        double[] amounts = new double[resources.length];
        for (int at = 0; at < resources.length; at++) {
            amounts[at] = taken[resources[at]];
            taken[resources[at]] = 0;
        }
        touchedCount = 0;
        work += 100 + 25L * items.length + 5L * of(heir).size();
        int tiers = subproblem.keepsQuotas(heir, items) ? knapsacks[heir].tiersMetBy(units) : 0;
        Column column = new Column(items, resources, amounts, tiers);
        for (Column known : of(heir)) {
            if (known.isLike(column)) {
                known.idle = 0;
                return known;
            }
        }
        if (column.tiers != 0) {
            of(heir).add(column);
        }
        return column;
    }

    private void takeRoom(int row, long amount) {
        if (row != Limits.NONE && amount > 0) {
            take(subproblem.openItems.length + row, amount / subproblem.rows.units[row]);
        }
    }

    private void take(int resource, double amount) {
        if (taken[resource] == 0) {
            touched[touchedCount++] = resource;
        }
        taken[resource] += amount;
    }

    void dropIdle() {
        for (List<Column> columns : byHeir) {
            columns.forEach(column -> column.idle = column.active == 0 ? column.idle + 1 : 0);
            columns.removeIf(column -> column.idle > MOST_IDLE);
        }
    }

    /** By heir and resource, how much the fractional solution gives them. */
    double[][] shares() {
        double[][] shares = new double[byHeir.size()][taken.length];
        for (int heir = 0; heir < shares.length; heir++) {
            for (Column column : of(heir)) {
                column.addTo(shares[heir], column.weight());
            }
        }
        return shares;
    }

    /** The weight of the heir's columns that break their limit on money. */
    double overspending(int heir) {
        int row = subproblem.rows.moneyRow(heir);
        double weight = 0;
        for (Column column : row == Limits.NONE ? List.<Column>of() : of(heir)) {
            int at = Arrays.binarySearch(column.resources, subproblem.openItems.length + row);
            boolean breaks =
                    at >= 0 && column.amounts[at] * subproblem.rows.units[row] > subproblem.rows.rooms[row] + 0.5;
            weight += breaks ? column.weight() : 0;
        }
        return weight;
    }

    /** The heir's part in each tier. */
    double[] tierShares(int heir) {
        double[] shares = new double[subproblem.query.targetCount()];
        for (Column column : of(heir)) {
            for (int tier = 0; tier < column.weights.length; tier++) {
                shares[tier] += column.weights[tier];
            }
        }
        return shares;
    }

    /** The items of the heir's weightiest column. */
    int[] likeliest(int heir) {
        Column best = of(heir).get(0);
        for (Column column : of(heir)) {
            best = column.weight() > best.weight() ? column : best;
        }
        return best.items;
    }

    /**
     * Hands out each heir's items, or twins of them.
     *
     * @return by slot its heir or {@link Allocation#NOBODY}; empty if the heirs want more of an orbit than it has
     */
    Optional<int[]> deal(IntFunction<int[]> itemsOfHeir) {
        int[] chosenBy = new int[orbits.first.length];
        Arrays.fill(chosenBy, Allocation.NOBODY);
        int[] nextToDeal = orbits.first.clone();
        for (int heir = 0; heir < byHeir.size(); heir++) {
            for (int item : itemsOfHeir.apply(heir)) {
                int orbit = orbits.first[slotOf[item]];
                if (nextToDeal[orbit] < 0) {
                    return Optional.empty();
                }
                chosenBy[nextToDeal[orbit]] = heir;
                nextToDeal[orbit] = orbits.next[nextToDeal[orbit]];
            }
        }
        return Optional.of(chosenBy);
    }

    Bundle toBundle(double step) {
        List<Bundle.Cover> covers = new ArrayList<>();
        for (int heir = 0; heir < byHeir.size(); heir++) {
            for (Column column : of(heir)) {
                if (column.active == 0) {
                    covers.add(new Bundle.Cover(heir, column.items, 0, 0));
                }
                for (int bits = column.active; bits != 0; bits &= bits - 1) {
                    int tier = Integer.numberOfTrailingZeros(bits);
                    covers.add(new Bundle.Cover(heir, column.items, tier, column.weights[tier]));
                }
            }
        }
        return new Bundle(covers, step);
    }

    /** Since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }
}
