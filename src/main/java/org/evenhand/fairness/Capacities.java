package org.evenhand.fairness;

import java.util.Arrays;

/** What each limit of a problem still has room for, as items are handed out and back. */
public final class Capacities {
    private final Problem problem;
    private final Limits limits;
    private final long[] left;

    /** With nothing handed out. */
    public Capacities(Problem problem) {
        this.problem = problem;
        limits = problem.limits();
        left = new long[limits.size()];
        Arrays.setAll(left, limit -> limits.all().get(limit).most());
    }

    public static Capacities after(Problem problem, Allocation allocation) {
        Capacities capacities = new Capacities(problem);
        for (int item = 0; item < problem.items(); item++) {
            capacities.take(allocation.owner(item), item);
        }
        return capacities;
    }

    /** The allocation, with each item that is left over given to the first heir who wants it and has room. */
    public static Allocation filled(Problem problem, Allocation allocation) {
        Capacities capacities = after(problem, allocation);
        int[] owners = allocation.owners();
        for (int item = 0; item < owners.length; item++) {
            if (owners[item] == Allocation.NOBODY) {
                owners[item] = capacities.firstTaker(item);
                capacities.take(owners[item], item);
            }
        }
        return Arrays.equals(owners, allocation.owners()) ? allocation : new Allocation(owners);
    }

    /** The first heir who wants the item and has room for it, or {@link Allocation#NOBODY}. */
    public int firstTaker(int item) {
        for (int heir = 0; heir < problem.heirs(); heir++) {
            if (problem.value(heir, item) > 0 && fits(heir, item)) {
                return heir;
            }
        }
        return Allocation.NOBODY;
    }

    /** Anything fits {@link Allocation#NOBODY}, for whom taking and giving back change nothing. */
    public boolean fits(int heir, int item) {
        if (heir == Allocation.NOBODY) {
            return true;
        }
        int group = limits.group(heir, item);
        long amount = limits.amount(heir, item);
        return (group == Limits.NONE || left[group] > 0) && (amount == 0 || left[limits.onMoney(heir)] >= amount);
    }

    public void take(int heir, int item) {
        add(heir, item, -1);
    }

    public void giveBack(int heir, int item) {
        add(heir, item, 1);
    }

    private void add(int heir, int item, int sign) {
        if (heir == Allocation.NOBODY) {
            return;
        }
        if (limits.group(heir, item) != Limits.NONE) {
            left[limits.group(heir, item)] += sign;
        }
        if (limits.onMoney(heir) != Limits.NONE) {
            left[limits.onMoney(heir)] += sign * limits.amount(heir, item);
        }
    }

    /** Below zero if the limit is broken. */
    public long left(int limit) {
        return left[limit];
    }

    public boolean areKept() {
        for (long room : left) {
            if (room < 0) {
                return false;
            }
        }
        return true;
    }
}
