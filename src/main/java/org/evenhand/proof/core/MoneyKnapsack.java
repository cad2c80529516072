package org.evenhand.proof.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.fairness.Proportion;
import org.jspecify.annotations.Nullable;

/**
 * One heir's cheapest cover that also keeps their limit on money. A table keeps that limit only on average over several
 * covers. This goes through the items and lists the starts of a cover that could still end below a bound, which is quick
 * only while the bound is near the table's cost. It lists all that the checker will, so the checker never finds too many.
 */
public final class MoneyKnapsack {
    /** After any one item. The certificate's format fixes it. */
    private static final int MOST_STARTS = 1 << 16;

    private static final int WORK_PER_START = 30;

    /** The first try looks for one part in this many of the wanted rise, and each later one for twice as much. */
    private static final int FIRST_RISE = 16;

    /** Keeps a product of doubles below the exact one. */
    private static final double ROUNDED_DOWN = 1 - 1e-12;

    /** @param units its value in the units of the heir's table */
    public record Item(int slot, long value, int units, long amount) {}

    /**
     * @param cost no cover within the limit costs less, if it pays the whole charge
     * @param cover the slots of the cheapest that was found, if any was
     */
    public record Floor(long cost, Optional<int[]> cover) {}

    /** A set of items as a list, in which null is the empty one. */
    private record Taken(int slot, @Nullable Taken before) {}

    /** Starts of a cover, by the units that they lack and then by the money that they have spent. */
    private static final class Starts {
        int size;
        int[] lacks = new int[0];
        long[] spent = new long[0];

        /** Without the charge on money. */
        int[] paid = new int[0];

        @Nullable
        Taken[] taken = new Taken[0];

        void clear(int capacity) {
            size = 0;
            if (capacity > lacks.length) {
                lacks = new int[2 * capacity];
                spent = new long[2 * capacity];
                paid = new int[2 * capacity];
                taken = new Taken[2 * capacity];
            }
        }

        void add(int lack, long money, int price, @Nullable Taken items) {
            lacks[size] = lack;
            spent[size] = money;
            paid[size] = price;
            taken[size++] = items;
        }

        boolean comesBefore(int at, int lack, long money, int price) {
            return lacks[at] != lack ? lacks[at] < lack : spent[at] != money ? spent[at] < money : paid[at] <= price;
        }

        /** Whether the last one is as good as a start that comes after it. */
        boolean beats(int lack, int price) {
            return size > 0 && lacks[size - 1] == lack && paid[size - 1] <= price;
        }
    }

    private final List<Item> items;
    private final long room;
    private final WorkCounter workCounter;

    /** By item, what it costs without the charge on money. */
    private final int[] prices;

    /** rest[k][n] is the least cost of n units from the items from k on, whatever money they take. */
    private final int[][] rest;

    private Starts starts = new Starts();
    private Starts next = new Starts();
    private long charge;
    private double chargePerAmount;
    private long bound;
    private long leastCost;
    private @Nullable Taken cheapest;

    /** @param items by ascending slot */
    public MoneyKnapsack(List<Item> items, long room, int mostUnits, WorkCounter workCounter) {
        this.items = items.stream()
                .sorted(Comparator.comparingLong(Item::value).reversed())
                .toList();
        this.room = room;
        this.workCounter = workCounter;
        prices = new int[items.size()];
        rest = new int[items.size() + 1][mostUnits + 1];
        Arrays.fill(rest[items.size()], 1, mostUnits + 1, Integer.MAX_VALUE / 2);
    }

    /** @param costs by slot, each with its part of the charge */
    public void setCosts(int[] costs, long charge) {
        this.charge = charge;
        chargePerAmount = ROUNDED_DOWN * charge / room;
        for (int at = items.size() - 1; at >= 0; at--) {
            Item item = items.get(at);
            int cost = costs[item.slot];
            prices[at] = cost - (int) Proportion.of(charge, item.amount, room);
            int[] later = rest[at + 1];
            int[] row = rest[at];
            for (int lack = 1; lack < row.length; lack++) {
                row[lack] = Math.min(later[lack], cost + later[Math.max(0, lack - item.units)]);
            }
        }
        workCounter.add((long) rest.length * rest[0].length);
    }

