package org.evenhand.proof;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;

/**
 * A mutable allocation, indexed so that the items that could move from one heir to another are found in constant time.
 */
final class IndexedAllocation {
    final int[] owners;
    final long[] totals;

    private final Problem problem;
    private final int[] itemDomains;
    /** By owner and candidate, the owner's items that have the candidate in their domain. */
    private final int[][][] movable;

    private final int[][] counts;
    /** By item and candidate, its position in the owner's list. */
    private final int[][] positions;

    IndexedAllocation(Problem problem, int[] owners, int[] itemDomains) {
        this.problem = problem;
        this.owners = owners;
        this.itemDomains = itemDomains;
        int heirs = problem.heirs();
        totals = new Allocation(owners).totals(problem);
        movable = new int[heirs][heirs][4];
        counts = new int[heirs][heirs];
        positions = new int[owners.length][heirs];
        for (int item = 0; item < owners.length; item++) {
            if (owners[item] != Allocation.NOBODY) {
                addToIndex(item);
            }
        }
    }

    int countMovable(int owner, int candidate) {
        return counts[owner][candidate];
    }

    int movable(int owner, int candidate, int index) {
        return movable[owner][candidate][index];
    }

    /** Returns the work it took. */
    int move(int item, int receiver) {
        int owner = owners[item];
        for (int bits = itemDomains[item]; bits != 0; bits &= bits - 1) {
            int candidate = Integer.numberOfTrailingZeros(bits);
            int last = movable[owner][candidate][--counts[owner][candidate]];
            movable[owner][candidate][positions[item][candidate]] = last;
            positions[last][candidate] = positions[item][candidate];
        }
        totals[owner] -= problem.value(owner, item);
        totals[receiver] += problem.value(receiver, item);
        owners[item] = receiver;
        addToIndex(item);
        return 20 + 10 * Integer.bitCount(itemDomains[item]);
    }

    private void addToIndex(int item) {
        int[][] lists = movable[owners[item]];
        for (int bits = itemDomains[item]; bits != 0; bits &= bits - 1) {
            int candidate = Integer.numberOfTrailingZeros(bits);
            int position = counts[owners[item]][candidate]++;
            if (position == lists[candidate].length) {
                lists[candidate] = Arrays.copyOf(lists[candidate], 2 * position);
            }
            lists[candidate][position] = item;
            positions[item][candidate] = position;
        }
    }
}
