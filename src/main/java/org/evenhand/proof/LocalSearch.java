package org.evenhand.proof;

import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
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
    private final Exchanges current;

    LocalSearch(Problem problem, Allocation start) {
        this.problem = problem;
        current = new Exchanges(problem, start);
    }

    void run(WorkCounter workCounter) {
        long until = workCounter.total() + MAX_WORK;
        int items = problem.items();
        int sinceImprovement = 0;
        for (int item = 0; sinceImprovement < items && workCounter.total() < until; item = (item + 1) % items) {
            sinceImprovement = improve(item) ? 0 : sinceImprovement + 1;
            workCounter.add(8L * (items - item) + 10L * problem.heirs());
        }
    }

    Allocation result() {
        return Capacities.filled(problem, current.toAllocation());
    }

    private boolean improve(int item) {
        boolean improved = false;
        for (int heir = 0; heir < problem.heirs(); heir++) {
            improved |= current.tryPass(item, heir, Exchanges.NOTHING, 1);
        }
        for (int other = item + 1; other < problem.items(); other++) {
            improved |= trySwap(item, other) || (current.owner(other) == Allocation.NOBODY && trySwap(other, item));
        }
        return improved;
    }

    private boolean trySwap(int item, int returned) {
        return current.owner(returned) != Allocation.NOBODY
                && current.tryPass(item, current.owner(returned), returned, 1);
    }
}
