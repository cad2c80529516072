package org.evenhand.proof;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;

/**
 * Simulated annealing towards a question's targets, by moving one item or swapping two. It starts from the rounded
 * linear relaxation, keeps {@link Waste} at a steady temperature, and minds more and more what heirs lack.
 */
final class Annealing {
    /** The first temperature, as a part of the mean price. */
    private static final double HOT = 0.1;

    private static final int MOVES_PER_BATCH = 256;
    private static final int WORK_PER_MOVE = 35;
    /** Quantiles of the exponential distribution. StrictMath gives the same ones on every machine. */
    private static final double[] LUCK = IntStream.range(0, 4096)
            .mapToDouble(at -> -StrictMath.log((at + 0.5) / 4096))
            .toArray();

    private final Question question;
    private final Problem problem;
    private final SplittableRandom random;
    private final Waste waste;
    private final Holdings holdings;
    /** Each gift worth trying, as item × 32 + heir. */
    private final int[] gifts;

    private final double[] urgency;
    private final int[] tierOf;
    /** By heir, the least total with which the holdings could be the best so far. */
    private final long[] floors;

    private final long length;
    private final double cooling;
    private final double steepness;

    private long done;
    private Allocation best;
    private long[] bestLevels;
    private boolean met;

    Annealing(Question question, Allocation toBeat, long length, SplittableRandom random, Effort effort) {
        this.question = question;
        this.problem = question.problem;
        this.random = random;
        this.length = length;
        // No one setting suits every kind of estate, so each run draws its own.
        waste = new Waste(question, random.nextDouble(0.3, 1), random.nextDouble(4, 9), effort);
        cooling = random.nextDouble(0.01, 0.08);
        steepness = random.nextDouble(4) / Math.max(waste.meanPrice, 1e-9);
        int[] owners = toBeat.owners();
        Arrays.setAll(owners, item -> owners[item] == Allocation.NOBODY ? owners[item] : waste.highestBidder(item));
        holdings = new Holdings(problem, owners, waste.takers);
        gifts = IntStream.range(0, 32 * owners.length)
                .filter(gift -> Integer.bitCount(waste.takers[gift / 32]) > 1)
                .filter(gift -> (waste.takers[gift / 32] >> gift % 32 & 1) != 0)
                .toArray();
        // The relaxation may think nothing of an heir's needs, yet they have to be met.
        urgency = Arrays.stream(waste.rates).map(rate -> Math.max(0.2, rate)).toArray();
        tierOf = seatByLevel();
        floors = new long[problem.heirs()];
        best = toBeat;
        bestLevels = toBeat.sortedLevels(problem);
        raiseFloors();
        effort.spend(300L * owners.length + keepIfBest());
    }

    private int[] seatByLevel() {
        int[] order = IntStream.range(0, problem.heirs())
                .boxed()
                .sorted(Comparator.comparingLong(heir -> problem.level(heir, holdings.totals[heir])))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] tiers = new int[order.length];
        int rank = 0;
        for (int tier = 0; tier < question.tiers(); tier++) {
            for (int seat = 0; seat < question.seats[tier]; seat++) {
                tiers[order[rank++]] = tier;
            }
        }
        return tiers;
    }

    void advance(long work, Effort effort) {
        for (long until = done + work; done < until && !isOver(); ) {
            double temperature = HOT * waste.meanPrice * StrictMath.pow(cooling, (double) done / length);
            long batch = 0;
            for (int move = 0; move < MOVES_PER_BATCH; move++) {
                batch += tryMove(temperature);
            }
            done += batch;
            effort.spend(batch);
        }
    }

    boolean isOver() {
        return met || done >= length || gifts.length == 0;
    }

    /** The fairest allocation seen, which may be the one it had to beat. */
    Allocation best() {
        return best;
    }

    /** Returns the work it took. */
    private int tryMove(double temperature) {
        long dice = random.nextLong();
        int gift = gifts[(int) ((dice >>> 40) * gifts.length >>> 24)];
        int item = gift >> 5;
        int to = gift & 31;
        int from = holdings.owners[item];
        if (from == to) {
            return WORK_PER_MOVE / 3;
        }
        int passable = holdings.countPassable(to, from);
        int choice = (int) ((dice >>> 16 & 0xffff) * (passable + 1 + passable / 4) >>> 16);
        int returned = choice < passable ? holdings.passable(to, from, choice) : -1;
        long fromTotal = holdings.totals[from] - problem.value(from, item);
        long toTotal = holdings.totals[to] + problem.value(to, item);
        double wasted = waste.points[item][to] - waste.points[item][from];
        if (returned >= 0) {
            fromTotal += problem.value(from, returned);
            toTotal -= problem.value(to, returned);
            wasted += waste.points[returned][from] - waste.points[returned][to];
        }
        int fromTier = tierOf[from];
        int toTier = tierOf[to];
        double before = lack(from, fromTier, holdings.totals[from]) + lack(to, toTier, holdings.totals[to]);
        double after = lack(from, fromTier, fromTotal) + lack(to, toTier, toTotal);
        double reseated = fromTier == toTier ? after : lack(from, toTier, fromTotal) + lack(to, fromTier, toTotal);
        if ((Math.min(after, reseated) - before) / temperature + wasted / waste.temperature > LUCK[(int) dice & 4095]) {
            return WORK_PER_MOVE;
        }
        if (reseated <= after) {
            tierOf[from] = toTier;
            tierOf[to] = fromTier;
        }
        int work = holdings.give(item, to) + (returned >= 0 ? holdings.give(returned, from) : 0);
        return WORK_PER_MOVE + work + keepIfBest();
    }

    private double lack(int heir, int tier, long total) {
        double lack = urgency[heir] * Math.max(0, question.goals[heir][tier] - total);
        // The square spreads a shortfall over many heirs, which is fairer should the targets prove out of reach.
        return lack + steepness * lack * lack;
    }

    private int keepIfBest() {
        for (int heir = 0; heir < floors.length; heir++) {
            if (holdings.totals[heir] < floors[heir]) {
                return heir;
            }
        }
        long[] levels = new long[floors.length];
        Arrays.setAll(levels, heir -> problem.level(heir, holdings.totals[heir]));
        Arrays.sort(levels);
        if (Arrays.compare(levels, bestLevels) > 0) {
            best = new Allocation(holdings.owners);
            bestLevels = levels;
            met = question.isMetBy(levels);
            raiseFloors();
        }
        return 20 * floors.length;
    }

    private void raiseFloors() {
        Arrays.setAll(floors, heir -> Question.goal(problem, heir, bestLevels[0]));
    }
}
