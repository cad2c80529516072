package org.evenhand.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.evenhand.fairness.Proportion;

/**
 * Checks a floor: that no bundle which meets a need and keeps the heir's limit on money costs less, if it pays the whole
 * charge on that limit. It goes through the items, and keeps every start of a bundle that could still end below the floor.
 */
final class Spending {
    private static final int MOST_STARTS = 1 << 16;

    /** @param price without the charge on money */
    record Item(long offer, int units, long amount, long price) {}

    /** @param lack in units */
    private record Start(int lack, long spent, long paid) {}

    private static final Comparator<Start> ORDER =
            Comparator.comparingInt(Start::lack).thenComparingLong(Start::spent).thenComparingLong(Start::paid);

    private final List<Item> items;
    private final long room;
    private final long charge;
    private final Numbers numbers;

    /** @param items those that the heir may get, ascending */
    Spending(List<Item> items, long room, long charge, Numbers numbers) {
        this.items = items.stream()
                .sorted(Comparator.comparingLong(Item::offer).reversed())
                .toList();
        this.room = room;
        this.charge = charge;
        this.numbers = numbers;
    }

    /** @param need in units */
    void requireFloor(int need, long floor) {
        numbers.require(need > 0 || charge >= floor, "a bundle costs less than its floor");
        int[][] rest = cheapestRest(need);
        List<Start> starts = need == 0 ? List.of() : List.of(new Start(need, 0, 0));
        for (int at = 0; at < items.size(); at++) {
            Item item = items.get(at);
            List<Start> grown = new ArrayList<>(starts);
            for (Start start : starts) {
                Start taken = new Start(start.lack - item.units, start.spent + item.amount, start.paid + item.price);
                if (taken.spent <= room && taken.lack > 0) {
                    grown.add(taken);
                } else if (taken.spent <= room) {
                    numbers.require(taken.paid + charge >= floor, "a bundle costs less than its floor");
                }
            }
            starts = promising(grown, rest[at + 1], floor);
            numbers.require(starts.size() <= MOST_STARTS, "a floor leaves too many bundles to go through");
        }
    }

    /** Of those that lack the same, one that has spent more must have paid less. */
    private List<Start> promising(List<Start> starts, int[] rest, long floor) {
        starts.sort(ORDER);
        List<Start> kept = new ArrayList<>();
        Start last = new Start(0, 0, 0);
        for (Start start : starts) {
            if ((start.lack != last.lack || start.paid < last.paid)
                    && start.paid + Proportion.of(charge, start.spent, room) + rest[start.lack] < floor) {
                kept.add(start);
                last = start;
            }
        }
        return kept;
    }

    /** By item and by units, the least that this item and the later ones cost, each with its part of the charge. */
    private int[][] cheapestRest(int need) {
        int[][] rest = new int[items.size() + 1][need + 1];
        Arrays.fill(rest[items.size()], 1, need + 1, Knapsack.IMPOSSIBLE);
        for (int at = items.size() - 1; at >= 0; at--) {
            Item item = items.get(at);
            int cost = (int) (item.price + Proportion.of(charge, item.amount, room));
            for (int lack = 1; lack <= need; lack++) {
                rest[at][lack] = Math.min(rest[at + 1][lack], cost + rest[at + 1][Math.max(0, lack - item.units)]);
            }
        }
        return rest;
    }
}
