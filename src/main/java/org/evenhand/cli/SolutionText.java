package org.evenhand.cli;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.fairness.Allocation;
import org.evenhand.text.Texts;

/** A solution for a person to read: who gets what, the ranks, and what is and is not proved. */
final class SolutionText {
    private final Solution solution;
    private final SolveInput input;
    private final long[] totals;

    private SolutionText(Solution solution) {
        this.solution = solution;
        this.input = solution.input();
        this.totals = solution.totals();
    }

    static String of(Solution solution) {
        SolutionText text = new SolutionText(solution);
        return Stream.of(
                        Terminal.safe(solution.input().file()),
                        text.matrix(),
                        text.unwanted(),
                        text.ranks(),
                        text.verdict())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    private String matrix() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(Texts.get("solve_item"), input.table().heirs()::get));
        for (int index = 0; index < input.problem().items(); index++) {
            int item = index;
            int owner = solution.allocation().owner(item);
            rows.add(row(
                    input.table().items().get(item),
                    heir -> heir == owner ? amount(input.problem().value(heir, item)) : "."));
        }
        rows.add(row(Texts.get("solve_total"), heir -> amount(totals[heir])));
        rows.add(row(Texts.get("solve_out_of"), heir -> amount(input.problem().sum(heir))));
        return Terminal.columns(rows, 1);
    }

    private String unwanted() {
        List<String> names = IntStream.range(0, input.problem().items())
                .filter(item -> solution.allocation().owner(item) == Allocation.NOBODY)
                .mapToObj(input.table().items()::get)
                .toList();
        return names.isEmpty() ? "" : Terminal.safe(Texts.get("solve_unwanted", String.join("; ", names)));
    }

    private String ranks() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Arrays.asList(Texts.get(input.equalShares() ? "solve_rank_headings" : "solve_rank_headings_shares")
                .split(",")));
        long running = 0;
        for (int heir : input.ranking(solution.allocation())) {
            int rank = rows.size();
            running += totals[heir];
            List<String> row = new ArrayList<>(
                    List.of(String.valueOf(rank), input.table().heirs().get(heir), amount(totals[heir])));
            if (input.equalShares()) {
                row.add(amount(running));
            } else {
                row.add(input.shares().get(heir).toString());
                row.add(measure(heir));
            }
            row.add(Texts.get(rank <= solution.provedRanks() ? "solve_yes" : "solve_no"));
            rows.add(row);
        }
        return Terminal.columns(rows, 2);
    }

    private String verdict() {
        String seconds = solution.seconds().setScale(1, RoundingMode.UP).toPlainString();
        if (solution.proved()) {
            return Texts.get("solve_proved", seconds);
        }
        int proved = solution.provedRanks();
        String measure = Texts.get(input.equalShares() ? "solve_measure_total" : "solve_measure_per_share");
        String reached = measure(input.ranking(solution.allocation()).get(proved));
        return String.join(
                "\n",
                Texts.get("solve_best_found", seconds, proved, totals.length),
                Texts.get(
                        proved == 0 ? "solve_bound_first" : "solve_bound_later",
                        measure,
                        reached,
                        solution.bound().toPlainString(),
                        proved + 1),
                Texts.get("solve_try_longer"));
    }

    /** What the heirs are ranked by. */
    private String measure(int heir) {
        return input.equalShares()
                ? amount(totals[heir])
                : input.perShare(heir, totals[heir], RoundingMode.HALF_UP).toPlainString();
    }

    private String amount(long whole) {
        return input.inUnits(whole).toPlainString();
    }

    private List<String> row(String label, IntFunction<String> byHeir) {
        return Stream.concat(Stream.of(label), IntStream.range(0, totals.length).mapToObj(byHeir))
                .toList();
    }
}
