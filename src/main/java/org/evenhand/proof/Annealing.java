package org.evenhand.proof;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;

/**
 * Simulated annealing towards a question's targets, by moving one item or swapping two. It pays for two things, both at
 * the relaxation's rates: what heirs lack, and what is wasted when an item goes to someone other than its highest bidder.
 */
final class Annealing {
    private static final double HOT = Tune.d("hot", 1);
    private static final double COLD = Tune.d("cold", 0.1);
    private static final double WASTE = Tune.d("waste", 1);
    private static final double REACH = Tune.d("reach", 1);
    private static final int STAGES = 32;
    private static final int WORK_PER_MOVE = 25;
    /** Quantiles of the exponential distribution. StrictMath gives the same ones on every machine. */
    private static final double[] LUCK = new double[1024];

    static {
        Arrays.setAll(LUCK, at -> -StrictMath.log((at + 0.5) / LUCK.length));
    }

    private final Problem problem;
    private final SplittableRandom random;
    private final double[] rates;
    /** By item and heir. */
    private final float[][] waste;

    private final int[] takers;
    private final int[] pairs;
    private final int[] owners;
    private final long[] totals;
    private final long[][] goals;
    private final int[] tierOf;
    /** By heir and heir, the items that the first has and the second could be given. */
    private final int[][][] passable;

    private final int[][] passableCount;
    private final int[][] position;
    private final long[] floors;
    private final double point;
    private final double slack;
    private Allocation best;
    private long[] bestLevels;

    Annealing(Question question, Allocation start, SplittableRandom random, Effort effort) {
        problem = question.problem;
        this.random = random;
        int heirs = problem.heirs();
        Options options = Options.all(question);
        Remainder remainder = new Remainder(question, options.copy());
        rates = new double[heirs];
        double allowed = Double.MAX_VALUE;
        if (!remainder.isEmpty()) {
            RateBound bound = new RateBound(remainder, effort);
            bound.refutes(true);
            Arrays.setAll(rates, bound::rate);
            allowed = Math.max(0, bound.slack());
        }
        double mean = Math.max(1, Arrays.stream(rates).average().orElseThrow());
        Arrays.setAll(rates, heir -> rates[heir] / mean);
        slack = allowed / mean;
        owners = start.owners();
        totals = start.totals(problem);
        waste = new float[owners.length][heirs];
        takers = options.takers();
        double sum = 0;
        int wanted = 0;
        for (int item = 0; item < owners.length; item++) {
            double price = 0;
            for (int heir = 0; heir < heirs; heir++) {
                waste[item][heir] = (float) (rates[heir]
                        * Math.min(problem.value(heir, item), remainder.mostNeeded[heir] + remainder.held[heir]));
                price = Math.max(price, waste[item][heir]);
            }
            sum += price;
            wanted += price > 0 ? 1 : 0;
            for (int heir = 0; heir < heirs; heir++) {
                waste[item][heir] = (float) price - waste[item][heir];
                if (waste[item][heir] > slack * REACH + 0.01 * price + 0.5 && heir != owners[item]) {
                    takers[item] &= ~(1 << heir);
                }
            }
            takers[item] &= ~Options.UNWANTED;
        }
        point = Math.max(1, sum / Math.max(1, wanted) / 30);
        Arrays.setAll(rates, heir -> Math.max(0.2, rates[heir]));
        int[] all = new int[owners.length * heirs];
        int count = 0;
        passable = new int[heirs][heirs][];
        passableCount = new int[heirs][heirs];
        position = new int[owners.length][heirs];
        for (int item = 0; item < owners.length; item++) {
            for (int bits = Integer.bitCount(takers[item]) > 1 ? takers[item] : 0; bits != 0; bits &= bits - 1) {
                all[count++] = item << 5 | Integer.numberOfTrailingZeros(bits);
            }
        }
        for (int[][] row : passable) {
            Arrays.setAll(row, x -> new int[8]);
        }
        pairs = Arrays.copyOf(all, count);
        for (int item = 0; item < owners.length; item++) {
            list(item);
        }
        goals = question.goals;
        tierOf = new int[heirs];
        Integer[] order = new Integer[heirs];
        Arrays.setAll(order, heir -> heir);
        Arrays.sort(order, java.util.Comparator.comparingLong(heir -> problem.level(heir, totals[heir])));
        for (int tier = 0, at = 0; tier < question.tiers(); tier++) {
            for (int seat = 0; seat < question.seats[tier]; seat++) {
                tierOf[order[at++]] = tier;
            }
        }
        floors = new long[heirs];
        best = start;
        bestLevels = start.sortedLevels(problem);
        Arrays.setAll(floors, heir -> Question.goal(problem, heir, bestLevels[0]));
        effort.spend(40L * heirs * owners.length);
    }

