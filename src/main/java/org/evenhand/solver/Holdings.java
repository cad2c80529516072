package org.evenhand.solver;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Problem;

/** Who has what, in plain arrays, so that a move can be tried out before OptaPlanner is asked to score it. */
final class Holdings {
    private final Problem problem;
    private final int[] owners;
    private final long[] totals;
    private final Capacities room;

    Holdings(Plan plan) {
        problem = plan.getProblem();
        owners = new int[problem.items()];
        Arrays.fill(owners, Allocation.NOBODY);
        totals = new long[problem.heirs()];
        room = new Capacities(problem);
        plan.getLots().forEach(portion -> give(portion.item(), portion.ownerIndex()));
    }

    int owner(int item) {
        return owners[item];
    }

    long level(int heir) {
        return problem.level(heir, totals[heir]);
    }

    /** Whether nothing could raise the heir's level. */
    boolean isContent(int heir) {
        return level(heir) >= problem.level(heir, problem.reach(heir));
    }

    boolean couldTake(int heir, int item) {
        return problem.value(heir, item) > 0 && room.fits(heir, item);
    }

    /** Whether the heir would have room for one item if they gave up another that they have. */
    boolean couldSwap(int heir, int taken, int given) {
        room.giveBack(heir, given);
        boolean fits = room.fits(heir, taken);
        room.take(heir, given);
        return fits;
    }

    /** @param heir or {@link Allocation#NOBODY} */
    void give(int item, int heir) {
        if (owners[item] != Allocation.NOBODY) {
            totals[owners[item]] -= problem.value(owners[item], item);
            room.giveBack(owners[item], item);
        }
        if (heir != Allocation.NOBODY) {
            totals[heir] += problem.value(heir, item);
            room.take(heir, item);
        }
        owners[item] = heir;
    }
}
