package org.evenhand.proof.tree;

import java.util.Arrays;
import java.util.List;

/**
 * One heir's part of the Lagrangian relaxation: the cheapest set of items that covers each of their needs, by dynamic
 * programming. The table has a row for each item that is the heir's to choose. The members of their quotas come last, and
 * only those between a quota's least and its most have a row.
 */
final class CoveringKnapsack {
    static final int INFINITY = 1 << 29;

    // The certificate's format fixes these two.
    static final long EXACT_WIDTH = 1 << 14;
    private static final long EXACT_CELLS = 1 << 23;

    private final int heir;
    private final Domains domains;
    private final int[] slots;
    private final int[] openItems;
    private final List<OpenQuota> quotas;
    private final boolean exact;
    private final long unit;

    /** Whether a limit caps the heir's total. A cell then stands for exactly so many units, and not for so many or more. */
    private final boolean capped;

    /** By tier, in units. */
    private final int[] needs;

    /** What the members bring that the quotas force on the heir. The table counts from there. */
    private final int forcedUnits;

    private final int lastCell;

    /** By row, the index among the heir's slots of its item, and that item's units. */
    private final int[] indices;

    private final int[] sizes;

    /** By quota, its first row; and then the number of rows. */
    private final int[] quotaRows;

    /** Of the row for the first i items, only the cells from low[i] to high[i] can be part of a cover. */
    private final int[] low;

    private final int[] high;

    /** By tier, the slots of the cheapest cover: by descending row, then the forced ones, and ended by -1. */
    private final int[][] covers;

    private int forcedCost;
    private long cells;

    /** @param keepsCap whether the certificate lets a table keep a limit that caps its heir's total */
    CoveringKnapsack(Subproblem subproblem, int heir, boolean keepsCap) {
        this.heir = heir;
        domains = subproblem.domains;
        slots = subproblem.slots[heir];
        openItems = subproblem.openItems;
        quotas = subproblem.quotas.get(heir);
        long grain = subproblem.grains[heir];
        long width = subproblem.maxNeeds[heir] / grain;
        long capWidth = keepsCap && width > 0 && quotas.isEmpty() ? subproblem.rows.capOnTotal(heir) / grain : 0;
        capped = capWidth >= Math.max(1, width) && isSmall(capWidth);
        exact = isSmall(width);
        long coarseWidth = Math.min(1L << domains.tableWidth().bits, EXACT_CELLS / Math.max(1, slots.length));
        unit = exact ? grain : grain * divideUp(width, coarseWidth);
        long top = divideUp(subproblem.maxNeeds[heir], unit);
        long forced = 0;
        for (OpenQuota quota : quotas) {
            forced += quota.least * divideUp(quota.value, unit);
        }
        forcedUnits = (int) Math.min(top, forced);
        lastCell = (int) (capped ? capWidth : top - forcedUnits);
        needs = new int[subproblem.query.targetCount()];
        covers = new int[needs.length][];
        for (int tier = 0; tier < needs.length; tier++) {
            needs[tier] = (int) divideUp(subproblem.needs[heir][tier], unit);
            covers[tier] = new int[domains.allowsTier(heir, tier) ? slots.length + 1 : 0];
        }
        quotaRows = new int[quotas.size() + 1];
        indices = layOutRows(subproblem.values[heir]);
        sizes = new int[indices.length];
        low = new int[indices.length + 1];
        high = new int[indices.length + 1];
        for (int row = 0; row < indices.length; row++) {
            sizes[row] = (int) Math.min(lastCell, units(subproblem.values[heir][indices[row]]));
            high[row + 1] = Math.min(lastCell, high[row] + sizes[row]);
        }
        low[indices.length] = firstCell(Integer.numberOfTrailingZeros(domains.tierDomains()[heir]));
        for (int row = indices.length - 1; row >= 0; row--) {
            low[row] = Math.max(0, low[row + 1] - sizes[row]);
            cells += high[row + 1] - low[row + 1] + 1;
        }
    }

    private boolean isSmall(long width) {
        return width <= EXACT_WIDTH && width * slots.length <= EXACT_CELLS;
    }

    private static long divideUp(long number, long divisor) {
        return divisor == 1 ? number : (number + divisor - 1) / divisor;
    }

    /**
     * The smallest items come first and last, and the largest in the middle. Near either end a row then has few cells that
     * can be part of a cover, which about halves the table.
     */
    private int[] layOutRows(long[] values) {
        boolean[] inQuota = new boolean[slots.length];
        quotas.forEach(quota -> Arrays.stream(quota.members).forEach(member -> inQuota[member] = true));
        long[] byValue = new long[slots.length];
        int count = 0;
        for (int index = 0; index < slots.length; index++) {
            if (!inQuota[index]) {
                byValue[count++] = values[index] << Integer.SIZE | index;
            }
        }
        Arrays.sort(byValue, 0, count);
        int[] laidOut = new int[slots.length];
        for (int place = 0; place < count; place++) {
            laidOut[place % 2 == 0 ? place / 2 : count - 1 - place / 2] = (int) byValue[place];
        }
        quotaRows[0] = count;
        for (int at = 0; at < quotas.size(); at++) {
            quotaRows[at + 1] = quotaRows[at] + quotas.get(at).most - quotas.get(at).least;
            placeMembers(at, laidOut);
        }
        return quotas.isEmpty() ? laidOut : Arrays.copyOf(laidOut, quotaRows[quotas.size()]);
    }

