package org.evenhand.proof.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Problem;

/**
 * The side constraints at a node: one row for each limit that its heir could still break. Setting them up propagates the
 * limits, so that every item left in an heir's domain fits by itself.
 */
final class LimitRows {
    /** By row, the limit's number, ascending. */
    final int[] limits;

    /** By row, the right-hand side: what the fixed items leave. */
    final long[] rooms;

    /** By row, the sum of its coefficients. */
    final long[] totals;

    /** By row, the size of a typical coefficient, which puts rows on money on the scale of those on a count. */
    final double[] units;

    private final Problem problem;
    private final Limits stated;
    private final Domains domains;
    private final int[] rowOfLimit;
    private Capacities capacities;

    LimitRows(Problem problem, Domains domains) {
        this.problem = problem;
        this.domains = domains;
        stated = problem.limits();
        capacities = afterFixedItems();
        while (stated.size() > 0 && removeWhatDoesNotFit()) {
            capacities = afterFixedItems();
        }
        long[] sums = new long[stated.size()];
        double[] squares = new double[stated.size()];
        for (int item = 0; stated.size() > 0 && item < problem.items(); item++) {
            for (int bits = isOpen(item) ? domains.heirsOf(item) : 0; bits != 0; bits &= bits - 1) {
                addCoefficients(Integer.numberOfTrailingZeros(bits), item, sums, squares);
            }
        }
        limits = IntStream.range(0, sums.length)
                .filter(limit -> sums[limit] > Math.max(0, capacities.left(limit)))
                .toArray();
        rowOfLimit = new int[sums.length];
        Arrays.fill(rowOfLimit, Limits.NONE);
        rooms = new long[limits.length];
        totals = new long[limits.length];
        units = new double[limits.length];
        for (int row = 0; row < limits.length; row++) {
            rowOfLimit[limits[row]] = followsValues(limits[row]) ? Limits.NONE : row;
            rooms[row] = capacities.left(limits[row]);
            totals[row] = sums[limits[row]];
            units[row] = squares[limits[row]] / sums[limits[row]];
        }
    }

    /**
     * Whether the limit only caps its heir's total from the open items, as a stand-in's does. Such a row cannot
     * tighten a bound. Together with the heir's need it gives multipliers that leave no slack and say nothing, so it gets
     * no coefficients.
     */
    private boolean followsValues(int number) {
        Limit limit = stated.all().get(number);
        int heir = limit.heir();
        double ratio = 0;
        for (int item = 0; item < problem.items(); item++) {
            if (isOpen(item) && domains.allowsItem(heir, item)) {
                long amount =
                        limit.isOnMoney() ? stated.amount(heir, item) : stated.group(heir, item) == number ? 1 : 0;
                double own = (double) amount / problem.value(heir, item);
                if (own == 0 || (ratio != 0 && own != ratio)) {
                    return false;
                }
                ratio = own;
            }
        }
        return true;
    }

    private boolean isOpen(int item) {
        return Integer.bitCount(domains.itemDomains()[item]) > 1;
    }

    private Capacities afterFixedItems() {
        Capacities left = new Capacities(problem);
        for (int item = 0; stated.size() > 0 && item < problem.items(); item++) {
            if (!isOpen(item) && domains.heirsOf(item) != 0) {
                left.take(Integer.numberOfTrailingZeros(domains.heirsOf(item)), item);
            }
        }
        return left;
    }

    /** Returns whether that fixed an item, which then takes room itself. */
    private boolean removeWhatDoesNotFit() {
        boolean fixed = false;
        for (int item = 0; item < problem.items(); item++) {
            if (isOpen(item)) {
                for (int bits = domains.heirsOf(item); bits != 0; bits &= bits - 1) {
                    if (!capacities.fits(Integer.numberOfTrailingZeros(bits), item)) {
                        domains.forbidItem(Integer.numberOfTrailingZeros(bits), item);
                    }
                }
                fixed |= !isOpen(item);
            }
        }
        return fixed;
    }

    private void addCoefficients(int heir, int item, long[] sums, double[] squares) {
        if (stated.group(heir, item) != Limits.NONE) {
            sums[stated.group(heir, item)]++;
            squares[stated.group(heir, item)]++;
        }
        long amount = stated.amount(heir, item);
        if (amount > 0) {
            sums[stated.onMoney(heir)] += amount;
            squares[stated.onMoney(heir)] += (double) amount * amount;
        }
    }

    /** The multiplier of a row without coefficients must stay 0, since the checker counts them all. */
    boolean hasCoefficients(int row) {
        return rowOfLimit[limits[row]] != Limits.NONE;
    }

    /** The room that the heir has left, if their limit on money counts each item at its value; and otherwise 0. */
    long capOnTotal(int heir) {
        return problem.isCappedByValue(heir) && Arrays.binarySearch(limits, stated.onMoney(heir)) >= 0
                ? capacities.left(stated.onMoney(heir))
                : 0;
    }

    int size() {
        return limits.length;
    }

    boolean areViolated() {
        return !capacities.areKept();
    }

    /** The row in which the item has the coefficient 1 for this heir, or {@link Limits#NONE}. */
    int countRow(int heir, int item) {
        return stated.group(heir, item) == Limits.NONE ? Limits.NONE : rowOfLimit[stated.group(heir, item)];
    }

    /** The row in which the items have their amounts for this heir, or {@link Limits#NONE}. */
    int moneyRow(int heir) {
        return stated.onMoney(heir) == Limits.NONE ? Limits.NONE : rowOfLimit[stated.onMoney(heir)];
    }

    /** A bit for each. */
    int heirsWithMoneyRow() {
        int heirs = 0;
        for (int heir = 0; heir < problem.heirs(); heir++) {
            heirs |= moneyRow(heir) == Limits.NONE ? 0 : 1 << heir;
        }
        return heirs;
    }

    /** The item's coefficients for this heir, weighted by duals that are for one unit each. */
    long weighted(int heir, int item, long[] duals) {
        if (limits.length == 0) {
            return 0;
        }
        int count = countRow(heir, item);
        int money = moneyRow(heir);
        return (count == Limits.NONE ? 0 : duals[count])
                + (money == Limits.NONE ? 0 : duals[money] * stated.amount(heir, item));
    }

    /** Adds the item's coefficients for this heir to the rows' left-hand sides. */
    void addTo(long[] used, int heir, int item) {
        if (limits.length == 0) {
            return;
        }
        if (countRow(heir, item) != Limits.NONE) {
            used[countRow(heir, item)]++;
        }
        if (moneyRow(heir) != Limits.NONE) {
            used[moneyRow(heir)] += stated.amount(heir, item);
        }
    }

    boolean areTwins(int heir, int other) {
        return stated.areAlike(heir, other) && Arrays.equals(roomsOf(heir), roomsOf(other));
    }

    private long[] roomsOf(int heir) {
        return IntStream.range(0, stated.size())
                .filter(limit -> stated.all().get(limit).heir() == heir)
                .mapToLong(capacities::left)
                .toArray();
    }
}
