package org.evenhand.certificate;

import org.evenhand.fairness.Problem;

/** An heir gets from {@code least} to {@code most} of the items that have this value to them. */
record CountRange(int heir, long value, int least, int most) {
    /** What the case's splits and its takers together allow. It counts the items that only this heir may get, too. */
    static CountRange in(Case current, Problem problem, int heir, long value) {
        int least = count(current, problem, heir, value, true);
        int most = count(current, problem, heir, value, false);
        for (CountRange split : current.counts()) {
            if (split.heir == heir && split.value == value) {
                least = Math.max(least, split.least);
                most = Math.min(most, split.most);
            }
        }
        return new CountRange(heir, value, least, most);
    }

    /** The same range for the open items alone. */
    CountRange beyondHeld(Case current, Problem problem) {
        int held = count(current, problem, heir, value, true);
        return new CountRange(heir, value, least - held, most - held);
    }

    /** Whether it allows less than the takers by themselves do. */
    boolean binds(Case current, Problem problem) {
        return least > count(current, problem, heir, value, true) || most < count(current, problem, heir, value, false);
    }

    private static int count(Case current, Problem problem, int heir, long value, boolean heldOnly) {
        int count = 0;
        for (int item = 0; item < problem.items(); item++) {
            int takers = current.takers()[item];
            boolean counted = heldOnly ? takers == 1 << heir : Case.has(takers, heir);
            count += counted && problem.value(heir, item) == value ? 1 : 0;
        }
        return count;
    }

    /** Without the value, which must not reach a log. */
    @Override
    public String toString() {
        return "CountRange of heir " + heir;
    }
}