    private void placeMembers(int at, int[] byRow) {
        OpenQuota quota = quotas.get(at);
        System.arraycopy(quota.members, quota.least, byRow, quotaRows[at], quota.most - quota.least);
    }

    /** The lowest that meets the tier's need. */
    private int firstCell(int tier) {
        return Math.max(0, needs[tier] - forcedUnits);
    }

    /** Finds the cheapest cover for each tier in the heir's domain, and writes down its cost, or {@link #INFINITY}. */
    void solve(int[] multipliers, Scratch scratch, long[] costs) {
        int[][] table = fill(multipliers, scratch);
        int[] lastRow = table[indices.length];
        for (int bits = domains.tierDomains()[heir]; bits != 0; bits &= bits - 1) {
            int tier = Integer.numberOfTrailingZeros(bits);
            int cheapest = firstCell(tier);
            for (int cell = cheapest + 1; capped && cell <= high[indices.length]; cell++) {
                cheapest = lastRow[cell] < lastRow[cheapest] ? cell : cheapest;
            }
            costs[tier] = forcedCost + lastRow[cheapest];
            traceBack(table, lastRow[cheapest] < INFINITY ? cheapest : 0, covers[tier]);
        }
    }

    private void traceBack(int[][] table, int fromCell, int[] cover) {
        int count = 0;
        int cell = fromCell;
        for (int row = indices.length - 1; cell > 0; row--) {
            if (cell > high[row] || table[row + 1][cell] != table[row][cell]) {
                cover[count++] = slots[indices[row]];
                cell -= sizes[row];
            }
        }
        for (OpenQuota quota : quotas) {
            for (int place = 0; place < quota.least; place++) {
                cover[count++] = slots[quota.members[place]];
            }
        }
        cover[count] = -1;
    }

    /** The items of the cheapest cover for this tier, in the latest solution. */
    int[] cover(int tier) {
        int count = 0;
        while (covers[tier][count] >= 0) {
            count++;
        }
        int[] items = new int[count];
        for (int at = 0; at < count; at++) {
            items[at] = openItems[covers[tier][at]];
        }
        return items;
    }

    boolean isExact() {
        return exact;
    }

    /** In the table's units. */
    long units(long value) {
        return divideUp(value, unit);
    }

    /** A bit for each of the heir's tiers that so many units meet. */
    int tiersMetBy(long units) {
        int met = 0;
        for (int tier = 0; tier < needs.length; tier++) {
            met |= needs[tier] <= units ? 1 << tier : 0;
        }
        return capped && units > lastCell ? 0 : met & domains.tierDomains()[heir];
    }

    /** Of one call of {@link #solve}. */
    long work() {
        return 30 + cells / 3 + slots.length * (50L + 2 * Integer.bitCount(domains.tierDomains()[heir]));
    }

    /** What the checker will do to solve this knapsack. */
    long checkerWork() {
        return (slots.length + 1L) * ((forcedUnits + lastCell) / 2 + 80);
    }

    /** table[i][n] is the least cost of n units from the first i rows; unless the total is capped, of n or more. */
    private int[][] fill(int[] multipliers, Scratch scratch) {
        forcedCost = 0;
        for (int at = 0; at < quotas.size(); at++) {
            forcedCost += quotas.get(at).sortByCost(multipliers, slots);
            placeMembers(at, indices);
        }
        int[][] table = scratch.rows(indices.length + 1, lastCell + 1);
        table[0][0] = 0;
        for (int row = 0; row < indices.length; row++) {
            int[] previous = table[row];
            int[] next = table[row + 1];
            int size = sizes[row];
            int from = low[row + 1];
            int to = high[row + 1] + 1;
            int firstShifted = Math.max(from, size);
            Arrays.fill(previous, high[row] + 1, to, INFINITY);
            Arrays.fill(next, from, firstShifted, capped ? INFINITY : 0);
            System.arraycopy(previous, firstShifted - size, next, firstShifted, to - firstShifted);
            relaxRow(next, previous, multipliers[slots[indices[row]]], from, to);
        }
        return table;
    }

    /**
     * taken = min(taken + multiplier, left). Most time is spent here. Java 17 vectorises it, for five times the speed,
     * only with one index for both arrays and without Math.min.
     */
    private static void relaxRow(int[] taken, int[] left, int multiplier, int from, int to) {
        for (int units = from; units < to; units++) {
            int gain = taken[units] + multiplier - left[units];
            taken[units] = left[units] + (gain & gain >> 31);
        }
    }

