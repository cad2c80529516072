package org.evenhand.proof.steering;

import java.util.Arrays;

/**
 * The duals of "each heir gets at least so many items", for given bids. Items start with the highest bidder. While an heir
 * has too few, their bids are raised by a bonus until one comes to them from an heir who can spare it, perhaps through
 * others: the Hungarian method. Any bonuses give a valid bound, so this only guides the search.
 */
public final class Bonuses {
    private static final int NONE = -1;

    /** By heir. */
    public final long[] amounts;

    private final int[][] slots;
    private final int[] fewest;
    private final int[] counts;

    /** By heir, the slot that they would pass on, and to whom. */
    private final int[] passed;

    private final int[] passedTo;
    private long work;

    /**
     * @param slots by heir, those that they may get
     * @param fewest by heir
     */
    public Bonuses(int[][] slots, int[] fewest) {
        this.slots = slots;
        this.fewest = fewest;
        amounts = new long[fewest.length];
        counts = new int[fewest.length];
        passed = new int[fewest.length];
        passedTo = new int[fewest.length];
    }

    /**
     * Sets the {@link #amounts}, and brings the prices and owners up to date with them.
     *
     * @param bids by heir, and by index among their slots
     * @param prices by slot, the highest bid and at least 0
     * @param owners by slot, the highest bidder or -1
     * @param most no bonus rises above this
     * @return the work that it took
     */
    public long raise(long[][] bids, long[] prices, int[] owners, long most) {
        work = 0;
        Arrays.fill(amounts, 0);
        if (Arrays.stream(fewest).sum() == prices.length) {
            levelBids(bids, prices, owners, most);
        }
        Arrays.fill(counts, 0);
        for (int owner : owners) {
            if (owner != NONE) {
                counts[owner]++;
            }
        }
        for (int heir = 0; heir < counts.length; heir++) {
            while (counts[heir] < fewest[heir]) {
                if (!bringOneTo(heir, bids, prices, owners, most)) {
                    return work;
                }
            }
        }
        return work;
    }

    /** Where no item is to spare, any start leads to the best bonuses. One that evens out the mean bids is nearly there. */
    private void levelBids(long[][] bids, long[] prices, int[] owners, long most) {
        long highest = 0;
        for (int heir = 0; heir < amounts.length; heir++) {
            for (long bid : bids[heir]) {
                amounts[heir] += bid / bids[heir].length;
            }
            highest = Math.max(highest, amounts[heir]);
        }
        for (int heir = 0; heir < amounts.length; heir++) {
            amounts[heir] = Math.min(most, highest - amounts[heir]);
            for (int index = 0; index < bids[heir].length; index++) {
                if (bids[heir][index] + amounts[heir] > prices[slots[heir][index]]) {
                    prices[slots[heir][index]] = bids[heir][index] + amounts[heir];
                    owners[slots[heir][index]] = heir;
                }
            }
            work += 8L * bids[heir].length;
        }
    }

    /** Returns false if the bonuses reached their most first. */
    private boolean bringOneTo(int lacking, long[][] bids, long[] prices, int[] owners, long most) {
        for (int raised = 1 << lacking; ; ) {
            long least = Long.MAX_VALUE;
            long headroom = most;
            int nearest = NONE;
            int taker = NONE;
            for (int bits = raised; bits != 0; bits &= bits - 1) {
                int heir = Integer.numberOfTrailingZeros(bits);
                headroom = Math.min(headroom, most - amounts[heir]);
                for (int index = 0; index < slots[heir].length; index++) {
                    int slot = slots[heir][index];
                    long gap = prices[slot] - bids[heir][index] - amounts[heir];
                    if (gap < least && !isAmong(owners[slot], raised)) {
                        least = gap;
                        nearest = slot;
                        taker = heir;
                    }
                }
                work += 3L * slots[heir].length;
            }
            raiseAll(raised, Math.min(least, headroom), prices, owners);
            if (least > headroom) {
                return false;
            }
            int giver = owners[nearest];
            if (giver == NONE || counts[giver] > fewest[giver]) {
                passAlong(nearest, taker, lacking, owners);
                return true;
            }
            passed[giver] = nearest;
            passedTo[giver] = taker;
            raised |= 1 << giver;
        }
    }

    private static boolean isAmong(int owner, int heirs) {
        return owner != NONE && (heirs >> owner & 1) != 0;
    }

    private void raiseAll(int heirs, long rise, long[] prices, int[] owners) {
        for (int heir = 0; heir < amounts.length; heir++) {
            amounts[heir] += isAmong(heir, heirs) ? rise : 0;
        }
        for (int slot = 0; slot < prices.length; slot++) {
            prices[slot] += isAmong(owners[slot], heirs) ? rise : 0;
        }
        work += 4L * prices.length;
    }

    private void passAlong(int slot, int taker, int lacking, int[] owners) {
        if (owners[slot] != NONE) {
            counts[owners[slot]]--;
        }
        owners[slot] = taker;
        for (int heir = taker; heir != lacking; heir = passedTo[heir]) {
            owners[passed[heir]] = passedTo[heir];
        }
        counts[lacking]++;
    }
}
