package org.evenhand.benchmark.solver;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.evenhand.fairness.GivenValues;
import org.evenhand.fairness.Scaling;

/** Invents a house, and the ways in which its heirs might value it. Every table is by heir, then by item. */
final class Valuations {
    private static final long[] RATINGS = {0, 1, 3, 10, 30};

    /** Of a standard normal liking: 39% of all ratings are "not for me", and 6% the highest. */
    private static final double[] RATING_STARTS_AT = {-0.28, 0.33, 0.92, 1.56};

    private final int heirs;
    private final Random random;

    /** By item, standard normal: the logarithm of its worth. */
    private final double[] qualities;

    Valuations(int heirs, int items, Random random) {
        this.heirs = heirs;
        this.random = random;
        qualities = DoubleStream.generate(random::nextGaussian).limit(items).toArray();
    }

    /** A few things are worth more than all the rest. */
    long[] appraisals() {
        return Arrays.stream(qualities)
                .mapToLong(quality -> Math.max(1, Math.round(55 * StrictMath.exp(1.35 * quality))))
                .toArray();
    }

    long[][] tastes() {
        return onOneBudget(item ->
                random.nextInt(5) < 2 ? 0 : StrictMath.exp(0.8 * qualities[item] + 0.7 * random.nextGaussian()));
    }

    long[][] alike() {
        return onOneBudget(item -> StrictMath.exp(qualities[item]) * (0.85 + 0.3 * random.nextDouble()));
    }

    long[][] same() {
        return onOneBudget(item -> StrictMath.exp(qualities[item]));
    }

    /** Each wants about one thing in eight, and the better things more often. */
    long[][] favourites() {
        return onOneBudget(item -> liking(item) < 1.15 ? 0 : StrictMath.exp(0.7 * random.nextGaussian()));
    }

    long[][] taps() {
        return byHeir(item -> rating(liking(item)));
    }

    /** Three ratings in four are the family's common one. */
    long[][] agreeing() {
        return byHeir(item -> rating(random.nextInt(4) == 0 ? random.nextGaussian() : qualities[item]));
    }

    /** Each starts from the appraisals, strikes out one thing in twenty, and raises one in twenty. */
    long[][] appraised() {
        long[] appraisals = appraisals();
        long[] factors = LongStream.concat(
                        LongStream.of(0, 0, 2, 5), LongStream.generate(() -> 1).limit(36))
                .toArray();
        return Arrays.stream(byHeir(item -> appraisals[item] * factors[random.nextInt(factors.length)]))
                .map(typed -> GivenValues.of(
                        Arrays.stream(typed).mapToObj(BigDecimal::valueOf).toList()))
                .toArray(long[][]::new);
    }

    /** No page makes such values, but {@code solve} takes them. */
    long[][] large() {
        return byHeir(item -> 900_000_000 + random.nextInt(100_000_001));
    }

    /** Makes the first items as good as one another, like chairs. */
    void makeAlike(int count) {
        Arrays.fill(qualities, 0, count, qualities[0]);
    }

    private double liking(int item) {
        return 0.6 * qualities[item] + 0.8 * random.nextGaussian();
    }

    private static long rating(double liking) {
        return RATINGS[
                (int) Arrays.stream(RATING_STARTS_AT)
                        .filter(start -> liking >= start)
                        .count()];
    }

    private long[][] onOneBudget(IntToDoubleFunction worth) {
        return Arrays.stream(byHeir(item -> Math.round(1_000 * worth.applyAsDouble(item))))
                .map(typed -> Scaling.toBudget(
                        Arrays.stream(typed).mapToObj(BigDecimal::valueOf).toList(), Scaling.budget(typed.length)))
                .toArray(long[][]::new);
    }

    /** Every heir wants something. */
    private long[][] byHeir(IntToLongFunction value) {
        return Stream.generate(() ->
                        IntStream.range(0, qualities.length).mapToLong(value).toArray())
                .filter(values -> Arrays.stream(values).sum() > 0)
                .limit(heirs)
                .toArray(long[][]::new);
    }
}
