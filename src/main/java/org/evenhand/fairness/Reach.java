package org.evenhand.fairness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The best total that one heir could have within their limits: a knapsack with disjoint cardinality constraints, solved
 * exactly. It starts from the best bundle at some price for money, changes one item after another, the least costly
 * change first, and keeps the bundles that are not dominated and could still win. The price only sets the speed.
 */
public final class Reach {
    private static final int MOST_BUNDLES = 3_000_000;

    private final long[] values;
    private final long[] amounts;
    private final long budget;
    private final List<Group> groups = new ArrayList<>();

    // A point of value is worth `pointPrice`, and a unit of money `moneyPrice`.
    private final long pointPrice;
    private long moneyPrice;
    private long best;

    /** Values that are large and run closely with the amounts can be too much to work through. */
    public static final class TooHard extends ArithmeticException {
        private static final long serialVersionUID = 1L;

        TooHard() {
            super("There are too many bundles to find an heir's reach.");
        }
    }

    private record Group(List<Integer> items, int most) {}

    private record Bundle(long amount, long value) {}

    private Reach(long[] values, List<Limit> limits) {
        this.values = values;
        Optional<Limit> money = limits.stream().filter(Limit::isOnMoney).findFirst();
        amounts = new long[values.length];
        Arrays.setAll(amounts, item -> money.map(limit -> limit.amount(item)).orElse(0L));
        budget = Math.min(
                money.map(Limit::most).orElse(0L), Arrays.stream(amounts).sum());
        Set<Integer> free = new TreeSet<>();
        IntStream.range(0, values.length)
                .filter(item -> values[item] > 0 && amounts[item] <= budget)
                .forEach(free::add);
        for (Limit limit : limits) {
            if (!limit.isOnMoney()) {
                List<Integer> members = Arrays.stream(limit.items())
                        .boxed()
                        .filter(free::remove)
                        .toList();
                groups.add(new Group(members, (int) Math.min(limit.most(), members.size())));
            }
        }
        groups.add(new Group(List.copyOf(free), free.size()));
        pointPrice = Math.max(1, (1L << 45) / Math.max(1, Arrays.stream(values).sum()));
    }

    /**
     * @param values by item
     * @param limits one heir's: groups that do not overlap, and one limit on money at most
     * @throws TooHard if millions of bundles would have to be kept at once
     */
    public static long of(long[] values, List<Limit> limits) {
        return limits.isEmpty() ? Arrays.stream(values).sum() : new Reach(values, limits).solve();
    }

    private long solve() {
        if (start().amount() <= budget) {
            return start().value();
        }
        long tooLow = 0;
        long enough = Math.max(1, (1L << 61) / Arrays.stream(amounts).sum());
        while (enough - tooLow > 1) {
            moneyPrice = (tooLow + enough) / 2;
            if (start().amount() <= budget) {
                enough = moneyPrice;
            } else {
                tooLow = moneyPrice;
            }
        }
        moneyPrice = enough;
        List<Bundle> bundles = List.of(start());
        groups.sort(Comparator.comparingLong(this::leastLoss));
        for (Group group : groups) {
            bundles = vary(bundles, group);
        }
        bundles.forEach(this::consider);
        return best;
    }

    private long profit(int item) {
        return pointPrice * values[item] - moneyPrice * amounts[item];
    }

    private List<Integer> chosen(Group group) {
        return group.items().stream()
                .filter(item -> profit(item) > 0)
                .sorted(Comparator.<Integer>comparingLong(this::profit).reversed())
                .limit(group.most())
                .toList();
    }

    private Bundle start() {
        List<Integer> items =
                groups.stream().flatMap(group -> chosen(group).stream()).toList();
        return new Bundle(
                items.stream().mapToLong(item -> amounts[item]).sum(),
                items.stream().mapToLong(item -> values[item]).sum());
    }

    /** What a place in the group is worth: nothing unless it is full and could be fuller. */
    private long placePrice(Group group) {
        Set<Integer> chosen = Set.copyOf(chosen(group));
        return group.items().stream()
                .filter(item -> !chosen.contains(item))
                .mapToLong(this::profit)
                .reduce(0, Math::max);
    }

    private long leastLoss(Group group) {
        long placePrice = placePrice(group);
        return group.items().stream()
                .mapToLong(item -> Math.abs(profit(item) - placePrice))
                .min()
                .orElse(0);
    }

    /** Tries each of the group's items both in and out, with the bundles sorted by the places they leave in it. */
    private List<Bundle> vary(List<Bundle> before, Group group) {
        Set<Integer> chosen = Set.copyOf(chosen(group));
        long placePrice = placePrice(group);
        int placesPerItem = group.most() < group.items().size() ? 1 : 0;
        Map<Integer, List<Bundle>> byPlacesLeft = new TreeMap<>(Map.of(group.most() - chosen.size(), before));
        List<Integer> items = new ArrayList<>(group.items());
        items.sort(Comparator.comparingLong(item -> Math.abs(profit(item) - placePrice)));
        for (int item : items) {
            int sign = chosen.contains(item) ? -1 : 1;
            Map<Integer, List<Bundle>> next = new TreeMap<>(byPlacesLeft);
            byPlacesLeft.forEach((places, bundles) -> next.merge(
                    places - sign * placesPerItem,
                    bundles.stream()
                            .map(old ->
                                    new Bundle(old.amount() + sign * amounts[item], old.value() + sign * values[item]))
                            .toList(),
                    Reach::undominated));
            next.replaceAll((places, bundles) -> promising(bundles, places, placePrice));
            next.values().removeIf(List::isEmpty);
            if (next.values().stream().mapToLong(List::size).sum() > MOST_BUNDLES) {
                throw new TooHard();
            }
            byPlacesLeft = next;
        }
        return byPlacesLeft.entrySet().stream()
                .filter(layer -> layer.getKey() >= 0)
                .map(Map.Entry::getValue)
                .reduce(List.of(), Reach::undominated);
    }

    /** No later change adds profit, so a bundle can gain no more than its unspent money and places are worth. */
    private List<Bundle> promising(List<Bundle> bundles, int placesLeft, long placePrice) {
        if (placesLeft >= 0) {
            bundles.forEach(this::consider);
        }
        return bundles.stream()
                .filter(bundle -> moneyPrice * (budget - bundle.amount()) + placePrice * placesLeft
                        >= pointPrice * (best + 1 - bundle.value()))
                .toList();
    }

    private void consider(Bundle withinCounts) {
        best = withinCounts.amount() <= budget ? Math.max(best, withinCounts.value()) : best;
    }

    /** Merges two lists that ascend in both amount and value into one that does. */
    private static List<Bundle> undominated(List<Bundle> one, List<Bundle> other) {
        List<Bundle> merged = new ArrayList<>(one.size() + other.size());
        int first = 0;
        int second = 0;
        while (first < one.size() || second < other.size()) {
            boolean fromFirst =
                    second == other.size() || (first < one.size() && precedes(one.get(first), other.get(second)));
            Bundle next = fromFirst ? one.get(first++) : other.get(second++);
            if (merged.isEmpty() || next.value() > merged.get(merged.size() - 1).value()) {
                merged.add(next);
            }
        }
        return merged;
    }

    private static boolean precedes(Bundle one, Bundle other) {
        return one.amount() < other.amount() || (one.amount() == other.amount() && one.value() >= other.value());
    }
}
