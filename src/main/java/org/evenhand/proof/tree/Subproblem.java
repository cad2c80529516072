package org.evenhand.proof.tree;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;

/** The subproblem at a node: the items that are not yet fixed, and each heir's residual demand on them. */
final class Subproblem {
    final FeasibilityQuery query;
    final Domains domains;
    final LimitRows rows;

    /** The items with several possible owners, of whom nobody may be one. An index into this array is called a slot. */
    final int[] freeItems;
    /** By heir, the slots they may get, ascending. */
    final int[][] slots;
    /** By heir, their values for those slots. */
    final long[][] values;

    final long[] fixedTotals;
    /** By heir and target, rounded up to a multiple of the heir's gcd; zero for a target outside their domain. */
    final long[][] demands;
    /** By heir, the greatest common divisor of their values. */
    final long[] gcds;
    /** By heir, the largest of their demands. */
    final long[] maxDemands;
    /** How many heir–item pairs are still free. */
    final int variableCount;

    private boolean emptyDomain;

    /** Also removes from the domains every item that does not fit and every target that an heir cannot reach. */
    Subproblem(FeasibilityQuery query, Domains domains) {
        this.query = query;
        this.domains = domains;
        rows = new LimitRows(query.problem, domains);
        emptyDomain = rows.areViolated();
        int heirs = query.heirs();
        fixedTotals = new long[heirs];
        int[] counts = new int[heirs];
        freeItems = partitionItems(counts);
        variableCount = Arrays.stream(counts).sum();
        slots = new int[heirs][];
        values = new long[heirs][];
        for (int heir = 0; heir < heirs; heir++) {
            slots[heir] = new int[counts[heir]];
            values[heir] = new long[counts[heir]];
        }
        for (int slot = freeItems.length - 1; slot >= 0; slot--) {
            for (int bits = domains.heirsOf(freeItems[slot]); bits != 0; bits &= bits - 1) {
                int heir = Integer.numberOfTrailingZeros(bits);
                slots[heir][--counts[heir]] = slot;
                values[heir][counts[heir]] = query.problem.value(heir, freeItems[slot]);
            }
        }
        demands = new long[heirs][query.targetCount()];
        gcds = new long[heirs];
        maxDemands = new long[heirs];
        for (int heir = 0; heir < heirs; heir++) {
            computeDemands(heir);
        }
    }

    private int[] partitionItems(int[] counts) {
        int[] itemDomains = domains.itemDomains();
        int[] found = new int[itemDomains.length];
        int count = 0;
        for (int item = 0; item < itemDomains.length; item++) {
            int bits = itemDomains[item];
            if ((bits & (bits - 1)) != 0) {
                found[count++] = item;
                for (bits &= ~Domains.NOBODY; bits != 0; bits &= bits - 1) {
                    counts[Integer.numberOfTrailingZeros(bits)]++;
                }
            } else if (bits == 0) {
                emptyDomain = true;
            } else if (bits != Domains.NOBODY) {
                int heir = Integer.numberOfTrailingZeros(bits);
                fixedTotals[heir] += query.problem.value(heir, item);
            }
        }
        return Arrays.copyOf(found, count);
    }

    private void computeDemands(int heir) {
        long available = 0;
        long divisor = 0;
        for (long value : values[heir]) {
            available += value;
            divisor = divisor == 1 ? 1 : gcd(value, divisor);
        }
        gcds[heir] = Math.max(1, divisor);
        for (int target = 0; target < query.targetCount(); target++) {
            long demand = Math.max(0, query.requiredTotals[heir][target] - fixedTotals[heir]);
            if (demand > available) {
                domains.targetDomains()[heir] &= ~(1 << target);
            } else if (domains.allowsTarget(heir, target)) {
                demands[heir][target] = (demand + gcds[heir] - 1) / gcds[heir] * gcds[heir];
                maxDemands[heir] = demands[heir][target];
            }
        }
        emptyDomain |= domains.targetDomains()[heir] == 0;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** Whether an item has no owner left, an heir has no target, or a limit is broken. */
    boolean hasEmptyDomain() {
        return emptyDomain;
    }

    int heirs() {
        return fixedTotals.length;
    }

    /** Coefficient tightening: points beyond an heir's largest demand are of no use to them. */
    long cappedValue(int heir, int index) {
        return Math.min(values[heir][index], maxDemands[heir]);
    }

    /** The work of building this. */
    long work() {
        return 1500
                + 4L * domains.itemDomains().length
                + (rows.size() == 0 ? 12L : 40L) * variableCount
                + 10L * heirs() * query.targetCount();
    }

    /** Whether the two items could swap places in any solution. */
    boolean areSymmetricItems(int item, int other) {
        Problem problem = query.problem;
        boolean same = domains.itemDomains()[other] == domains.itemDomains()[item];
        for (int bits = domains.heirsOf(item); same && bits != 0; bits &= bits - 1) {
            int heir = Integer.numberOfTrailingZeros(bits);
            same = problem.value(heir, other) == problem.value(heir, item)
                    && problem.limits().group(heir, other) == problem.limits().group(heir, item)
                    && problem.limits().amount(heir, other) == problem.limits().amount(heir, item);
        }
        return same;
    }

    /** Orbital branching: if the heir cannot get the item, then neither can anyone who could swap places with them. */
    Domains without(int heir, int item) {
        int symmetric = 0;
        for (int other = 0; other < heirs(); other++) {
            if (query.problem.areMeasuredAlike(other, heir)
                    && domains.targetDomains()[other] == domains.targetDomains()[heir]
                    && fixedTotals[other] == fixedTotals[heir]
                    && Arrays.equals(slots[other], slots[heir])
                    && Arrays.equals(values[other], values[heir])
                    && rows.areSymmetric(other, heir)) {
                symmetric |= 1 << other;
            }
        }
        Domains rest = domains.copy();
        for (int other : freeItems) {
            rest.itemDomains()[other] &= areSymmetricItems(item, other) ? ~symmetric : ~0;
        }
        return rest;
    }

    /** @param chosenHeirs by slot; where it is {@link Allocation#NOBODY}, the first heir with room gets the item */
    Allocation complete(int[] chosenHeirs) {
        int[] owners = new int[domains.itemDomains().length];
        for (int item = 0; item < owners.length; item++) {
            int bits = domains.heirsOf(item);
            owners[item] = bits == 0 ? Allocation.NOBODY : Integer.numberOfTrailingZeros(bits);
        }
        for (int slot = 0; slot < freeItems.length; slot++) {
            owners[freeItems[slot]] = chosenHeirs[slot];
        }
        return Capacities.filled(query.problem, new Allocation(owners));
    }
}
