package org.evenhand.benchmark.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.valuation.worth.SecondLook;

/**
 * An heir who does not know their own mind exactly. They answer from a feeling that is about 20% off, misjudge each
 * comparison by about 25% more, and use the five ratings by a habit of their own.
 */
final class SimulatedHeir {
    private static final double[] FELT_STEPS = {1, 3, 10, 30};
    private static final double TOP_OF_THE_FELT_SCALE = 45;
    private static final int TYPICAL_OF_EACH = 2;

    private enum Habit {
        IN_PROPORTION,
        /** A quarter of what they want gets each rating. */
        EVENLY,
        /** One rating higher. */
        KEEN,
        /** Offers to take even what they do not want. */
        KIND
    }

    private static final List<Habit> HABITS =
            List.of(Habit.IN_PROPORTION, Habit.IN_PROPORTION, Habit.EVENLY, Habit.KEEN, Habit.KIND);

    private final double[] truth;
    private final double[] felt;
    private final List<Integer> wanted;
    private final int[] ratings;
    private final Map<Integer, Double> percents = new HashMap<>();

    SimulatedHeir(double[] truth, Random random) {
        this.truth = truth;
        felt = Arrays.stream(truth)
                .map(worth -> worth * Math.exp(random.nextGaussian(0, 0.2)))
                .toArray();
        wanted = ranked(felt);
        Habit habit = HABITS.get(random.nextInt(HABITS.size()));
        ratings = IntStream.range(0, truth.length)
                .map(thing -> rate(thing, habit))
                .toArray();
        compare(random);
    }

    static List<Integer> ranked(double[] worths) {
        return IntStream.range(0, worths.length)
                .filter(thing -> worths[thing] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(thing -> -worths[thing]))
                .toList();
    }

    private int rate(int thing, Habit habit) {
        if (felt[thing] == 0) {
            return habit == Habit.KIND ? 1 : 0;
        }
        if (habit == Habit.EVENLY) {
            return 4 - 4 * wanted.indexOf(thing) / wanted.size();
        }
        double size = TOP_OF_THE_FELT_SCALE * felt[thing] / felt[wanted.get(0)];
        int nearest = IntStream.range(0, FELT_STEPS.length)
                .boxed()
                .min(Comparator.comparingDouble(step -> Math.abs(Math.log(size / FELT_STEPS[step]))))
                .orElseThrow();
        return Math.min(4, nearest + (habit == Habit.KEEN ? 2 : 1));
    }

    private void compare(Random random) {
        ToDoubleFunction<Integer> judged = thing ->
                Math.min(100, 100 * felt[thing] / felt[wanted.get(0)] * Math.exp(random.nextGaussian(0, 0.25)));
        int count = Math.min(SecondLook.MOST_FAVOURITES, wanted.size());
        double[] ascending =
                wanted.subList(1, count).stream().mapToDouble(judged).sorted().toArray();
        percents.put(wanted.get(0), 100.0);
        for (int place = 1; place < count; place++) {
            percents.put(wanted.get(place), ascending[count - 1 - place]);
        }
        double last = Collections.min(percents.values());
        for (Rating rating : Rating.WANTING) {
            List<Integer> alike = wanted.stream()
                    .skip(count)
                    .filter(thing -> ratings[thing] == rating.ordinal())
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(alike, random);
            alike.stream()
                    .limit(TYPICAL_OF_EACH)
                    .forEach(thing -> percents.put(thing, Math.min(last, judged.applyAsDouble(thing))));
        }
        percents.replaceAll((thing, percent) -> Math.max(1, Math.round(10 * percent)) / 10.0);
    }

    /** By their feeling, the most wanted first. */
    List<Integer> wanted() {
        return wanted;
    }

    /** From 0 for "Not for me" to 4 for "Treasured". */
    int rating(int thing) {
        return ratings[thing];
    }

    /** Of their favourite, for the things that they compared. */
    Optional<Double> percent(int thing) {
        return Optional.ofNullable(percents.get(thing));
    }

    double felt(int thing) {
        return felt[thing];
    }

    /** What these things are truly worth to them, as a part of everything. */
    double truePart(IntPredicate theirs) {
        return IntStream.range(0, truth.length)
                        .filter(theirs)
                        .mapToDouble(thing -> truth[thing])
                        .sum()
                / Arrays.stream(truth).sum();
    }

    List<Integer> trueTopThree() {
        return ranked(truth).stream().limit(3).toList();
    }
}
