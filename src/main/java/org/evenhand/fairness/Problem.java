package org.evenhand.fairness;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each item is worth to each heir, each heir's share as a whole weight, their limits, and what their total is
 * measured against. Immutable.
 */
public final class Problem {
    public static final int MAX_HEIRS = 20;
    public static final int MAX_ITEMS = 2_000;
    public static final long MAX_VALUE = 1_000_000_000L;

    private final long[][] values;
    private final long[] weights;
    private final Limits limits;
    private final long[] wholes;
    private final long[] reaches;
    private final Set<Integer> standIns;

    /** By heir, the total beyond which their level rises no further. */
    private final long[] enough;

    private final boolean[] cappedByValue;
    private final long levelFactor;
    private final @Nullable RelativeLevels relativeLevels;

    /**
     * With no limits, and with levels of total ÷ share.
     *
     * @param values by heir, then by item
     * @param weights by heir; only their ratios matter
     * @throws IllegalArgumentException if a value is not from 0 to {@link #MAX_VALUE}, which keeps every sum in a long
     * @throws ArithmeticException if a level would not fit a long
     */
    public Problem(long[][] values, long[] weights) {
        this(checkedCopy(values, weights), weights.clone(), List.of(), null, Set.of());
    }

    /** @param reaches by heir; null for levels of total ÷ share */
    private Problem(
            long[][] values, long[] weights, List<Limit> limits, long @Nullable [] reaches, Set<Integer> standIns) {
        this(values, weights, limits, reaches, standIns, neverEnough(weights.length));
    }

    private Problem(
            long[][] values,
            long[] weights,
            List<Limit> limits,
            long @Nullable [] reaches,
            Set<Integer> standIns,
            long[] enough) {
        this.enough = enough;
        this.values = values;
        this.weights = weights;
        this.limits = new Limits(limits, heirs(), items());
        this.standIns = Set.copyOf(standIns);
        this.reaches = reaches == null
                ? IntStream.range(0, heirs()).mapToLong(this::sum).toArray()
                : reaches;
        wholes = IntStream.range(0, heirs())
                .mapToLong(heir -> standIns.contains(heir) ? sum(heir) : reach(heir))
                .toArray();
        if (reaches == null) {
            long heaviest = Arrays.stream(weights).max().orElseThrow();
            levelFactor = Math.multiplyExact(heaviest, heaviest);
            relativeLevels = null;
        } else {
            long[] divisors = new long[heirs()];
            Arrays.setAll(divisors, heir -> Math.multiplyExact(Math.max(1, wholes[heir]), weights[heir]));
            levelFactor = 1;
            relativeLevels = new RelativeLevels(divisors, wholes);
        }
        cappedByValue = new boolean[heirs()];
        for (int heir = 0; heir < heirs(); heir++) {
            level(heir, wholes[heir]);
            cappedByValue[heir] = countsValuesAsMoney(heir);
        }
    }

    private static long[] neverEnough(int heirs) {
        long[] enough = new long[heirs];
        Arrays.fill(enough, Long.MAX_VALUE);
        return enough;
    }

    private boolean countsValuesAsMoney(int heir) {
        return limits.onMoney(heir) != Limits.NONE
                && IntStream.range(0, items())
                        .allMatch(item -> value(heir, item) == 0 || value(heir, item) == limits.amount(heir, item));
    }

    private static long[][] checkedCopy(long[][] values, long[] weights) {
        if (values.length == 0 || values.length != weights.length) {
            throw new IllegalArgumentException("A problem needs at least one heir, and one weight for each.");
        }
        for (int heir = 0; heir < values.length; heir++) {
            if (weights[heir] < 1
                    || values[heir].length != values[0].length
                    || Arrays.stream(values[heir]).anyMatch(value -> value < 0 || value > MAX_VALUE)) {
                throw new IllegalArgumentException(
                        "Each heir needs a positive weight, and a value from 0 to " + MAX_VALUE + " for each item.");
            }
        }
        return Arrays.stream(values).map(long[]::clone).toArray(long[][]::new);
    }

    public static Problem withEqualShares(long[][] values) {
        long[] weights = new long[values.length];
        Arrays.fill(weights, 1);
        return new Problem(values, weights);
    }

