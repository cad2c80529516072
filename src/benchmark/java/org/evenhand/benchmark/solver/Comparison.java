package org.evenhand.benchmark.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All three solvers on one table, as a row of Markdown. */
record Comparison(Table table, Attempt evenhand, int settledItems, Attempt optaPlanner, Attempt cpSat) {
    static final String HEADER = """
            | Table | Items drawn | Evenhand | s | OptaPlanner alone | s | CP-SAT | s |
            |---|--:|---|--:|---|--:|---|--:|""";

    String row() {
        return "| " + table.name() + " | " + settledItems + " | " + cells(evenhand) + " | " + cells(optaPlanner) + " | "
                + cells(cpSat) + " |";
    }

    /** Whether one solver beat what another called proved. */
    boolean isContradictory() {
        return attempts().anyMatch(attempt -> attempt.proved() && !isBest(attempt));
    }

    private Stream<Attempt> attempts() {
        return Stream.of(evenhand, optaPlanner, cpSat);
    }

    private boolean isBest(Attempt attempt) {
        return attempts().noneMatch(other -> other.isFairerThan(attempt));
    }

    /** How far the worst-off heir is below the best that any of the three gave them, in percent. */
    private double shortfall(Attempt attempt) {
        long best = attempts()
                .filter(Attempt::hasAllocation)
                .mapToLong(other -> other.levels()[0])
                .max()
                .orElseThrow();
        return best == 0 ? 0 : 100.0 * (best - attempt.levels()[0]) / best;
    }

    private String cells(Attempt attempt) {
        String outcome;
        if (!attempt.hasAllocation()) {
            outcome = "no answer";
        } else if (attempt.proved()) {
            outcome = isBest(attempt) ? "proved" : "WRONG";
        } else if (isBest(attempt)) {
            outcome = "best, unproved";
        } else {
            outcome = shortfall(attempt) == 0 ? "behind at a later rank" : format("%.2f%% short", shortfall(attempt));
        }
        return outcome + format(" | %.2f", attempt.seconds());
    }

    static String summary(String kind, List<Comparison> all) {
        double[] ratios = all.stream()
                .filter(one -> one.evenhand.proved() && one.cpSat.proved() && one.cpSat.seconds() > 1)
                .mapToDouble(one -> one.cpSat.seconds() / one.evenhand.seconds())
                .toArray();
        return String.join(
                "\n",
                "| Of " + all.size() + " " + kind
                        + " tables | Proved | No answer | Best of the three | Largest shortfall | Median s | Slowest s |",
                "|---|--:|--:|--:|--:|--:|--:|",
                summary("Evenhand", all, Comparison::evenhand),
                summary("OptaPlanner alone", all, Comparison::optaPlanner),
                summary("CP-SAT", all, Comparison::cpSat),
                "",
                format(
                        "The draw settled every item of %d.",
                        count(
                                all,
                                one -> one.settledItems == one.table.problem().items())),
                ratios.length == 0
                        ? "No table was proved by both and took CP-SAT over a second."
                        : format(
                                "On the %d tables that both prove and that take CP-SAT over a second, the median of"
                                        + " CP-SAT's time ÷ Evenhand's is %.1f.",
                                ratios.length, median(ratios)));
    }

    private static String summary(String solver, List<Comparison> all, Function<Comparison, Attempt> of) {
        double[] seconds =
                all.stream().map(of).mapToDouble(Attempt::seconds).sorted().toArray();
        return format(
                "| %s | %d | %d | %d | %.2f%% | %.2f | %.2f |",
                solver,
                count(all, one -> of.apply(one).proved()),
                count(all, one -> !of.apply(one).hasAllocation()),
                count(all, one -> one.isBest(of.apply(one))),
                all.stream()
                        .filter(one -> of.apply(one).hasAllocation())
                        .mapToDouble(one -> one.shortfall(of.apply(one)))
                        .max()
                        .orElse(0),
                median(seconds),
                seconds[seconds.length - 1]);
    }

    private static long count(List<Comparison> all, Predicate<Comparison> condition) {
        return all.stream().filter(condition).count();
    }

    private static double median(double[] numbers) {
        double[] sorted = Arrays.stream(numbers).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }
}
