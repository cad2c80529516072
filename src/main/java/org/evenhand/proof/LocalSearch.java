package org.evenhand.proof;

import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.WorkCounter;

/**
 * First-improvement local search: moves an item or swaps two for as long as that is fairer to the two heirs concerned.
 * The rest of the search attends to the first unproved rank; this keeps the ranks above it sensible should time run
 * out.
 */
final class LocalSearch {
    private static final long MAX_WORK = 60_000_000;

    private final Problem problem;
    private final int[] owners;
    private final long[] totals;

    LocalSearch(Problem problem, Allocation start) {
        this.problem = problem;
        owners = start.owners();
        totals = start.totals(problem);
    }

    void run(WorkCounter workCounter) {
        long until = workCounter.total() + MAX_WORK;
        int sinceImprovement = 0;
        for (int item = 0;
                sinceImprovement < owners.length && workCounter.total() < until;
                item = (item + 1) % owners.length) {
            sinceImprovement = owners[item] != Allocation.NOBODY && improve(item) ? 0 : sinceImprovement + 1;
            workCounter.add(4L * (owners.length - item) + 10L * totals.length);
        }
    }

    Allocation result() {
        return new Allocation(owners);
    }

    private boolean improve(int item) {
        boolean improved = false;
        for (int heir = 0; heir < totals.length; heir++) {
            improved |= tryMoveOrSwap(item, heir, -1);
        }
        for (int other = item + 1; other < owners.length; other++) {
            improved |= owners[other] != Allocation.NOBODY && tryMoveOrSwap(item, owners[other], other);
        }
        return improved;
    }

    /** Passes the item on, in return for another or for none (-1), if that is allowed and fairer. */
    private boolean tryMoveOrSwap(int item, int to, int returned) {
        int from = owners[item];
        long received = problem.value(to, item);
        if (from == to || received == 0 || (returned >= 0 && problem.value(from, returned) == 0)) {
            return false;
        }
        long fromTotal = totals[from] - problem.value(from, item) + (returned < 0 ? 0 : problem.value(from, returned));
        long toTotal = totals[to] + received - (returned < 0 ? 0 : problem.value(to, returned));
        if ((fromTotal <= totals[from] && toTotal <= totals[to]) || !isFairer(from, fromTotal, to, toTotal)) {
            return false;
        }
        totals[from] = fromTotal;
        totals[to] = toTotal;
        owners[item] = to;
        if (returned >= 0) {
            owners[returned] = from;
        }
        return true;
    }

    private boolean isFairer(int one, long oneTotal, int other, long otherTotal) {
        long oneWas = problem.level(one, totals[one]);
        long otherWas = problem.level(other, totals[other]);
        long oneIs = problem.level(one, oneTotal);
        long otherIs = problem.level(other, otherTotal);
        int worseOff = Long.compare(Math.min(oneIs, otherIs), Math.min(oneWas, otherWas));
        return worseOff > 0 || (worseOff == 0 && Math.max(oneIs, otherIs) > Math.max(oneWas, otherWas));
    }
}
