package org.evenhand.proof;

import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Problem;

/** A mutable allocation that keeps the limits, changed by passing one item on in return for another or for none. */
final class Exchanges {
    /** In place of the item that is returned. */
    static final int NOTHING = -1;

    private final Problem problem;
    private final int[] owners;
    private final long[] totals;
    private final Capacities capacities;

    Exchanges(Problem problem, Allocation start) {
        this.problem = problem;
        owners = start.owners();
        totals = start.totals(problem);
        capacities = Capacities.after(problem, start);
    }

    int owner(int item) {
        return owners[item];
    }

    Allocation toAllocation() {
        return new Allocation(owners);
    }

    /**
     * Passes the item to the heir if that is allowed and changes the fairness as asked.
     *
     * @param returned one of that heir's, which goes to the item's present owner, who may be nobody
     * @param change 1 for fairer, 0 for equally fair
     */
    boolean tryPass(int item, int to, int returned, int change) {
        int from = owners[item];
        if (from == to
                || problem.value(to, item) == 0
                || (returned != NOTHING && from != Allocation.NOBODY && problem.value(from, returned) == 0)) {
            return false;
        }
        long toGain = problem.value(to, item) - value(to, returned);
        long fromGain = value(from, returned) - value(from, item);
        boolean hopeless = change > 0 ? toGain <= 0 && fromGain <= 0 : Long.signum(toGain) != -Long.signum(fromGain);
        if (hopeless
                || !hasRoom(to, item, returned)
                || !hasRoom(from, returned, item)
                || compare(from, fromGain, to, toGain) != change) {
            return false;
        }
        hand(item, to);
        if (returned != NOTHING) {
            hand(returned, from);
        }
        return true;
    }

    private long value(int owner, int item) {
        return owner == Allocation.NOBODY || item == NOTHING ? 0 : problem.value(owner, item);
    }

    boolean hasRoom(int owner, int taken, int given) {
        if (taken == NOTHING || capacities.fits(owner, taken)) {
            return true;
        }
        if (given == NOTHING) {
            return false;
        }
        capacities.giveBack(owner, given);
        boolean fits = capacities.fits(owner, taken);
        capacities.take(owner, given);
        return fits;
    }

    private int compare(int one, long oneGain, int other, long otherGain) {
        if (one == Allocation.NOBODY) {
            return Long.signum(otherGain);
        }
        long oneWas = problem.level(one, totals[one]);
        long otherWas = problem.level(other, totals[other]);
        long oneIs = problem.level(one, totals[one] + oneGain);
        long otherIs = problem.level(other, totals[other] + otherGain);
        int worseOff = Long.compare(Math.min(oneIs, otherIs), Math.min(oneWas, otherWas));
        return worseOff != 0 ? worseOff : Long.compare(Math.max(oneIs, otherIs), Math.max(oneWas, otherWas));
    }

    private void hand(int item, int to) {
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
}
