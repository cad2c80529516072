package org.evenhand.certificate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Problem;

/** What each limit leaves once an heir has the items that only they may get. */
final class SpareCapacity {
    private final Limits limits;
    private final int heirs;
    private final Case current;
    private final long[] left;

    SpareCapacity(Problem problem, Case current) {
        this.limits = problem.limits();
        this.heirs = problem.heirs();
        this.current = current;
        left = limits.all().stream().mapToLong(Limit::most).toArray();
        for (int item = 0; left.length > 0 && item < problem.items(); item++) {
            if (Integer.bitCount(current.takers()[item]) == 1 && current.takers()[item] != Case.NOBODY) {
                add(left, Integer.numberOfTrailingZeros(current.takers()[item]), item, -1);
            }
        }
    }

    /** Takes each open item from the heirs who have no room for it, until none is left to take. */
    static SpareCapacity narrow(Problem problem, Case current) {
        SpareCapacity spare = new SpareCapacity(problem, current);
        while (spare.left.length > 0 && spare.removeWhatDoesNotFit()) {
            spare = new SpareCapacity(problem, current);
        }
        for (int limit = 0; limit < spare.left.length; limit++) {
            if (spare.left[limit] < 0) {
                current.tiers()[problem.limits().all().get(limit).heir()] = 0;
            }
        }
        return spare;
    }

    private boolean removeWhatDoesNotFit() {
        boolean removed = false;
        for (int item : current.openItems()) {
            for (int heir = 0; heir < heirs; heir++) {
                if (Case.has(current.takers()[item], heir) && !fits(heir, item)) {
                    current.takers()[item] &= ~(1 << heir);
                    removed = true;
                }
            }
        }
        return removed;
    }

    boolean fits(int heir, int item) {
        return (limits.group(heir, item) == Limits.NONE || left[limits.group(heir, item)] >= 1)
                && (limits.amount(heir, item) == 0 || left[limits.onMoney(heir)] >= limits.amount(heir, item));
    }

    long of(int limit) {
        return left[limit];
    }

    boolean areKept() {
        return Arrays.stream(left).allMatch(room -> room >= 0);
    }

    /** The limits that their heir would break by taking every open item that they may get, ascending. */
    int[] binding(int[] open) {
        long[] wanted = new long[left.length];
        for (int heir = 0; left.length > 0 && heir < heirs; heir++) {
            for (int item : open) {
                if (Case.has(current.takers()[item], heir)) {
                    add(wanted, heir, item, 1);
                }
            }
        }
        return IntStream.range(0, left.length)
                .filter(limit -> wanted[limit] > left[limit])
                .toArray();
    }

    /** Whether the two heirs stated the same limits, and have the same room in each. */
    boolean areAlike(int heir, int other) {
        return limits.areAlike(heir, other) && Arrays.equals(leftTo(heir), leftTo(other));
    }

    private long[] leftTo(int heir) {
        return IntStream.range(0, left.length)
                .filter(limit -> limits.all().get(limit).heir() == heir)
                .mapToLong(limit -> left[limit])
                .toArray();
    }

    private void add(long[] byLimit, int heir, int item, int sign) {
        if (limits.group(heir, item) != Limits.NONE) {
            byLimit[limits.group(heir, item)] += sign;
        }
        if (limits.onMoney(heir) != Limits.NONE) {
            byLimit[limits.onMoney(heir)] += sign * limits.amount(heir, item);
        }
    }
}
