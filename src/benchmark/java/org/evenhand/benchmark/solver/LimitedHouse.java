package org.evenhand.benchmark.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;

/** A rated house with a row of equal chairs and five rooms, whose heirs may be short of space or of money. */
final class LimitedHouse {
    private static final int ROOMS = 5;
    private static final int MOST_CHAIRS = 12;

    private final Random random;
    private final int chairs;
    private final long[][] values;
    private final long[] appraisals;
    private final List<Limit> limits = new ArrayList<>();

    LimitedHouse(int heirs, int items, Random random) {
        this.random = random;
        chairs = Math.min(MOST_CHAIRS, items / 3);
        Valuations valuations = new Valuations(heirs, items, random);
        valuations.makeAlike(chairs);
        values = valuations.taps();
        appraisals = valuations.appraisals();
        Arrays.stream(values).forEach(own -> Arrays.fill(own, 0, chairs, own[0]));
    }

    /** Half the heirs limit the chairs, and each limits one or two rooms. */
    LimitedHouse withCounts() {
        for (int heir = 0; heir < values.length; heir++) {
            if (random.nextBoolean()) {
                limits.add(Limit.onCount(heir, IntStream.range(0, chairs).toArray(), 2 + 2 * random.nextInt(2)));
            }
            for (int room : random.ints(2, 0, ROOMS).distinct().toArray()) {
                int[] things = IntStream.range(chairs, appraisals.length)
                        .filter(item -> item % ROOMS == room)
                        .toArray();
                limits.add(Limit.onCount(heir, things, 1 + random.nextInt(5)));
            }
        }
        return this;
    }

    /** Four heirs in five can take only 50 to 120% of their share of the appraised value. */
    LimitedHouse withMoney() {
        long share = Arrays.stream(appraisals).sum() / values.length;
        for (int heir = 0; heir < values.length; heir++) {
            if (random.nextInt(5) > 0) {
                limits.add(Limit.onMoney(heir, appraisals, share * (50 + random.nextInt(71)) / 100));
            }
        }
        return this;
    }

    Problem problem() {
        return Tables.relative(values, limits);
    }
}
