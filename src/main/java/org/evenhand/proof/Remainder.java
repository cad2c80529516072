package org.evenhand.proof;

import java.util.Arrays;
import org.evenhand.fairness.Allocation;

/** The smaller problem that some options leave: the items still open, and what each heir needs from them. */
final class Remainder {
    final Question question;
    final Options options;
    /** The items that several heirs may get. An index into this array is called a slot. */
    final int[] open;
    /** By heir, the slots they may get, ascending. */
    final int[][] slots;
    /** By heir, their points for those slots. */
    final long[][] offers;

    final long[] held;
    /** By heir and tier, rounded up to the heir's grain; zero for a tier they may not take. */
    final long[][] needs;
    /** By heir, the greatest common divisor of their offers. */
    final long[] grains;
    /** By heir, the largest of their needs. */
    final long[] mostNeeded;
    /** How many offers there are in all. */
    final int pairs;

    private boolean empty;

    /** Also takes from the options every tier that an heir cannot reach. */
    Remainder(Question question, Options options) {
        this.question = question;
        this.options = options;
        int heirs = question.heirs();
        held = new long[heirs];
        int[] counts = new int[heirs];
        open = sortOutItems(counts);
        pairs = Arrays.stream(counts).sum();
        slots = new int[heirs][];
        offers = new long[heirs][];
        for (int heir = 0; heir < heirs; heir++) {
            slots[heir] = new int[counts[heir]];
            offers[heir] = new long[counts[heir]];
        }
        for (int slot = open.length - 1; slot >= 0; slot--) {
            for (int bits = options.takers()[open[slot]]; bits != 0; bits &= bits - 1) {
                int heir = Integer.numberOfTrailingZeros(bits);
                slots[heir][--counts[heir]] = slot;
                offers[heir][counts[heir]] = question.problem.value(heir, open[slot]);
            }
        }
        needs = new long[heirs][question.tiers()];
        grains = new long[heirs];
        mostNeeded = new long[heirs];
        for (int heir = 0; heir < heirs; heir++) {
            findNeeds(heir);
        }
    }

    private int[] sortOutItems(int[] counts) {
        int[] takers = options.takers();
        int[] found = new int[takers.length];
        int count = 0;
        for (int item = 0; item < takers.length; item++) {
            int bits = takers[item];
            if ((bits & (bits - 1)) != 0) {
                found[count++] = item;
                for (; bits != 0; bits &= bits - 1) {
                    counts[Integer.numberOfTrailingZeros(bits)]++;
                }
            } else if (bits == 0) {
                empty = true;
            } else if (bits != Options.UNWANTED) {
                int heir = Integer.numberOfTrailingZeros(bits);
                held[heir] += question.problem.value(heir, item);
            }
        }
        return Arrays.copyOf(found, count);
    }

    private void findNeeds(int heir) {
        long available = 0;
        long grain = 0;
        for (long offer : offers[heir]) {
            available += offer;
            grain = grain == 1 ? 1 : gcd(offer, grain);
        }
        grains[heir] = Math.max(1, grain);
        for (int tier = 0; tier < question.tiers(); tier++) {
            long need = Math.max(0, question.goals[heir][tier] - held[heir]);
            if (need > available) {
                options.tiers()[heir] &= ~(1 << tier);
            } else if (options.mayTake(heir, tier)) {
                needs[heir][tier] = (need + grains[heir] - 1) / grains[heir] * grains[heir];
                mostNeeded[heir] = needs[heir][tier];
            }
        }
        empty |= options.tiers()[heir] == 0;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** Whether an item has no taker or an heir has no tier. */
    boolean isEmpty() {
        return empty;
    }

    int heirs() {
        return held.length;
    }

    /** Points beyond an heir's largest need are of no use to them. */
    long useful(int heir, int index) {
        return Math.min(offers[heir][index], mostNeeded[heir]);
    }

    /** The work of building this. */
    long work() {
        return 1500 + 4L * options.takers().length + 12L * pairs + 10L * heirs() * question.tiers();
    }

    /** @param winners by slot; where it is {@link Allocation#NOBODY}, the first heir who may get the item does */
    Allocation complete(int[] winners) {
        int[] owners = new int[options.takers().length];
        for (int item = 0; item < owners.length; item++) {
            int bits = options.takers()[item];
            owners[item] = bits == Options.UNWANTED ? Allocation.NOBODY : Integer.numberOfTrailingZeros(bits);
        }
        for (int slot = 0; slot < open.length; slot++) {
            if (winners[slot] != Allocation.NOBODY) {
                owners[open[slot]] = winners[slot];
            }
        }
        return new Allocation(owners);
    }
}
