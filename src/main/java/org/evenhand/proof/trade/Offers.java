package org.evenhand.proof.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Problem;

/**
 * A random choice among the moves between one heir and some partners that waste least. Any of them can be made together
 * without breaking a limit on a count.
 */
final class Offers {
    static final int NONE = -1;

    /** Up to this part of the best moves is passed over, so that trades between the same heirs differ. */
    private static final double MOST_SKIPPED = 0.6;

    /** Keeps equal wastes from being sorted by their items. */
    private static final double JITTER = 1e-3;

    /**
     * The heir takes an item, or gives one away, or does both where the one makes room for the other.
     *
     * @param gain in the heir's own points
     * @param partnersGain by the rates, and less the money that it takes from the heir
     * @param spending towards the heir's limit on money
     */
    record Move(int taken, int given, int receiver, int gain, double partnersGain, long spending) {}

    final List<Move> moves = new ArrayList<>();
    private final Hands hands;
    private final Problem problem;
    private final Limits limits;
    private final Rates rates;
    private final int heir;
    private final int partners;

    /** By limit, the room that would be left if every move that takes some were made. */
    private final long[] rooms;

    /** By limit, the heir's item to part with if the group is full. */
    private final int[] makesRoom;

    private final boolean[] used;
    private int span;
    private long work;

    /** @param partners a bit for each */
    Offers(Hands hands, Rates rates, int heir, int partners, int most, SplittableRandom random) {
        this.hands = hands;
        this.rates = rates;
        this.heir = heir;
        this.partners = partners;
        problem = hands.problem;
        limits = problem.limits();
        rooms = hands.rooms();
        makesRoom = new int[rooms.length];
        used = new boolean[problem.items()];
        long[] ranked = ranked(random);
        double skipped = random.nextDouble(MOST_SKIPPED);
        for (int at = 0; at < ranked.length && moves.size() < most; at++) {
            if (random.nextDouble() >= skipped) {
                consider((int) ranked[at]);
            }
        }
    }

    /** The items that could move, least waste first. Each is in the low half of its number. */
    private long[] ranked(SplittableRandom random) {
        long[] ranked = new long[problem.items()];
        int count = 0;
        Arrays.fill(makesRoom, NONE);
        double[] wasteOfRoom = new double[rooms.length];
        for (int item = 0; item < ranked.length; item++) {
            int receiver = hands.owner(item) == heir ? receiverOf(item) : NONE;
            if (receiver != NONE) {
                double waste = rates.bid(heir, item) - rates.bid(receiver, item) + JITTER * random.nextDouble();
                ranked[count++] = sortable(waste, item);
                int group = limits.group(heir, item);
                if (group != Limits.NONE && (makesRoom[group] == NONE || waste < wasteOfRoom[group])) {
                    makesRoom[group] = item;
                    wasteOfRoom[group] = waste;
                }
            }
        }
        for (int item = 0; item < ranked.length; item++) {
            int owner = hands.owner(item);
            if ((hands.takers(item) >> heir & 1) != 0 && (owner == Allocation.NOBODY || (partners >> owner & 1) != 0)) {
                double waste = rates.bid(owner, item) - rates.bid(heir, item) + JITTER * random.nextDouble();
                int group = limits.group(heir, item);
                if (group == Limits.NONE || rooms[group] > 0) {
                    ranked[count++] = sortable(waste, item);
                } else if (makesRoom[group] != NONE) {
                    // Only one item can take the room, so chance varies which.
                    double ofRoom = wasteOfRoom[group] + Math.abs(wasteOfRoom[group]) * random.nextDouble();
                    ranked[count++] = sortable(waste + ofRoom, item);
                }
            }
        }
        work += 300 + 8L * ranked.length + 70L * count;
        long[] found = Arrays.copyOf(ranked, count);
        Arrays.sort(found);
        return found;
    }

    /** The bits of a float sort as it does, once those of a negative one are turned over. */
    private static long sortable(double waste, int item) {
        int bits = Float.floatToIntBits((float) waste);
        return (long) (bits ^ (bits >> 31 >>> 1)) << 32 | item;
    }

    /** The partner with room who bids most for the item. */
    private int receiverOf(int item) {
        int best = NONE;
        for (int bits = hands.takers(item) & partners; bits != 0; bits &= bits - 1) {
            int partner = Integer.numberOfTrailingZeros(bits);
            int group = limits.group(partner, item);
            if ((group == Limits.NONE || rooms[group] > 0)
                    && (best == NONE || rates.bid(partner, item) > rates.bid(best, item))) {
                best = partner;
            }
        }
        return best;
    }

    private void consider(int item) {
        work += 50;
        if (used[item]) {
            return;
        }
        if (hands.owner(item) == heir) {
            add(NONE, item, receiverOf(item));
            return;
        }
        int group = limits.group(heir, item);
        if (group == Limits.NONE || rooms[group] > 0) {
            add(item, NONE, NONE);
        } else if (makesRoom[group] != NONE && !used[makesRoom[group]]) {
            add(item, makesRoom[group], receiverOf(makesRoom[group]));
        }
    }

    private void add(int taken, int given, int receiver) {
        long gain = (taken == NONE ? 0 : problem.value(heir, taken)) - (given == NONE ? 0 : problem.value(heir, given));
        if ((given != NONE && receiver == NONE) || span + Math.abs(gain) > Trade.MOST_SPAN) {
            return;
        }
        double allGain = 0;
        long spending = 0;
        if (taken != NONE) {
            used[taken] = true;
            allGain += rates.bid(heir, taken) - rates.bid(hands.owner(taken), taken);
            spending += limits.amount(heir, taken);
            reserve(given == NONE ? limits.group(heir, taken) : Limits.NONE);
        }
        if (given != NONE) {
            used[given] = true;
            allGain += rates.bid(receiver, given) - rates.bid(heir, given);
            spending -= limits.amount(heir, given);
            reserve(limits.group(receiver, given));
        }
        span += (int) Math.abs(gain);
        moves.add(new Move(taken, given, receiver, (int) gain, allGain - rates.of(heir) * gain, spending));
    }

    private void reserve(int group) {
        if (group != Limits.NONE) {
            rooms[group]--;
        }
    }

    long work() {
        return work;
    }
}
