package org.evenhand.proof.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.evenhand.fairness.Limits;
import org.evenhand.fairness.Problem;

/**
 * The best exchange between two heirs, among a random choice of their items: the first gets what they need, and the
 * partner as much as that leaves. A table over the first heir's gain finds it.
 */
final class Trade {
    private static final int MOST_MOVES = 40;
    private static final int MOST_CELLS = 1 << 12;
    private static final long UNREACHED = Long.MIN_VALUE / 2;
    private static final int NONE = -1;

    /** An item changes hands, and so does another if that makes room for it. */
    private record Move(int item, int returned, int gain, long partnersGain) {}

    private final Hands hands;
    private final Problem problem;
    private final int heir;
    private final int partner;
    private final List<Move> moves = new ArrayList<>();

    /** By limit, the room that would be left if every move that takes some were made. */
    private final long[] rooms;

    private int mostLost;
    private int cells = 1;
    private long work;

    Trade(Hands hands, int heir, int partner, SplittableRandom random) {
        this.hands = hands;
        this.heir = heir;
        this.partner = partner;
        problem = hands.problem;
        rooms = hands.rooms();
        List<Integer> items = hands.tradable(heir, partner, random);
        work = 200 + 6L * problem.items() + 30L * items.size();
        while (!items.isEmpty() && moves.size() < MOST_MOVES) {
            int item = items.remove(items.size() - 1);
            int group = groupEntered(item);
            if (group == Limits.NONE || rooms[group] > 0) {
                consider(item, NONE);
            } else {
                swapWithin(group, item, items);
            }
        }
    }

    private int receiverOf(int item) {
        return hands.owner(item) == heir ? partner : heir;
    }

    private int groupEntered(int item) {
        return problem.limits().group(receiverOf(item), item);
    }

    private void swapWithin(int group, int item, List<Integer> unused) {
        int receiver = receiverOf(item);
        work += 5L * unused.size();
        for (int at = 0; at < unused.size(); at++) {
            int returned = unused.get(at);
            if (hands.owner(returned) == receiver && problem.limits().group(receiver, returned) == group) {
                int entered = groupEntered(returned);
                if (entered == Limits.NONE
                        || rooms[entered] > 0
                        || entered == problem.limits().group(hands.owner(item), item)) {
                    consider(item, unused.remove(at));
                    return;
                }
            }
        }
    }

    private void consider(int item, int returned) {
        long gain = gainOf(heir, item) + gainOf(heir, returned);
        if (cells + Math.abs(gain) > MOST_CELLS) {
            return;
        }
        moves.add(new Move(item, returned, (int) gain, gainOf(partner, item) + gainOf(partner, returned)));
        cells += (int) Math.abs(gain);
        mostLost += (int) Math.max(0, -gain);
        int entered = groupEntered(returned == NONE ? item : returned);
        if (entered != Limits.NONE
                && (returned == NONE || entered != problem.limits().group(hands.owner(item), item))) {
            rooms[entered]--;
        }
    }

    private long gainOf(int either, int item) {
        return item == NONE ? 0 : problem.value(either, item) * (hands.owner(item) == either ? -1 : 1);
    }

    /** Changes nothing if the heir cannot gain so much, or if the exchange would break a limit on money. */
    void make(long leastGain) {
        if (leastGain + mostLost >= cells) {
            return;
        }
        long[] partnersGains = new long[cells];
        boolean[][] made = fill(partnersGains);
        int best = (int) Math.max(0, leastGain + mostLost);
        for (int cell = best + 1; cell < cells; cell++) {
            best = partnersGains[cell] > partnersGains[best] ? cell : best;
        }
        if (partnersGains[best] < UNREACHED / 2) {
            return;
        }
        List<Integer> passed = new ArrayList<>();
        int cell = best;
        for (int row = moves.size() - 1; row >= 0; row--) {
            Move move = moves.get(row);
            boolean shifted = made[row][cell];
            cell -= shifted ? Math.abs(move.gain) : 0;
            if (shifted == (move.gain >= 0)) {
                passed.add(move.item);
                if (move.returned != NONE) {
                    passed.add(move.returned);
                }
            }
        }
        passed.forEach(item -> hands.give(item, receiverOf(item)));
        if (!hands.keepsMoney(heir) || !hands.keepsMoney(partner)) {
            passed.forEach(item -> hands.give(item, receiverOf(item)));
        }
    }

    /** Cell 0 has every move made that loses. Each row then makes one that gains, or takes one back that loses. */
    private boolean[][] fill(long[] partnersGains) {
        boolean[][] shifted = new boolean[moves.size()][];
        Arrays.fill(partnersGains, UNREACHED);
        partnersGains[0] = 0;
        int reached = 0;
        for (int row = 0; row < shifted.length; row++) {
            Move move = moves.get(row);
            int shift = Math.abs(move.gain);
            long change = move.gain >= 0 ? move.partnersGain : -move.partnersGain;
            reached += shift;
            shifted[row] = new boolean[reached + 1];
            for (int cell = reached; cell >= shift; cell--) {
                long with = partnersGains[cell - shift] + change;
                // Equal gains go either way, so that trades between the same two heirs differ.
                if (with > partnersGains[cell] || (with == partnersGains[cell] && (row & 1) == 0)) {
                    partnersGains[cell] = with;
                    shifted[row][cell] = true;
                }
            }
            work += 2L * reached;
        }
        return shifted;
    }

    long work() {
        return work;
    }
}