    /**
     * With limits, and with levels of total ÷ share.
     *
     * @throws IllegalArgumentException also if an heir's groups overlap, or they have two limits on money
     */
    public static Problem limited(long[][] values, long[] weights, List<Limit> limits) {
        return new Problem(checkedCopy(values, weights), weights.clone(), limits, null, Set.of());
    }

    /**
     * With levels of total ÷ (reach × share).
     *
     * @param standIns the heirs who are measured against the sum of their values, whatever their limits
     */
    public static Problem relative(long[][] values, long[] weights, List<Limit> limits, Set<Integer> standIns) {
        long[][] copy = checkedCopy(values, weights);
        Limits checked = new Limits(limits, copy.length, copy[0].length);
        long[] reaches = new long[copy.length];
        Arrays.setAll(reaches, heir -> Reach.of(copy[heir], checked.of(heir)));
        return new Problem(copy, weights.clone(), limits, reaches, standIns);
    }

    /**
     * The same problem, but a total above this one gives the stand-in no higher level.
     *
     * @throws IllegalArgumentException if the heir has no stand-in, or the total is negative
     */
    public Problem withEnough(int standIn, long total) {
        if (!standIns.contains(standIn) || total < 0) {
            throw new IllegalArgumentException("Only a stand-in can have enough, and not less than nothing.");
        }
        long[] changed = enough.clone();
        changed[standIn] = total;
        return new Problem(values, weights, limits.all(), reaches, standIns, changed);
    }

    /** The same problem in another order. Each array gives, by new position, the present one. */
    public Problem rearranged(int[] heirOrder, int[] itemOrder) {
        if (heirOrder.length != heirs() || itemOrder.length != items()) {
            throw new IllegalArgumentException("The order was made for another number of heirs or items.");
        }
        int[] heirPlaces = Draw.inverse(heirOrder);
        int[] itemPlaces = Draw.inverse(itemOrder);
        return new Problem(
                Arrays.stream(heirOrder)
                        .mapToObj(heir -> pick(values[heir], itemOrder))
                        .toArray(long[][]::new),
                pick(weights, heirOrder),
                limits.all().stream()
                        .map(limit -> limit.moved(heirPlaces[limit.heir()], itemPlaces))
                        .toList(),
                isRelative() ? pick(reaches, heirOrder) : null,
                standIns.stream().map(heir -> heirPlaces[heir]).collect(Collectors.toSet()),
                pick(enough, heirOrder));
    }

    private static long[] pick(long[] numbers, int[] order) {
        return Arrays.stream(order).mapToLong(at -> numbers[at]).toArray();
    }

    public int heirs() {
        return values.length;
    }

    public int items() {
        return values[0].length;
    }

    public long value(int heir, int item) {
        return values[heir][item];
    }

    public long weight(int heir) {
        return weights[heir];
    }

    public Limits limits() {
        return limits;
    }

    /** Whether levels are total ÷ (reach × share), and not total ÷ share. */
    public boolean isRelative() {
        return relativeLevels != null;
    }

    /** All of one heir's values. */
    public long sum(int heir) {
        return Arrays.stream(values[heir]).sum();
    }

    /** What the heir's total cannot exceed: under relative levels their best within their limits, and else their sum. */
    public long reach(int heir) {
        return reaches[heir];
    }

    /** What the heir's total is out of: their reach, or for a stand-in their sum. */
    public long whole(int heir) {
        return wholes[heir];
    }

    /**
     * A whole number that sorts exactly as the heir's quotient does, ties included. For total ÷ share it is ⌊total × W² ÷
     * weight⌋, since two different quotients are at least 1/W² apart when no weight exceeds W; with equal shares that is
     * the total itself.
     */
    public long level(int heir, long total) {
        return relativeLevels == null
                ? Math.multiplyExact(total, levelFactor) / weights[heir]
                : relativeLevels.of(heir, Math.min(total, enough[heir]));
    }

    /** Whether the heir has a limit on money that counts everything they want at its value, and so caps their total. */
    public boolean isCappedByValue(int heir) {
        return cappedByValue[heir];
    }

    /** Whether any total gives the two heirs the same level. */
    public boolean areMeasuredAlike(int heir, int other) {
        return weights[heir] == weights[other]
                && enough[heir] == enough[other]
                && (relativeLevels == null || wholes[heir] == wholes[other]);
    }
}
