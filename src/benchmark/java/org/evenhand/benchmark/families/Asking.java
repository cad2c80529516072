package org.evenhand.benchmark.families;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.valuation.worth.Closeness;

/** A way of asking heirs, as the valuation sheet that each of them would upload. */
enum Asking {
    FIVE_WORDS(
            "five ratings, under the second rule",
            2,
            (heir, thing) -> rated(heir, thing, "Would take", "Like it", "Love it", "Treasured")),
    FLATTER_SCALE(
            "ratings alone, as 3 : 10 : 30", 3, (heir, thing) -> rated(heir, thing, Asking.SPARE, "3", "10", "30")),
    RATINGS("ratings alone, as 1 : 5 : 25", 3, Asking::byName),
    STEEPER_SCALE(
            "ratings alone, as 1 : 10 : 100", 3, (heir, thing) -> rated(heir, thing, Asking.SPARE, "1", "10", "100")),
    SECOND_LOOK(
            "ratings, then the second look",
            3,
            (heir, thing) -> byName(heir, thing) + ","
                    + heir.percent(thing).map(String::valueOf).orElse("")),
    IN_STEPS(
            "the same, in the steps of the slider",
            3,
            (heir, thing) -> byName(heir, thing) + ","
                    + heir.percent(thing)
                            .map(percent -> Closeness.STEPS
                                    .get(Closeness.nearestStep(percent))
                                    .toString())
                            .orElse("")),
    AS_FELT(
            "every value as the heir feels it",
            3,
            (heir, thing) -> heir.felt(thing) == 0
                    ? byName(heir, thing)
                    : String.valueOf(Math.max(
                            1,
                            Math.round(1000
                                    * heir.felt(thing)
                                    / heir.felt(heir.wanted().get(0))))));

    private static final String SPARE = "If nobody else wants it";

    final String title;
    final int rule;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda that holds nothing.
    private final BiFunction<SimulatedHeir, Integer, String> cells;

    Asking(String title, int rule, BiFunction<SimulatedHeir, Integer, String> cells) {
        this.title = title;
        this.rule = rule;
        this.cells = cells;
    }

    String sheetOf(SimulatedHeir heir) {
        return sheet(thing -> cells.apply(heir, thing));
    }

    static String sheet(IntFunction<String> cells) {
        return IntStream.range(0, SimulatedFamily.THINGS)
                .mapToObj(thing -> "Thing " + thing + "," + cells.apply(thing) + "\n")
                .collect(Collectors.joining("", "Item,Your value,Percent of your favourite\n", ""));
    }

    private static String byName(SimulatedHeir heir, int thing) {
        return rated(heir, thing, SPARE, "Like it", "Love it", "Treasured");
    }

    private static String rated(SimulatedHeir heir, int thing, String... fromTheSecond) {
        return heir.rating(thing) == 0 ? "Not for me" : fromTheSecond[heir.rating(thing) - 1];
    }
}
