package org.evenhand.proof.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Problem;

/** Who holds what during {@link Trading}. It may break a limit on the way. */
final class Hands {
    final Problem problem;
    private final Trading.Allowed allowed;
    private final int[] owners;
    private final long[] totals;
    private final Capacities capacities;

    Hands(Problem problem, Allocation start, Trading.Allowed allowed) {
        this.problem = problem;
        this.allowed = allowed;
        owners = start.owners();
        totals = start.totals(problem);
        capacities = Capacities.after(problem, start);
    }

    int owner(int item) {
        return owners[item];
    }

    long total(int heir) {
        return totals[heir];
    }

    void give(int item, int to) {
        if (owners[item] != Allocation.NOBODY) {
            totals[owners[item]] -= problem.value(owners[item], item);
        }
        capacities.giveBack(owners[item], item);
        owners[item] = to;
        totals[to] += problem.value(to, item);
        capacities.take(to, item);
    }

    /** Gives the heir the item. If that breaks a limit on a count, another of that group goes to someone who may have it. */
    void force(int item, int heir, SplittableRandom random) {
        give(item, heir);
        int group = problem.limits().group(heir, item);
        int first = random.nextInt(owners.length);
        for (int step = 0; step < owners.length && group != Limits.NONE && capacities.left(group) < 0; step++) {
            int other = (first + step) % owners.length;
            if (owners[other] == heir && other != item && problem.limits().group(heir, other) == group) {
                passOn(other, random.nextInt(totals.length));
            }
        }
    }

    private void passOn(int item, int firstAsked) {
        for (int step = 0; step < totals.length; step++) {
            int to = (firstAsked + step) % totals.length;
            if (to != owners[item] && allowed.test(to, item) && capacities.fits(to, item)) {
                give(item, to);
                return;
            }
        }
    }

    /** The items of either that the other may get, shuffled. */
    List<Integer> tradable(int one, int other, SplittableRandom random) {
        List<Integer> items = new ArrayList<>();
        for (int item = 0; item < owners.length; item++) {
            if ((owners[item] == one && allowed.test(other, item))
                    || (owners[item] == other && allowed.test(one, item))) {
                items.add(item);
                Collections.swap(items, items.size() - 1, random.nextInt(items.size()));
            }
        }
        return items;
    }

    /** By limit. */
    long[] rooms() {
        long[] rooms = new long[problem.limits().size()];
        Arrays.setAll(rooms, capacities::left);
        return rooms;
    }

    boolean keepsMoney(int heir) {
        int limit = problem.limits().onMoney(heir);
        return limit == Limits.NONE || capacities.left(limit) >= 0;
    }

    boolean keepsLimits() {
        return capacities.areKept();
    }

    Allocation toAllocation() {
        return new Allocation(owners);
    }
}
