package org.evenhand.proof.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;
import org.jspecify.annotations.Nullable;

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

    /** By heir. */
    final List<List<OpenQuota>> quotas = new ArrayList<>();
    /** By heir and tier, rounded up to a multiple of the heir's grain; zero for a tier outside their domain. */
    final long[][] needs;
    /** By heir, the greatest common divisor of their values. */
    final long[] grains;
    /** By heir, the largest of their needs. */
    final long[] maxNeeds;
    /** How many heir–item pairs are still open. */
    final int variableCount;

    /** The items' domains as they were when this was built, since a bound goes on to narrow them. */
    private final int[] holders;

    private boolean emptyDomain;

    /** Also removes from the domains every item that does not fit and every tier that an heir cannot reach. */
    Subproblem(FeasibilityQuery query, Domains domains) {
        this.query = query;
        this.domains = domains;
        rows = new LimitRows(query.problem, domains);
        emptyDomain = rows.areViolated();
        holders = domains.itemDomains().clone();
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
            quotas.add(OpenQuota.of(this, heir));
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
        for (OpenQuota quota : quotas.get(heir)) {
            available -= quota.forgone();
            domains.tierDomains()[heir] &= quota.isImpossible() ? 0 : ~0;
        }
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

    /** How many items of this value the heir held when this was built. */
    int countHeld(int heir, long value) {
        int count = 0;
        for (int item = 0; item < holders.length; item++) {
            count += holders[item] == 1 << heir && query.problem.value(heir, item) == value ? 1 : 0;
        }
        return count;
    }

    int heirs() {
        return held.length;
    }

    /** Coefficient tightening: points beyond an heir's largest need are of no use to them. */
    long cappedValue(int heir, int index) {
        return Math.min(values[heir][index], maxNeeds[heir]);
    }

    /** The least number of open items with which the heir can meet a need. */
    int fewestItems(int heir) {
        long[] ascending = values[heir].clone();
        Arrays.sort(ascending);
        long lacking = needs[heir][Integer.numberOfTrailingZeros(domains.tierDomains()[heir])];
        int count = 0;
        while (lacking > 0) {
            lacking -= ascending[ascending.length - ++count];
        }
        return count;
    }

    /**
     * Whether the values are too large for exact tables, and each heir's are within a factor of two of each other. How
     * many items an heir gets then decides nearly everything, and rounding hides the rest.
     */
    boolean hasLargeEvenValues() {
        return IntStream.range(0, heirs())
                        .anyMatch(heir -> maxNeeds[heir] / grains[heir] > CoveringKnapsack.EXACT_WIDTH)
                && IntStream.range(0, heirs())
                        .filter(heir -> maxNeeds[heir] > 0)
                        .mapToObj(heir -> Arrays.stream(values[heir]).summaryStatistics())
                        .allMatch(own -> own.getMax() <= 2 * own.getMin());
    }

    /** The work of building this. */
    long work() {
        return 1500
                + (4L + 3L * domains.quotas().size()) * domains.itemDomains().length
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
                    && rows.areTwins(other, heir)
                    && haveLikeQuotas(other, heir)) {
                symmetric |= 1 << other;
            }
        }
        Domains rest = domains.copy();
        for (int other : openItems) {
            rest.itemDomains()[other] &= areTwinItems(item, other) ? ~symmetric : ~0;
        }
        return rest;
    }

    private boolean haveLikeQuotas(int heir, int other) {
        List<OpenQuota> own = quotas.get(heir);
        List<OpenQuota> others = quotas.get(other);
        return own.size() == others.size()
                && IntStream.range(0, own.size()).allMatch(at -> own.get(at).isLike(others.get(at)));
    }

    /** Whether the heir keeps their quotas with these open items. */
    boolean keepsQuotas(int heir, int[] items) {
        for (OpenQuota quota : quotas.get(heir)) {
            int count = 0;
            for (int item : items) {
                count += query.problem.value(heir, item) == quota.value ? 1 : 0;
            }
            if (count < quota.least || count > quota.most) {
                return false;
            }
        }
        return true;
    }

    /**
     * Null unless the allocation meets the query and keeps the limits. A bound cannot be sure of either: coarse units round
     * up, and some limits have no coefficients.
     *
     * @param chosenHeirs by slot; where it is {@link Allocation#NOBODY}, the first heir with room gets the item
     */
    @Nullable
    Allocation solutionFrom(int[] chosenHeirs) {
        Allocation candidate = complete(chosenHeirs);
        return query.isSatisfiedBy(candidate)
                        && Capacities.after(query.problem, candidate).areKept()
                ? candidate
                : null;
    }

    private Allocation complete(int[] chosenHeirs) {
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