    /**
     * By index among the heir's slots, how much of the slack it takes to force the item in, and to force it out. Of a
     * penalty above the slack, only that much is exact. The multipliers must be those of the latest solution.
     */
    void computePenalties(
            int[] multipliers, Scratch scratch, TierAssignment assignment, long slack, int[] with, int[] without) {
        int[][] table = fill(multipliers, scratch);
        Backward backward = new Backward(assignment);
        int[] cheapest = covers[assignment.tierOf[heir]];
        int next = 0;
        int quota = quotas.size() - 1;
        for (int row = indices.length - 1; row >= 0 || quota >= 0; row--) {
            for (; quota >= 0 && quotaRows[quota + 1] == row + 1; quota--) {
                quotas.get(quota).computePenalties(backward.byCount(quota, table), with, without);
            }
            if (row < 0) {
                break;
            }
            int index = indices[row];
            // What the cheapest cover itself does has no penalty.
            boolean taken = cheapest[next] == slots[index];
            next += taken ? 1 : 0;
            backward.widenTo(row);
            if (row < quotaRows[0] && taken) {
                without[index] = backward.leastWith(table[row], backward.left);
            } else if (row < quotaRows[0]) {
                with[index] = multipliers[slots[index]] + backward.leastWith(table[row], backward.taken);
            }
            backward.passOver(table[row], multipliers[slots[index]], slack);
        }
    }

    /** The table filled from its last row up: by cell, the least that the later rows and the choice of a tier add. */
    private final class Backward {
        /** If the present row's item is left, and if it is taken but not yet paid for. */
        private int[] left = new int[lastCell + 1];

        private int[] taken = new int[lastCell + 1];

        // Only the cells from first to last lie on a cover within the slack.
        private int first = low[indices.length];
        private int last = lastCell;

        Backward(TierAssignment assignment) {
            Arrays.fill(left, INFINITY);
            for (int bits = domains.tierDomains()[heir]; bits != 0; bits &= bits - 1) {
                int tier = Integer.numberOfTrailingZeros(bits);
                int cost = (int) (assignment.reducedCost(heir, tier) - assignment.costs[heir][tier]) + forcedCost;
                Arrays.fill(left, firstCell(tier), lastCell + 1, Math.min(cost, left[firstCell(tier)]));
            }
        }

        /** Takes in the cells from which the row's item leads to a useful one. */
        void widenTo(int row) {
            int size = sizes[row];
            int from = Math.max(low[row], first - size);
            int to = Math.min(high[row], last) + 1;
            int shiftedTo = Math.max(from, Math.min(to, last + 1 - size));
            System.arraycopy(left, Math.min(lastCell, from + size), taken, from, shiftedTo - from);
            Arrays.fill(taken, shiftedTo, to, beyondTheTable());
            Arrays.fill(left, Math.min(from, first), first, INFINITY);
            first = from;
            last = to - 1;
        }

        private int beyondTheTable() {
            return last == lastCell && !capped ? left[lastCell] : INFINITY;
        }

        int leastWith(int[] forward, int[] backward) {
            int least = 2 * INFINITY;
            for (int cell = first; cell <= last; cell++) {
                least = Math.min(least, forward[cell] + backward[cell]);
            }
            return least;
        }

        void passOver(int[] forward, int multiplier, long slack) {
            relaxRow(taken, left, multiplier, first, last + 1);
            int[] spare = left;
            left = taken;
            taken = spare;
            while (first < last && forward[first] + left[first] > slack) {
                first++;
            }
            while (last > first && forward[last] + left[last] > slack) {
                last--;
            }
        }

        /** For a quota whose rows come next: the penalty for taking none of those rows, one, and so on, unpaid. */
        int[] byCount(int quota, int[][] table) {
            int start = quotaRows[quota];
            int[] forward = table[start];
            int[] penalties = new int[quotaRows[quota + 1] - start + 1];
            for (int count = 0; count < penalties.length; count++) {
                int shift = count == 0 ? 0 : Math.min(lastCell, count * sizes[start]);
                int least = 2 * INFINITY;
                int cell = Math.max(low[start], first - shift);
                for (int to = Math.min(high[start], last - shift); cell <= to; cell++) {
                    least = Math.min(least, forward[cell] + left[cell + shift]);
                }
                // More units never cost less, so of the cells that lead beyond the table only the first matters.
                penalties[count] = cell > high[start] ? least : Math.min(least, forward[cell] + beyondTheTable());
            }
            return penalties;
        }
    }

    /** Memory that all knapsacks of one thread take turns with, so that it stays in the cache. */
    static final class Scratch {
        private int[][] rows = new int[0][];
        private int width;

        int[][] rows(int count, int wanted) {
            if (count > rows.length || wanted > width) {
                boolean fits = (long) Math.max(count, rows.length) * Math.max(wanted, width) <= EXACT_CELLS;
                width = fits ? Math.max(wanted, width) : wanted;
                rows = new int[fits ? Math.max(count, rows.length) : count][width];
            }
            return rows;
        }
    }
}
