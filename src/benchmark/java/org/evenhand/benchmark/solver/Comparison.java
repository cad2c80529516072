package org.evenhand.benchmark.solver;

import java.util.Locale;
import java.util.stream.Stream;
import org.evenhand.fairness.Problem;

/**
 * All three solvers on one table, as a row of Markdown.
 *
 * @param unexplained how many lost favourites have no answer on why
 */
record Comparison(
        Table table,
        Problem problem,
        Attempt evenhand,
        int settledItems,
        int unexplained,
        Attempt optaPlanner,
        Attempt cpSat) {
    static final String HEADER = """
            | Table | Items drawn | Unexplained | Evenhand | s | OptaPlanner alone | s | CP-SAT | s |
            |---|--:|--:|---|--:|---|--:|---|--:|""";

    String row() {
        return format(
                "| %s | %d | %d | %s | %s | %s |",
                table.name(), settledItems, unexplained, cells(evenhand), cells(optaPlanner), cells(cpSat));
    }

    /** Whether Evenhand proved every rank, settled every tie and answered every question on why. */
    boolean isComplete() {
        return evenhand.proved() && settledItems == problem.items() && unexplained == 0;
    }

    /** Whether one solver beat what another called proved. */
    boolean isContradictory() {
        return attempts().anyMatch(attempt -> attempt.proved() && !isBest(attempt));
    }

    private Stream<Attempt> attempts() {
        return Stream.of(evenhand, optaPlanner, cpSat);
    }

    boolean isBest(Attempt attempt) {
        return attempts().noneMatch(other -> other.isFairerThan(attempt));
    }

    /** How far the worst-off heir is below the best that any of the three gave them, in percent. */
    double shortfall(Attempt attempt) {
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

    static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }
}
