package org.evenhand.proof.trade;

import java.util.Optional;
import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.WorkCounter;

/**
 * Passes surpluses and shortfalls from heir to heir until they cancel. Where heirs value things alike, as when all start
 * from the appraisals, a bound cannot tell one subset from another and a tree gets lost.
 *
 * <p>In a round, a few heirs leave the table one after another. Each first makes a {@link Trade} with those who remain, so
 * the last is left with all that is over or short. A round that makes things much worse is undone.
 */
public final class Trading {
    /** What a point to spare counts for, beside a point short. */
    private static final double SURPLUS_WEIGHT = 0.5;

    /** In points, by how much a round may typically make things worse. Each search draws its own, down to a tenth of this. */
    private static final double MOST_TOLERANCE = 0.5;

    // Each trade chooses among a number of moves in this range.
    private static final int FEWEST_MOVES = 14;
    private static final int MOST_MOVES = 36;

    private static final int MOST_AT_THE_TABLE = 8;

    /** More than any shortfall in points. */
    private static final double PAST_A_LIMIT = 1e12;

    /** Who may get what. It must allow nobody an item that they value at 0. */
    public interface Allowed {
        boolean test(int heir, int item);
    }

    private final Problem problem;
    private final Rates rates;
    private final SplittableRandom random;
    private final int[] takers;
    private final Hands hands;
    private final Trade trade = new Trade();

    public Trading(Problem problem, Allocation start, Allowed allowed, Rates rates, SplittableRandom random) {
        this.problem = problem;
        this.rates = rates;
        this.random = random;
        takers = new int[problem.items()];
        for (int item = 0; item < takers.length; item++) {
            for (int heir = 0; heir < problem.heirs(); heir++) {
                takers[item] |= allowed.test(heir, item) ? 1 << heir : 0;
            }
        }
        hands = new Hands(problem, start, takers);
    }

    /** From now on the heir has the item. */
    public Trading giving(int item, int heir) {
        takers[item] = 0;
        hands.force(item, heir, random);
        return this;
    }

    /**
     * Goes on from where it left off, for about so much work.
     *
     * @param needs by heir, the least total that they must end with
     * @return an allocation that keeps the rules and meets every need
     */
    public Optional<Allocation> search(long[] needs, long work, WorkCounter workCounter) {
        long until = workCounter.total() + work;
        workCounter.add(3L * problem.heirs() * problem.items());
        double tolerance = MOST_TOLERANCE * StrictMath.pow(10, random.nextDouble(-1, 0));
        double shortfall = shortfall(needs);
        while (!meets(needs) && workCounter.total() < until) {
            boolean traded = round(needs, workCounter);
            double after = shortfall(needs);
            if (traded && (meets(needs) || after <= shortfall - tolerance * StrictMath.log(random.nextDouble()))) {
                hands.keep();
                shortfall = after;
            } else {
                hands.undo();
            }
        }
        return meets(needs) ? Optional.of(Capacities.filled(problem, hands.toAllocation())) : Optional.empty();
    }

    /** Returns false if a trade failed. */
    private boolean round(long[] needs, WorkCounter workCounter) {
        workCounter.add(200 + 30L * needs.length);
        int atTable = table(needs);
        while (Integer.bitCount(atTable) > 1) {
            int heir = anyOf(atTable);
            atTable &= ~(1 << heir);
            Offers offers = new Offers(hands, rates, heir, atTable, random.nextInt(FEWEST_MOVES, MOST_MOVES), random);
            boolean made = trade.make(hands, heir, offers.moves, needs[heir] - hands.total(heir));
            workCounter.add(offers.work() + trade.takeWork());
            if (!made) {
                return false;
            }
        }
        return true;
    }

    /** A bit for each heir in a round: one who is short, one with a surplus if there is any, and some others. */
    private int table(long[] needs) {
        int lacking = 0;
        int sparing = 0;
        for (int heir = 0; heir < needs.length; heir++) {
            lacking |= hands.total(heir) < needs[heir] || hands.moneyLeft(heir) < 0 ? 1 << heir : 0;
            sparing |= hands.total(heir) > needs[heir] ? 1 << heir : 0;
        }
        int everyone = (1 << needs.length) - 1;
        int table = (lacking == 0 ? 0 : 1 << anyOf(lacking)) | (sparing == 0 ? 0 : 1 << anyOf(sparing));
        int size = 1 + random.nextInt(1, Math.max(2, Math.min(MOST_AT_THE_TABLE, needs.length)));
        while (Integer.bitCount(table) < size && table != everyone) {
            table |= 1 << anyOf(everyone & ~table);
        }
        return table;
    }

    private int anyOf(int heirs) {
        int rest = heirs;
        for (int skipped = random.nextInt(Integer.bitCount(heirs)); skipped > 0; skipped--) {
            rest &= rest - 1;
        }
        return Integer.numberOfTrailingZeros(rest);
    }

    private double shortfall(long[] needs) {
        double sum = 0;
        for (int heir = 0; heir < needs.length; heir++) {
            long lack = needs[heir] - hands.total(heir);
            sum += rates.of(heir) * (lack > 0 ? lack : SURPLUS_WEIGHT * lack)
                    + (hands.moneyLeft(heir) < 0 ? PAST_A_LIMIT : 0);
        }
        return sum;
    }

    private boolean meets(long[] needs) {
        for (int heir = 0; heir < needs.length; heir++) {
            if (hands.total(heir) < needs[heir]) {
                return false;
            }
        }
        return hands.keepsLimits();
    }
}
