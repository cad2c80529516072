package org.evenhand.benchmark.solver;

import static org.evenhand.benchmark.solver.Comparison.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The figures that docs/performance.md gives, as Markdown. */
final class Summary {
    private static final double NEAR_PERCENT = 3;
    private static final int FAMILY_HEIRS = 8;
    private static final int FAMILY_ITEMS = 400;

    private Summary() {}

    static String of(List<Comparison> all) {
        List<String> lines = new ArrayList<>(List.of(
                "| Kind | Tables | Proved | Complete | Complete in 1 s | Median s | Slowest s | Proved by CP-SAT |",
                "|---|--:|--:|--:|--:|--:|--:|--:|"));
        all.stream()
                .map(one -> one.table().kind())
                .distinct()
                .forEach(kind -> lines.add(
                        row(kind, matching(all, one -> one.table().kind().equals(kind)))));
        lines.addAll(List.of("", peers(all), ratios(all), optaPlanner(all)));
        return String.join("\n", lines);
    }

    private static String row(String kind, List<Comparison> all) {
        double[] seconds = sorted(all, one -> one.evenhand().seconds());
        return format(
                "| %s | %d | %d | %d | %d | %.2f | %.1f | %d |",
                kind,
                all.size(),
                matching(all, one -> one.evenhand().proved()).size(),
                matching(all, Comparison::isComplete).size(),
                matching(all, one -> one.isComplete() && one.evenhand().seconds() <= 1)
                        .size(),
                median(seconds),
                seconds[seconds.length - 1],
                matching(all, one -> one.cpSat().proved()).size());
    }

    private static String peers(List<Comparison> all) {
        return format(
                "Another solver found a fairer allocation on %s, and proved what Evenhand did not on %s.",
                names(matching(all, one -> !one.isBest(one.evenhand()))),
                names(matching(
                        all, one -> one.cpSat().proved() && !one.evenhand().proved())));
    }

    private static String names(List<Comparison> some) {
        return some.isEmpty()
                ? "no table"
                : String.join(", ", some.stream().map(one -> one.table().name()).toList());
    }

    private static String ratios(List<Comparison> all) {
        List<Comparison> slow = matching(
                all,
                one -> one.evenhand().proved()
                        && one.cpSat().proved()
                        && one.cpSat().seconds() > 1);
        ToDoubleFunction<Comparison> withoutOptaPlanner = one -> one.cpSat().seconds()
                / Math.max(0.001, one.evenhand().seconds() - one.optaPlanner().seconds());
        return slow.isEmpty()
                ? "No table was proved by both and took CP-SAT over a second."
                : format(
                        "On the %d tables that both prove and that take CP-SAT over a second, the median of CP-SAT's time"
                                + " ÷ Evenhand's is %.0f, and %.0f without OptaPlanner's part.",
                        slow.size(),
                        median(sorted(
                                slow,
                                one -> one.cpSat().seconds() / one.evenhand().seconds())),
                        median(sorted(slow, withoutOptaPlanner)));
    }

    private static String optaPlanner(List<Comparison> all) {
        List<Comparison> family = matching(
                all,
                one -> one.evenhand().proved()
                        && one.problem().heirs() <= FAMILY_HEIRS
                        && one.problem().items() <= FAMILY_ITEMS);
        if (family.isEmpty()) {
            return "";
        }
        double[] seconds = sorted(family, one -> one.optaPlanner().seconds());
        double[] shortfalls = sorted(family, one -> one.shortfall(one.optaPlanner()));
        return format(
                "Of the %d proved tables of up to %d × %d, OptaPlanner alone leaves the worst-off within %.0f%% on %d, and"
                        + " at most %.1f%% short. It takes a median of %.3f s, and at most %.3f s.",
                family.size(),
                FAMILY_HEIRS,
                FAMILY_ITEMS,
                NEAR_PERCENT,
                Arrays.stream(shortfalls)
                        .filter(percent -> percent <= NEAR_PERCENT)
                        .count(),
                shortfalls[shortfalls.length - 1],
                median(seconds),
                seconds[seconds.length - 1]);
    }

    private static List<Comparison> matching(List<Comparison> all, Predicate<Comparison> condition) {
        return all.stream().filter(condition).toList();
    }

    private static double[] sorted(List<Comparison> all, ToDoubleFunction<Comparison> number) {
        return all.stream().mapToDouble(number).sorted().toArray();
    }

    private static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
