package org.evenhand.proof.trade;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Problem;

/** Who holds what during {@link Trading}. It may break a limit on the way, and can take its changes back. */
final class Hands {
    final Problem problem;

    /** By item, a bit for each heir who may be given it. */
    private final int[] takers;

    private final int[] owners;
    private final long[] totals;
    private final Capacities capacities;

    /** Each item given since {@link #keep}, followed by who had it. */
    private int[] trail = new int[64];

    private int trailLength;

    Hands(Problem problem, Allocation start, int[] takers) {
        this.problem = problem;
        this.takers = takers;
        owners = start.owners();
        totals = start.totals(problem);
        capacities = Capacities.after(problem, start);
    }

    int owner(int item) {
        return owners[item];
    }

    int takers(int item) {
        return takers[item];
    }

    long total(int heir) {
        return totals[heir];
    }

    void give(int item, int to) {
        if (trailLength == trail.length) {
            trail = Arrays.copyOf(trail, 2 * trailLength);
        }
        trail[trailLength++] = item;
        trail[trailLength++] = owners[item];
        move(item, to);
    }

    void keep() {
        trailLength = 0;
    }

    /** Goes back to how things stood at the last {@link #keep}. */
    void undo() {
        for (; trailLength > 0; trailLength -= 2) {
            move(trail[trailLength - 2], trail[trailLength - 1]);
        }
    }

    private void move(int item, int to) {
        if (owners[item] != Allocation.NOBODY) {
            totals[owners[item]] -= problem.value(owners[item], item);
        }
        if (to != Allocation.NOBODY) {
            totals[to] += problem.value(to, item);
        }
        capacities.giveBack(owners[item], item);
        capacities.take(to, item);
        owners[item] = to;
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
        keep();
    }

    private void passOn(int item, int firstAsked) {
        for (int step = 0; step < totals.length; step++) {
            int to = (firstAsked + step) % totals.length;
            if (to != owners[item] && (takers[item] >> to & 1) != 0 && capacities.fits(to, item)) {
                give(item, to);
                return;
            }
        }
    }

    /** By limit. */
    long[] rooms() {
        long[] rooms = new long[problem.limits().size()];
        Arrays.setAll(rooms, capacities::left);
        return rooms;
    }

    long moneyLeft(int heir) {
        int limit = problem.limits().onMoney(heir);
        return limit == Limits.NONE ? Long.MAX_VALUE : capacities.left(limit);
    }

    boolean keepsLimits() {
        return capacities.areKept();
    }

    Allocation toAllocation() {
        return new Allocation(owners);
    }
}
