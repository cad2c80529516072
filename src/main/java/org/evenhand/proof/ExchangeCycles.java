package org.evenhand.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.tree.OptimalFace;
import org.jspecify.annotations.Nullable;

/**
 * Passes an item to an heir without changing any total: they hand on something that they value the same, and so on,
 * until its first owner is made good. With five ratings, most ties are such cycles. Breadth-first search finds one.
 */
final class ExchangeCycles {
    private record Pass(int item, int to, @Nullable Pass before) {}

    private final Problem problem;
    private final OptimalFace face;
    private final WorkCounter workCounter;

    ExchangeCycles(Problem problem, OptimalFace face, WorkCounter workCounter) {
        this.problem = problem;
        this.face = face;
        this.workCounter = workCounter;
    }

    Optional<Allocation> passing(int item, int heir, Exchanges current) {
        int origin = current.owner(item);
        if (origin == Allocation.NOBODY) {
            return Optional.empty();
        }
        List<List<Integer>> bundles = new ArrayList<>();
        for (int owner = 0; owner < problem.heirs(); owner++) {
            bundles.add(new ArrayList<>());
        }
        for (int other = 0; other < problem.items(); other++) {
            if (other != item && current.owner(other) != Allocation.NOBODY) {
                bundles.get(current.owner(other)).add(other);
            }
        }
        workCounter.add(10L * problem.items());
        Set<Long> reached = new HashSet<>(Set.of(problem.value(heir, item) * Problem.MAX_HEIRS + heir));
        Deque<Pass> queue = new ArrayDeque<>(List.of(new Pass(item, heir, null)));
        while (!queue.isEmpty()) {
            Pass last = queue.remove();
            workCounter.add(20L * bundles.get(last.to).size());
            for (int next : bundles.get(last.to)) {
                if (problem.value(last.to, next) != problem.value(last.to, last.item)
                        || !current.hasRoom(last.to, last.item, next)) {
                    continue;
                }
                for (int to = 0; to < problem.heirs(); to++) {
                    if (to == last.to || !face.mayAllow(to, next)) {
                        continue;
                    }
                    if (to == origin && problem.value(to, next) == problem.value(to, item)) {
                        if (current.hasRoom(to, next, item)) {
                            return carriedOut(new Pass(next, to, last), current);
                        }
                    } else if (reached.add(problem.value(to, next) * Problem.MAX_HEIRS + to)) {
                        queue.add(new Pass(next, to, last));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Empty if an heir who is in the cycle twice has room for each exchange but not for both. */
    private Optional<Allocation> carriedOut(Pass closing, Exchanges current) {
        int[] owners = current.toAllocation().owners();
        for (Pass pass = closing; pass != null; pass = pass.before) {
            owners[pass.item] = pass.to;
        }
        return Optional.of(new Allocation(owners))
                .filter(changed -> Capacities.after(problem, changed).areKept());
    }
}
