package org.evenhand.fairness;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All limits of a problem, numbered: heir by heir, each heir's groups by their first item, then their limit on money. An
 * item counts towards at most two limits of an heir. Immutable.
 */
public final class Limits {
    /** In place of a limit's number. */
    public static final int NONE = -1;

    private final List<Limit> all;

    /** By heir and item. Heirs without such a limit share one row. */
    private final int[][] groups;

    private final long[][] amounts;
    private final int[] onMoney;

    Limits(List<Limit> stated, int heirs, int items) {
        for (Limit limit : stated) {
            if (limit.heir() < 0
                    || limit.heir() >= heirs
                    || Arrays.stream(limit.items()).anyMatch(item -> item < 0 || item >= items)) {
                throw new IllegalArgumentException("A limit names an heir or an item that the problem lacks.");
            }
        }
        all = stated.stream()
                .filter(limit -> limit.items().length > 0)
                .sorted(Comparator.comparingInt(Limit::heir)
                        .thenComparing(Limit::isOnMoney)
                        .thenComparingInt(limit -> limit.items()[0]))
                .toList();
        int[] noGroups = new int[items];
        Arrays.fill(noGroups, NONE);
        groups = new int[heirs][];
        Arrays.fill(groups, noGroups);
        amounts = new long[heirs][];
        Arrays.fill(amounts, new long[items]);
        onMoney = new int[heirs];
        Arrays.fill(onMoney, NONE);
        for (int number = 0; number < all.size(); number++) {
            int heir = all.get(number).heir();
            if (all.get(number).isOnMoney()) {
                addMoney(number);
            } else {
                groups[heir] = groups[heir] == noGroups ? noGroups.clone() : groups[heir];
                addGroup(number);
            }
        }
    }

    private void addMoney(int number) {
        Limit limit = all.get(number);
        if (onMoney[limit.heir()] != NONE) {
            throw new IllegalArgumentException("An heir has one limit on money at most.");
        }
        onMoney[limit.heir()] = number;
        amounts[limit.heir()] = new long[amounts[limit.heir()].length];
        Arrays.setAll(amounts[limit.heir()], limit::amount);
    }

    private void addGroup(int number) {
        Limit limit = all.get(number);
        for (int item : limit.items()) {
            if (groups[limit.heir()][item] != NONE) {
                throw new IllegalArgumentException("One heir's groups must not overlap.");
            }
            groups[limit.heir()][item] = number;
        }
    }

    /** In the order of their numbers. A limit towards which nothing counts is left out. */
    public List<Limit> all() {
        return all;
    }

    public List<Limit> of(int heir) {
        return all.stream().filter(limit -> limit.heir() == heir).toList();
    }

    public int size() {
        return all.size();
    }

    /** The number of the heir's limit on a count that has this item, or {@link #NONE}. */
    public int group(int heir, int item) {
        return groups[heir][item];
    }

    /** The number of the heir's limit on money, or {@link #NONE}. */
    public int onMoney(int heir) {
        return onMoney[heir];
    }

    /** What the item counts towards the heir's limit on money; 0 if they have none. */
    public long amount(int heir, int item) {
        return amounts[heir][item];
    }

    /** Whether the item counts towards any limit of the heir. */
    public boolean covers(int heir, int item) {
        return groups[heir][item] != NONE || amounts[heir][item] > 0;
    }

    /** Whether the two heirs stated the same. */
    public boolean areAlike(int heir, int other) {
        List<Limit> own = of(heir);
        List<Limit> others = of(other);
        return own.size() == others.size()
                && IntStream.range(0, own.size()).allMatch(at -> own.get(at).isLike(others.get(at)));
    }
}
