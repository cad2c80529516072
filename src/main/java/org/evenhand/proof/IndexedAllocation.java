package org.evenhand.proof;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Problem;

/**
 * A mutable allocation, indexed so that the items that could move from one heir to another are found in constant time.
 * Its holders are the heirs, and after them nobody.
 */
final class IndexedAllocation {
    final int[] owners;
    final long[] totals;
    final Capacities capacities;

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
        int holders = problem.heirs() + 1;
        totals = new long[holders];
        capacities = new Capacities(problem);
        movable = new int[holders][holders][4];
        counts = new int[holders][holders];
        positions = new int[owners.length][holders];
        for (int item = 0; item < owners.length; item++) {
            totals[owners[item]] += value(owners[item], item);
            capacities.take(heirOrNobody(owners[item]), item);
            addToIndex(item);
        }
    }

    long value(int holder, int item) {
        return holder == problem.heirs() ? 0 : problem.value(holder, item);
    }

    int heirOrNobody(int holder) {
        return holder == problem.heirs() ? Allocation.NOBODY : holder;
    }

    Allocation toAllocation() {
        return new Allocation(Arrays.stream(owners).map(this::heirOrNobody).toArray());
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
        totals[owner] -= value(owner, item);
        totals[receiver] += value(receiver, item);
        capacities.giveBack(heirOrNobody(owner), item);
        capacities.take(heirOrNobody(receiver), item);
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
