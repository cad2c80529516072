package org.evenhand.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.fairness.Allocation;
import org.evenhand.text.Message;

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
                        text.leftOver(false),
                        text.leftOver(true),
                        text.ranks(),
                        text.verdict())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    private String matrix() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(Terminal.say("solve_item"), input.table().heirs()::get));
        for (int index = 0; index < input.problem().items(); index++) {
            int item = index;
            int owner = solution.allocation().owner(item);
            rows.add(row(
                    input.table().items().get(item),
                    heir -> heir == owner ? amount(input.problem().value(heir, item)) : "."));
        }
        rows.add(row(Terminal.say("solve_total"), heir -> amount(totals[heir])));
        rows.add(
                row(Terminal.say("solve_out_of"), heir -> amount(input.problem().whole(heir))));
        return Terminal.columns(rows, 1);
    }

    private String leftOver(boolean wanted) {
        List<String> names = IntStream.range(0, input.problem().items())
                .filter(item -> solution.allocation().owner(item) == Allocation.NOBODY)
                .filter(item -> IntStream.range(0, totals.length)
                                .anyMatch(heir -> input.problem().value(heir, item) > 0)
                        == wanted)
                .mapToObj(input.table().items()::get)
                .toList();
        return names.isEmpty()
                ? ""
                : Terminal.safe(Terminal.say(wanted ? "solve_left_over" : "solve_unwanted", Message.clauses(names)));
    }

    private String ranks() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Arrays.asList(Terminal.say("solve_rank_headings" + (relative() ? "_relative" : "")
                        + (input.equalShares() ? "" : "_shares"))
                .split(",")));
        long running = 0;
        for (int heir : input.ranking(solution.allocation())) {
            int rank = rows.size();
            running += totals[heir];
            List<String> row = new ArrayList<>(
                    List.of(String.valueOf(rank), input.table().heirs().get(heir), amount(totals[heir])));
            if (relative()) {
                row.add(amount(input.problem().whole(heir)));
            }
            if (!input.equalShares()) {
                row.add(input.shares().get(heir).toString());
            }
            row.add(input.equalShares() && !relative() ? amount(running) : measure(heir));
            row.add(Terminal.say(rank <= solution.provedRanks() ? "solve_yes" : "solve_no"));
            rows.add(row);
        }
        return Terminal.columns(rows, 2);
    }

    private String verdict() {
        String seconds = solution.seconds().setScale(1, RoundingMode.UP).toPlainString();
        if (solution.proved()) {
            int items = input.problem().items();
            return Terminal.say("solve_proved", seconds)
                    + (solution.settledItems() == items
                            ? ""
                            : "\n" + Terminal.say("solve_draw_partly", solution.settledItems(), items));
        }
        int proved = solution.provedRanks();
        String measure = relative()
                ? (input.equalShares() ? "relative" : "relativePerShare")
                : (input.equalShares() ? "total" : "perShare");
        String reached = measure(input.ranking(solution.allocation()).get(proved));
        return String.join(
                "\n",
                Terminal.say("solve_best_found", seconds, proved, totals.length),
                Terminal.say(
                        proved == 0 ? "solve_bound_first" : "solve_bound_later",
                        measure,
                        reached,
                        shown(solution.bound()),
                        proved + 1),
                Terminal.say("solve_try_longer"));
    }

    /** What the heirs are ranked by. */
    private String measure(int heir) {
        return shown(input.measure(heir, totals[heir], RoundingMode.HALF_UP));
    }

    private String shown(BigDecimal measure) {
        return measure.toPlainString() + (relative() ? "%" : "");
    }

    private boolean relative() {
        return input.problem().isRelative();
    }

    private String amount(long whole) {
        return input.inUnits(whole).toPlainString();
    }

    private List<String> row(String label, IntFunction<String> byHeir) {
        return Stream.concat(Stream.of(label), IntStream.range(0, totals.length).mapToObj(byHeir))
                .toList();
    }
}
