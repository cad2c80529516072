package org.evenhand.fairness;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The most that one heir will take: of a group of items by count, or of all items by their worth in money. Immutable. */
public final class Limit {
    /** For one item's amount, so that all of them add up within a long. */
    public static final long MAX_AMOUNT = 1_000_000_000_000_000L;

    private final int heir;
    private final boolean money;
    private final int[] items;
    private final long[] amounts;
    private final long most;

    private Limit(int heir, boolean money, int[] items, long[] amounts, long most) {
        if (most < 0 || Arrays.stream(amounts).anyMatch(amount -> amount < 0 || amount > MAX_AMOUNT)) {
            throw new IllegalArgumentException("A limit cannot be negative, nor an amount above " + MAX_AMOUNT + ".");
        }
        this.heir = heir;
        this.money = money;
        this.items = items;
        this.amounts = amounts;
        this.most = most;
    }

    /** At most so many of these items. */
    public static Limit onCount(int heir, int[] items, long most) {
        int[] group = Arrays.stream(items).sorted().distinct().toArray();
        long[] ones = new long[group.length];
        Arrays.fill(ones, 1);
        return new Limit(heir, false, group, ones, most);
    }

    /** @param amounts by item */
    public static Limit onMoney(int heir, long[] amounts, long most) {
        int[] counted = IntStream.range(0, amounts.length)
                .filter(item -> amounts[item] != 0)
                .toArray();
        return new Limit(
                heir,
                true,
                counted,
                Arrays.stream(counted).mapToLong(item -> amounts[item]).toArray(),
                most);
    }

    public int heir() {
        return heir;
    }

    public boolean isOnMoney() {
        return money;
    }

    /** Those that count towards it, ascending. */
    public int[] items() {
        return items.clone();
    }

    /** What the item counts towards it. */
    public long amount(int item) {
        int at = Arrays.binarySearch(items, item);
        return at < 0 ? 0 : amounts[at];
    }

    public long most() {
        return most;
    }

    /** @param newPlaces by item */
    Limit moved(int newHeir, int[] newPlaces) {
        if (!money) {
            return onCount(
                    newHeir, Arrays.stream(items).map(item -> newPlaces[item]).toArray(), most);
        }
        long[] moved = new long[newPlaces.length];
        for (int at = 0; at < items.length; at++) {
            moved[newPlaces[items[at]]] = amounts[at];
        }
        return onMoney(newHeir, moved, most);
    }

    /** Whether the two limits are the same apart from whose they are. */
    boolean isLike(Limit other) {
        return money == other.money
                && most == other.most
                && Arrays.equals(items, other.items)
                && Arrays.equals(amounts, other.amounts);
    }
}