    private void list(int item) {
        int owner = owners[item];
        for (int bits = takers[item]; bits != 0; bits &= bits - 1) {
            int heir = Integer.numberOfTrailingZeros(bits);
            int at = passableCount[owner][heir]++;
            if (at == passable[owner][heir].length) {
                passable[owner][heir] = Arrays.copyOf(passable[owner][heir], 2 * at);
            }
            passable[owner][heir][at] = item;
            position[item][heir] = at;
        }
    }

    private void give(int item, int to) {
        int owner = owners[item];
        for (int bits = takers[item]; bits != 0; bits &= bits - 1) {
            int heir = Integer.numberOfTrailingZeros(bits);
            int last = passable[owner][heir][--passableCount[owner][heir]];
            passable[owner][heir][position[item][heir]] = last;
            position[last][heir] = position[item][heir];
        }
        totals[owner] -= problem.value(owner, item);
        totals[to] += problem.value(to, item);
        owners[item] = to;
        list(item);
    }

    private double lack(int heir, int tier, long total) {
        return rates[heir] * Math.max(0, goals[heir][tier] - total);
    }

    Allocation run(long work, Effort effort) {
        double heat = HOT * point * StrictMath.pow(4, random.nextDouble() - 0.5);
        double wasteWeight = WASTE * StrictMath.pow(8, random.nextDouble() - 0.5);
        double cooling = StrictMath.pow(COLD / HOT, 1.0 / STAGES);
        String info = "heat " + (float) heat + " waste " + (float) wasteWeight + " slack " + (float) slack + " pairs "
                + pairs.length;
        for (int stage = 0; stage < STAGES && pairs.length > 0; stage++) {
            long done = 0;
            while (done < work / STAGES) {
                done += step(heat, wasteWeight);
            }
            effort.spend(done);
            heat *= cooling;
        }
        if (Tune.LOG && Boolean.getBoolean("sa")) {
            double l = 0;
            for (int h = 0; h < totals.length; h++) {
                l += lack(h, tierOf[h], totals[h]);
            }
            System.out.println("   sa " + info + " lack " + (float) l);
        }
        return best;
    }

    private int step(double heat, double wasteWeight) {
        long bits = random.nextLong();
        int pair = pairs[(int) ((bits >>> 40) * pairs.length >>> 24)];
        int item = pair >> 5;
        int to = pair & 31;
        int from = owners[item];
        if (from == to) {
            return 8;
        }
        int count = passableCount[to][from];
        int choice = (int) ((bits >>> 16 & 0xffff) * (count + 1 + count / 4) >>> 16);
        int back = choice < count ? passable[to][from][choice] : -1;
        long fromTotal = totals[from] - problem.value(from, item);
        long toTotal = totals[to] + problem.value(to, item);
        double wasted = waste[item][to] - waste[item][from];
        if (back >= 0) {
            fromTotal += problem.value(from, back);
            toTotal -= problem.value(to, back);
            wasted += waste[back][from] - waste[back][to];
        }
        int fromTier = tierOf[from];
        int toTier = tierOf[to];
        double kept = lack(from, fromTier, fromTotal) + lack(to, toTier, toTotal);
        double traded = fromTier == toTier ? kept : lack(from, toTier, fromTotal) + lack(to, fromTier, toTotal);
        double change = Math.min(kept, traded)
                - lack(from, fromTier, totals[from])
                - lack(to, toTier, totals[to])
                + wasteWeight * wasted;
        if (change > heat * LUCK[(int) bits & 1023]) {
            return WORK_PER_MOVE;
        }
        if (traded < kept) {
            tierOf[from] = toTier;
            tierOf[to] = fromTier;
        }
        give(item, to);
        if (back >= 0) {
            give(back, from);
        }
        return 4 * WORK_PER_MOVE + keepIfBest();
    }

    private int keepIfBest() {
        for (int heir = 0; heir < totals.length; heir++) {
            if (totals[heir] < floors[heir]) {
                return 0;
            }
        }
        long[] levels = new long[totals.length];
        Arrays.setAll(levels, heir -> problem.level(heir, totals[heir]));
        Arrays.sort(levels);
        if (Arrays.compare(levels, bestLevels) > 0) {
            best = new Allocation(owners);
            bestLevels = levels;
            Arrays.setAll(floors, heir -> Question.goal(problem, heir, levels[0]));
        }
        return 15 * totals.length;
    }
}
