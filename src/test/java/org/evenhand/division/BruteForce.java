package org.evenhand.division;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Tickets;
import org.evenhand.record.Canonical;

/**
 * A small random estate with limits, quantities, shares and stand-ins, and the rule carried out on it by trying
 * everything. It follows the manual, and uses none of the product's arithmetic.
 */
public final class BruteForce {
    final long[][] values;
    final long[] weights;
    final List<Limit> limits = new ArrayList<>();
    final Set<Integer> standIns = new HashSet<>();
    final boolean relative;

    /** By stand-in, the total above which it is no better off. */
    private final Map<Integer, Long> enough = new HashMap<>();

    private final int heirs;
    private final int items;
    private final long[] wholes;

    BruteForce(long[][] values) {
        this(values, LongStream.generate(() -> 1).limit(values.length).toArray(), false, List.of(), Set.of());
    }

    private BruteForce(long[][] values, long[] weights, boolean relative, List<Limit> limits, Set<Integer> standIns) {
        this.values = values;
        this.weights = weights;
        this.relative = relative;
        this.limits.addAll(limits);
        this.standIns.addAll(standIns);
        heirs = values.length;
        items = values[0].length;
        wholes = IntStream.range(0, heirs).mapToLong(this::whole).toArray();
    }

    BruteForce(Random random) {
        heirs = 2 + random.nextInt(3);
        items = 1 + random.nextInt(10 - heirs);
        relative = random.nextInt(5) > 0;
        long[] numbers =
                random.nextBoolean() ? new long[] {0, 1, 3, 10, 30} : new long[] {0, 1, 1, 2, 1 + random.nextInt(900)};
        long[] appraisals =
                random.longs(items, 0, random.nextBoolean() ? 4 : 500).toArray();
        values = new long[heirs][items];
        for (long[] row : values) {
            Arrays.setAll(row, item -> numbers[random.nextInt(numbers.length)]);
        }
        int[] lots = IntStream.range(0, items).toArray();
        for (int item = 1; item < items; item++) {
            if (random.nextInt(3) == 0) {
                lots[item] = lots[item - 1];
                appraisals[item] = appraisals[item - 1];
                for (long[] row : values) {
                    row[item] = row[item - 1];
                }
            }
        }
        weights = random.longs(heirs, 1, random.nextBoolean() ? 2 : 5).toArray();
        long twinSeed = random.nextLong();
        boolean twins = random.nextInt(4) == 0;
        for (int heir = 0; heir < heirs; heir++) {
            values[heir] = twins && heir == 1 ? values[0] : values[heir];
            limit(heir, lots, appraisals, twins && heir < 2 && random.nextInt(3) > 0 ? new Random(twinSeed) : random);
        }
        wholes = IntStream.range(0, heirs).mapToLong(this::whole).toArray();
    }

    private void limit(int heir, int[] lots, long[] appraisals, Random random) {
        if (relative && random.nextInt(6) == 0) {
            standIns.add(heir);
            values[heir] = LongStream.generate(() -> 1).limit(items).toArray();
            limits.add(Limit.onCount(
                    heir,
                    IntStream.range(0, items).toArray(),
                    Math.max(1, items * weights[heir] / LongStream.of(weights).sum())));
            return;
        }
        int[] groupOfLot = random.ints(items, 0, 3).toArray();
        for (int group : random.ints(random.nextInt(3), 0, 3).distinct().toArray()) {
            limits.add(Limit.onCount(
                    heir,
                    IntStream.range(0, items)
                            .filter(item -> groupOfLot[lots[item]] == group)
                            .toArray(),
                    random.nextInt(3)));
        }
        if (random.nextBoolean()) {
            limits.add(Limit.onMoney(
                    heir,
                    appraisals,
                    random.nextLong(1 + LongStream.of(appraisals).sum())));
        }
    }

    /** Estates on which the steps of the third certificate have something to do. */
    public enum Kind {
        /** Few ratings, so that many things have one value to an heir. Some heirs are twins. */
        RATED_ALIKE,
        /** The same, but the first heir or two are stand-ins that go by the appraisals. */
        SILENT_BY_PRICE,
        /** Values that are too large for an exact table, and nearly equal. */
        LARGE_AND_EVEN,
        /** Values that follow the appraisals but for rounding, and a tight limit on money for all heirs but the last. */
        PRICED_AND_CAPPED
    }

    public static BruteForce of(Kind kind, Random random) {
        int heirs = 2 + random.nextInt(2);
        int items = (heirs == 2 ? 6 : 4) + random.nextInt(4);
        long[] numbers = kind == Kind.LARGE_AND_EVEN
                ? random.longs(8, 600_000_000, 1_000_000_001).toArray()
                : new long[] {0, 2, 2, 5, 5, 3 + random.nextInt(20)};
        long[] appraisals = random.longs(items, 0, 30).toArray();
        long[][] values = new long[heirs][];
        List<Limit> limits = new ArrayList<>();
        Set<Integer> silent =
                kind != Kind.SILENT_BY_PRICE ? Set.of() : heirs == 3 && random.nextBoolean() ? Set.of(0, 1) : Set.of(0);
        long share = LongStream.of(appraisals).sum() / heirs;
        for (int heir = 0; heir < heirs; heir++) {
            values[heir] = heir > silent.size() && random.nextInt(3) == 0
                    ? values[heir - 1]
                    : random.ints(items, 0, numbers.length)
                            .mapToLong(at -> numbers[at])
                            .toArray();
            if (silent.contains(heir)) {
                values[heir] = appraisals;
                limits.add(Limit.onMoney(heir, appraisals, share));
            } else if (kind == Kind.PRICED_AND_CAPPED) {
                values[heir] = LongStream.of(appraisals)
                        .map(price -> price / 2 + random.nextInt(2))
                        .toArray();
                if (heir < heirs - 1) {
                    limits.add(Limit.onMoney(heir, appraisals, share + random.nextInt(5)));
                }
            } else if (random.nextInt(4) == 0) {
                limits.add(Limit.onMoney(heir, appraisals, share + random.nextInt(20)));
            } else if (random.nextInt(4) == 0) {
                limits.add(Limit.onCount(heir, new int[] {0, 1, 2}, 1));
            }
        }
        long[] weights = random.longs(heirs, 1, random.nextInt(3) == 0 ? 3 : 2).toArray();
        BruteForce estate = new BruteForce(values, weights, kind != Kind.LARGE_AND_EVEN, limits, silent);
        long near = share - random.nextInt(2) * share / 8;
        silent.forEach(heir -> estate.enough.put(heir, near));
        return estate;
    }

