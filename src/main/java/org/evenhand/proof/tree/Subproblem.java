package org.evenhand.proof.tree;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;

/** The subproblem at a node: the items that are not yet fixed, and each heir's residual need on them. */
final class Subproblem {
    final FeasibilityQuery query;
    final Domains domains;
    final LimitRows rows;

    /** The items with several possible owners, of whom nobody may be one. An index into this array is called a slot. */
    final int[] openItems;
    /** By heir, the slots they may get, ascending. */
    final int[][] slots;
    /** By heir, their values for those slots. */
    final long[][] values;

    final long[] held;
    /** By heir and tier, rounded up to a multiple of the heir's grain; zero for a tier outside their domain. */
    final long[][] needs;
    /** By heir, the greatest common divisor of their values. */
    final long[] grains;
    /** By heir, the largest of their needs. */
    final long[] maxNeeds;
    /** How many heir–item pairs are still open. */
    final int variableCount;

    private boolean emptyDomain;

    /** Also removes from the domains every item that does not fit and every tier that an heir cannot reach. */
    Subproblem(FeasibilityQuery query, Domains domains) {
        this.query = query;
        this.domains = domains;
        rows = new LimitRows(query.problem, domains);
        emptyDomain = rows.areViolated();
        int heirs = query.heirs();
        held = new long[heirs];
        int[] counts = new int[heirs];
        openItems = partitionItems(counts);
        variableCount = Arrays.stream(counts).sum();
        slots = new int[heirs][];
        values = new long[heirs][];
        for (int heir = 0; heir < heirs; heir++) {
            slots[heir] = new int[counts[heir]];
            values[heir] = new long[counts[heir]];
        }
        for (int slot = openItems.length - 1; slot >= 0; slot--) {
            for (int bits = domains.heirsOf(openItems[slot]); bits != 0; bits &= bits - 1) {
                int heir = Integer.numberOfTrailingZeros(bits);
                slots[heir][--counts[heir]] = slot;
                values[heir][counts[heir]] = query.problem.value(heir, openItems[slot]);
            }
        }
        needs = new long[heirs][query.targetCount()];
        grains = new long[heirs];
        maxNeeds = new long[heirs];
        for (int heir = 0; heir < heirs; heir++) {
            computeNeeds(heir);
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
                held[heir] += query.problem.value(heir, item);
            }
        }
        return Arrays.copyOf(found, count);
    }

    private void computeNeeds(int heir) {
        long available = 0;
        long divisor = 0;
        for (long value : values[heir]) {
            available += value;
            divisor = divisor == 1 ? 1 : gcd(value, divisor);
        }
        grains[heir] = Math.max(1, divisor);
        for (int tier = 0; tier < query.targetCount(); tier++) {
            long need = Math.max(0, query.requiredTotals[heir][tier] - held[heir]);
            if (need > available) {
                domains.tierDomains()[heir] &= ~(1 << tier);
            } else if (domains.allowsTier(heir, tier)) {
                needs[heir][tier] = (need + grains[heir] - 1) / grains[heir] * grains[heir];
                maxNeeds[heir] = needs[heir][tier];
            }
        }
        emptyDomain |= domains.tierDomains()[heir] == 0;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** Whether an item has no owner left, an heir has no tier, or a limit is broken. */
    boolean hasEmptyDomain() {
        return emptyDomain;
    }

    int heirs() {
        return held.length;
    }

    /** Coefficient tightening: points beyond an heir's largest need are of no use to them. */
    long cappedValue(int heir, int index) {
        return Math.min(values[heir][index], maxNeeds[heir]);
    }

    /** The work of building this. */
    long work() {
        return 1500
                + 4L * domains.itemDomains().length
                + (rows.size() == 0 ? 12L : 40L) * variableCount
                + 10L * heirs() * query.targetCount();
    }

    /** Whether the two items could swap places in any solution. */
    boolean areTwinItems(int item, int other) {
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
                    && domains.tierDomains()[other] == domains.tierDomains()[heir]
                    && held[other] == held[heir]
                    && Arrays.equals(slots[other], slots[heir])
                    && Arrays.equals(values[other], values[heir])
                    && rows.areTwins(other, heir)) {
                symmetric |= 1 << other;
            }
        }
        Domains rest = domains.copy();
        for (int other : openItems) {
            rest.itemDomains()[other] &= areTwinItems(item, other) ? ~symmetric : ~0;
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
        for (int slot = 0; slot < openItems.length; slot++) {
            owners[openItems[slot]] = chosenHeirs[slot];
        }
        return Capacities.filled(query.problem, new Allocation(owners));
    }
}
