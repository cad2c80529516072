package org.evenhand.proof;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;

/** An allocation that changes, and knows at once which items one heir could pass to another. */
final class Holdings {
    final int[] owners;
    final long[] totals;

    private final Problem problem;
    private final int[] takers;
    /** By owner and taker. */
    private final int[][][] passable;

    private final int[][] counts;
    /** By item and taker, its place in the owner's list. */
    private final int[][] places;

    Holdings(Problem problem, int[] owners, int[] takers) {
        this.problem = problem;
        this.owners = owners;
        this.takers = takers;
        int heirs = problem.heirs();
        totals = new Allocation(owners).totals(problem);
        passable = new int[heirs][heirs][4];
        counts = new int[heirs][heirs];
        places = new int[owners.length][heirs];
        for (int item = 0; item < owners.length; item++) {
            if (owners[item] != Allocation.NOBODY) {
                list(item);
            }
        }
    }

    int countPassable(int owner, int taker) {
        return counts[owner][taker];
    }

    int passable(int owner, int taker, int index) {
        return passable[owner][taker][index];
    }

    /** Returns the work it took. */
    int give(int item, int receiver) {
        int owner = owners[item];
        for (int bits = takers[item]; bits != 0; bits &= bits - 1) {
            int taker = Integer.numberOfTrailingZeros(bits);
            int last = passable[owner][taker][--counts[owner][taker]];
            passable[owner][taker][places[item][taker]] = last;
            places[last][taker] = places[item][taker];
        }
        totals[owner] -= problem.value(owner, item);
        totals[receiver] += problem.value(receiver, item);
        owners[item] = receiver;
        list(item);
        return 20 + 10 * Integer.bitCount(takers[item]);
    }

    private void list(int item) {
        int[][] lists = passable[owners[item]];
        for (int bits = takers[item]; bits != 0; bits &= bits - 1) {
            int taker = Integer.numberOfTrailingZeros(bits);
            int place = counts[owners[item]][taker]++;
            if (place == lists[taker].length) {
                lists[taker] = Arrays.copyOf(lists[taker], 2 * place);
            }
            lists[taker][place] = item;
            places[item][taker] = place;
        }
    }
}
