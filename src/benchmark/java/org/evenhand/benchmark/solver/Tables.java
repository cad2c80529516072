package org.evenhand.benchmark.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evenhand.estate.Silence;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;

/** The generated tables. Each follows from the seed and its own name, on any machine. */
final class Tables {
    private record Size(int heirs, int items) {}

    private interface Maker {
        Problem make(int heirs, int items, Random random);
    }

    private interface TableMaker {
        Table make(String name, Size size, Random random);
    }

    private record Series(String kind, String name, List<Size> sizes, TableMaker tables) {
        static Series of(String kind, String name, List<Size> sizes, Maker maker) {
            return new Series(
                    kind,
                    name,
                    sizes,
                    (table, size, random) -> Table.of(kind, table, maker.make(size.heirs(), size.items(), random)));
        }
    }

    private static final List<Size> SYNTHETIC =
            sizes("3x20 4x40 4x150 5x60 6x100 6x300 8x80 10x60 10x200 12x500 20x100 20x1000");
    private static final List<Size> RATED = sizes("3x60 4x120 5x300 6x40 8x150 12x400 20x1000");
    private static final List<Size> LIMITED = sizes("3x12 3x30 4x40 4x120 5x60 5x300 6x100 8x150");
    private static final List<Size> ESTATES = sizes("3x60 4x120 5x60 5x300 6x200 8x150 8x400");
    private static final List<Size> LARGE = sizes("2x40 3x30 4x40 5x40 5x100");

    private static final List<Series> PROBLEMS = List.of(
            Series.of("synthetic", "tastes", SYNTHETIC, plain(Valuations::tastes)),
            Series.of("synthetic", "alike", SYNTHETIC, plain(Valuations::alike)),
            Series.of("synthetic", "same", SYNTHETIC, plain(Valuations::same)),
            Series.of("synthetic", "favourites", SYNTHETIC, plain(Valuations::favourites)),
            Series.of("rated", "taps", RATED, rated(Valuations::taps)),
            Series.of("rated", "agreeing", RATED, rated(Valuations::agreeing)),
            Series.of("rated", "appraised", RATED, rated(Valuations::appraised)),
            Series.of("limited", "counts", LIMITED, limited(LimitedHouse::withCounts)),
            Series.of("limited", "money", LIMITED, limited(LimitedHouse::withMoney)),
            Series.of(
                    "limited",
                    "both",
                    LIMITED,
                    limited(house -> house.withCounts().withMoney())),
            Series.of("large", "large", LARGE, plain(Valuations::large)));

    private Tables() {}

    /** @param wanted finds something in the kind and name of each table to make, such as "rated/taps_03x0060" */
    static List<Table> generated(long seed, Pattern wanted) {
        List<Table> tables = new ArrayList<>();
        for (Series series : Stream.concat(estates(), PROBLEMS.stream()).toList()) {
            for (Size size : series.sizes()) {
                String name = "%s_%02dx%04d".formatted(series.name(), size.heirs(), size.items());
                if (wanted.matcher(series.kind() + "/" + name).find()) {
                    // Seeds that differ little would start Random's sequences alike.
                    Random random = new Random(new SplittableRandom(seed * 1_000_003 + name.hashCode()).nextLong());
                    tables.add(series.tables().make(name, size, random));
                }
            }
        }
        return tables;
    }

    /** Each way of answering, and all of them mixed, with nobody silent and with either stand-in. */
    private static Stream<Series> estates() {
        return Stream.concat(Stream.of(Answering.values()).map(List::of), Stream.of(List.of(Answering.values())))
                .flatMap(ways -> Stream.of(Silence.LEFT_OUT, Silence.EVENLY, Silence.APPRAISALS)
                        .map(silence -> estates(ways, silence)));
    }

    private static Series estates(List<Answering> ways, Silence silence) {
        String answers = ways.size() == 1 ? ways.get(0).name().toLowerCase(Locale.ROOT) : "mixed";
        String standIn =
                switch (silence) {
                    case LEFT_OUT -> "all";
                    case EVENLY -> "bycount";
                    case APPRAISALS -> "byprice";
                };
        return new Series(
                Table.ESTATE,
                answers + "_" + standIn,
                ESTATES,
                (name, size, random) ->
                        new MadeUpEstate(size.heirs(), size.items(), ways, silence, random).table(name));
    }

    static Problem relative(long[][] values, List<Limit> limits) {
        long[] equalShares = new long[values.length];
        Arrays.fill(equalShares, 1);
        return Problem.relative(values, equalShares, limits, Set.of());
    }

    private static Maker plain(Function<Valuations, long[][]> values) {
        return (heirs, items, random) -> Problem.withEqualShares(values.apply(new Valuations(heirs, items, random)));
    }

    private static Maker rated(Function<Valuations, long[][]> values) {
        return (heirs, items, random) -> relative(values.apply(new Valuations(heirs, items, random)), List.of());
    }

    private static Maker limited(UnaryOperator<LimitedHouse> limits) {
        return (heirs, items, random) ->
                limits.apply(new LimitedHouse(heirs, items, random)).problem();
    }

    private static List<Size> sizes(String list) {
        return Arrays.stream(list.split(" "))
                .map(size -> size.split("x"))
                .map(numbers -> new Size(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1])))
                .toList();
    }
}
