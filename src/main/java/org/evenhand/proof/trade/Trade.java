package org.evenhand.proof.trade;

import java.util.Arrays;
import java.util.List;
import org.evenhand.proof.trade.Offers.Move;

/**
 * Chooses among some moves, so that an heir gets what they need and the partners as much as that leaves. A table over the
 * heir's gain finds the best choice. One object makes many trades, to keep its table.
 */
final class Trade {
    /** Of the heir's gains and losses together. */
    static final int MOST_SPAN = (1 << 12) - 1;

    /** By cell, which is the heir's gain plus all that they could lose. */
    private final double[] partnersGains = new double[MOST_SPAN + 1];

    /** By cell, a bit for each move that is the other way than in cell 0. That has just the moves made that lose. */
    private final long[] shifts = new long[MOST_SPAN + 1];

    private long work;

    /**
     * Returns false, and changes nothing, if it finds no way for the heir to gain so much within their limit on money.
     *
     * @param moves at most 64, and within {@link #MOST_SPAN}
     */
    boolean make(Hands hands, int heir, List<Move> moves, long leastGain) {
        int mostLost = 0;
        int span = 0;
        long losing = 0;
        for (int row = 0; row < moves.size(); row++) {
            int gain = moves.get(row).gain();
            mostLost += Math.max(0, -gain);
            span += Math.abs(gain);
            losing |= gain < 0 ? 1L << row : 0;
        }
        if (leastGain + mostLost > span) {
            return false;
        }
        int first = (int) Math.max(0, leastGain + mostLost);
        fill(moves, first, span);
        int best = -1;
        for (int cell = first; cell <= span; cell++) {
            if (partnersGains[cell] > (best < 0 ? Double.NEGATIVE_INFINITY : partnersGains[best])
                    && spending(moves, shifts[cell] ^ losing) <= hands.moneyLeft(heir)) {
                best = cell;
            }
        }
        for (long made = best < 0 ? 0 : shifts[best] ^ losing; made != 0; made &= made - 1) {
            Move move = moves.get(Long.numberOfTrailingZeros(made));
            if (move.taken() != Offers.NONE) {
                hands.give(move.taken(), heir);
            }
            if (move.given() != Offers.NONE) {
                hands.give(move.given(), move.receiver());
            }
        }
        return best >= 0;
    }

    private long spending(List<Move> moves, long made) {
        work += 3L * Long.bitCount(made);
        long sum = 0;
        for (long bits = made; bits != 0; bits &= bits - 1) {
            sum += moves.get(Long.numberOfTrailingZeros(bits)).spending();
        }
        return sum;
    }

    /** Each row makes a move that gains, or takes one back that loses. It skips cells that cannot get to the first. */
    private void fill(List<Move> moves, int first, int span) {
        Arrays.fill(partnersGains, 0, span + 1, Double.NEGATIVE_INFINITY);
        partnersGains[0] = 0;
        shifts[0] = 0;
        int reached = 0;
        for (int row = 0; row < moves.size(); row++) {
            Move move = moves.get(row);
            int shift = Math.abs(move.gain());
            double change = move.gain() >= 0 ? move.partnersGain() : -move.partnersGain();
            reached += shift;
            int lowest = Math.max(shift, first - (span - reached));
            for (int cell = reached; cell >= lowest; cell--) {
                double with = partnersGains[cell - shift] + change;
                if (with > partnersGains[cell]) {
                    partnersGains[cell] = with;
                    shifts[cell] = shifts[cell - shift] | 1L << row;
                }
            }
            work += 2L * (reached - lowest) + 20;
        }
        work += span;
    }

    /** Since it was last asked. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }
}