    /**
     * Proves as much of the wanted rise as holds, or as the work allows.
     *
     * @param known a cost that needs no proof; it is returned if nothing higher is proved
     * @param workUntil as the counter's total
     */
    public Floor floor(int need, long known, long wantedRise, long workUntil) {
        if (need == 0) {
            return new Floor(Math.max(known, Math.min(charge, known + wantedRise)), Optional.of(new int[0]));
        }
        long proved = known;
        leastCost = Long.MAX_VALUE;
        cheapest = null;
        for (long rise = 1 + wantedRise / FIRST_RISE; proved < Math.min(leastCost, known + wantedRise); rise *= 2) {
            bound = Math.min(known + Math.min(rise, wantedRise), leastCost);
            if (!listStarts(need, workUntil)) {
                break;
            }
            proved = Math.max(proved, bound);
        }
        return new Floor(proved, Optional.ofNullable(cheapest).map(MoneyKnapsack::slotsOf));
    }

    /** Lowers the bound to the cheapest cover, if one is below it. Returns false if it gave up. */
    private boolean listStarts(int need, long workUntil) {
        starts.clear(1);
        starts.add(need, 0, 0, null);
        for (int at = 0; at < items.size() && starts.size > 0; at++) {
            workCounter.add(WORK_PER_START * (1L + starts.size));
            merge(at, finishWith(at));
            Starts spare = starts;
            starts = next;
            next = spare;
            if (starts.size > MOST_STARTS || workCounter.total() > workUntil) {
                return false;
            }
        }
        return true;
    }

    /** Notes the covers that the item completes, and returns how many starts lack no more than it. */
    private int finishWith(int at) {
        Item item = items.get(at);
        int start = 0;
        for (; start < starts.size && starts.lacks[start] <= item.units; start++) {
            long cost = starts.paid[start] + prices[at] + charge;
            if (starts.spent[start] + item.amount <= room && cost < leastCost) {
                cheapest = new Taken(item.slot, starts.taken[start]);
                leastCost = cost;
                bound = Math.min(bound, cost);
            }
        }
        return start;
    }

    /** Merges all starts without the item, and those from the given one on with it. */
    private void merge(int at, int firstTaking) {
        Item item = items.get(at);
        int[] later = rest[at + 1];
        next.clear(2 * starts.size);
        int leaving = 0;
        for (int taking = firstTaking; taking < starts.size; taking++) {
            int lack = starts.lacks[taking] - item.units;
            long spent = starts.spent[taking] + item.amount;
            int paid = starts.paid[taking] + prices[at];
            if (isPromising(lack, spent, paid, later)) {
                while (leaving < starts.size && starts.comesBefore(leaving, lack, spent, paid)) {
                    carryOver(leaving++, later);
                }
                if (!next.beats(lack, paid)) {
                    next.add(lack, spent, paid, new Taken(item.slot, starts.taken[taking]));
                }
            }
        }
        while (leaving < starts.size) {
            carryOver(leaving++, later);
        }
    }

    private void carryOver(int start, int[] later) {
        int lack = starts.lacks[start];
        int paid = starts.paid[start];
        if (isPromising(lack, starts.spent[start], paid, later) && !next.beats(lack, paid)) {
            next.add(lack, starts.spent[start], paid, starts.taken[start]);
        }
    }

    private boolean isPromising(int lack, long spent, int paid, int[] later) {
        return spent <= room && (long) (chargePerAmount * spent) + paid + later[lack] < bound;
    }

    private static int[] slotsOf(Taken cover) {
        IntStream.Builder slots = IntStream.builder();
        for (Taken taken = cover; taken != null; taken = taken.before) {
            slots.add(taken.slot);
        }
        return slots.build().toArray();
    }
}