    BruteForce withoutFirstLimit() {
        return new BruteForce(values, weights, relative, limits.stream().skip(1).toList(), standIns);
    }

    public Problem problem() {
        Problem problem = relative
                ? Problem.relative(values, weights, limits, standIns)
                : Problem.limited(values, weights, limits);
        for (Map.Entry<Integer, Long> standIn : enough.entrySet()) {
            problem = problem.withEnough(standIn.getKey(), standIn.getValue());
        }
        return problem;
    }

    public Tickets tickets(String secret) {
        return new Tickets(secret.getBytes(UTF_8), ids("heir", heirs), ids("lot", items));
    }

    private static List<String> ids(String kind, int count) {
        return IntStream.range(0, count).mapToObj(at -> kind + at).toList();
    }

    long whole(int heir) {
        boolean reach = relative && !standIns.contains(heir);
        return IntStream.range(0, 1 << items)
                .mapToObj(bits -> IntStream.range(0, items)
                        .map(item -> (bits >> item & 1) == 1 ? heir : Allocation.NOBODY)
                        .toArray())
                .filter(owners -> !reach || keepsLimits(owners))
                .mapToLong(owners -> total(heir, owners))
                .max()
                .orElseThrow();
    }

    /** Every allocation that keeps the rules. */
    public List<int[]> allowed() {
        List<int[]> all = new ArrayList<>();
        int[] owners = new int[items];
        Arrays.fill(owners, Allocation.NOBODY);
        extend(owners, 0, all);
        return all;
    }

    private void extend(int[] owners, int item, List<int[]> all) {
        if (item == items) {
            if (IntStream.range(0, items)
                    .noneMatch(left -> owners[left] == Allocation.NOBODY
                            && IntStream.range(0, heirs).anyMatch(heir -> couldTake(heir, left, owners)))) {
                all.add(owners.clone());
            }
            return;
        }
        extend(owners, item + 1, all);
        for (int heir = 0; heir < heirs; heir++) {
            if (couldTake(heir, item, owners)) {
                extend(with(owners, item, heir), item + 1, all);
            }
        }
    }

    private boolean couldTake(int heir, int item, int[] owners) {
        return values[heir][item] > 0 && keepsLimits(with(owners, item, heir));
    }

    private static int[] with(int[] owners, int item, int heir) {
        int[] changed = owners.clone();
        changed[item] = heir;
        return changed;
    }

    private boolean keepsLimits(int[] owners) {
        for (Limit limit : limits) {
            long used = 0;
            for (int item = 0; item < items; item++) {
                used += owners[item] == limit.heir() ? limit.amount(item) : 0;
            }
            if (used > limit.most()) {
                return false;
            }
        }
        return true;
    }

    private long total(int heir, int[] owners) {
        return IntStream.range(0, items)
                .filter(item -> owners[item] == heir)
                .mapToLong(item -> values[heir][item])
                .sum();
    }

    /** Division is correctly rounded, so quotients of numbers this small compare exactly. */
    private double[] sortedQuotients(int[] owners) {
        return IntStream.range(0, heirs)
                .mapToDouble(heir -> (double) Math.min(total(heir, owners), enough.getOrDefault(heir, Long.MAX_VALUE))
                        / (weights[heir] * (relative ? Math.max(1, wholes[heir]) : 1)))
                .sorted()
                .toArray();
    }

    public List<int[]> fairest() {
        List<int[]> allowed = allowed();
        double[] best =
                allowed.stream().map(this::sortedQuotients).max(Arrays::compare).orElseThrow();
        return allowed.stream()
                .filter(owners -> Arrays.equals(sortedQuotients(owners), best))
                .toList();
    }

    int[] drawn(String secret) {
        List<int[]> left = fairest();
        for (int item : turns(secret)) {
            Function<int[], String> ticket = owners -> owners[item] == Allocation.NOBODY
                    ? "last"
                    : ticket(secret + "T\nlot" + item + "\nheir" + owners[item]);
            int winner = left.stream().min(Comparator.comparing(ticket)).orElseThrow()[item];
            left = left.stream().filter(owners -> owners[item] == winner).toList();
        }
        return left.get(0);
    }

    private List<Integer> turns(String secret) {
        int[] nothingGiven =
                IntStream.range(0, items).map(item -> Allocation.NOBODY).toArray();
        Function<Integer, Double> largestPart = item -> IntStream.range(0, heirs)
                .filter(heir -> couldTake(heir, item, nothingGiven))
                .mapToDouble(heir -> (double) values[heir][item] / wholes[heir])
                .max()
                .orElse(0);
        return IntStream.range(0, items)
                .boxed()
                .sorted(Comparator.comparing(largestPart)
                        .reversed()
                        .thenComparing(item -> ticket(secret + "I\nlot" + item)))
                .toList();
    }

    private static String ticket(String text) {
        return Canonical.sha256(text.getBytes(UTF_8));
    }
}
