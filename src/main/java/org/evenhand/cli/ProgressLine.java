package org.evenhand.cli;

import java.io.PrintStream;
import org.evenhand.fairness.Allocation;

/** One line on a terminal that is rewritten as the search goes on, and wiped when it ends. */
final class ProgressLine implements AutoCloseable {
    private final PrintStream terminal;
    private final SolveInput input;
    private int written;

    ProgressLine(PrintStream terminal, SolveInput input) {
        this.terminal = terminal;
        this.input = input;
    }

    void show(int provedRanks, Allocation best) {
        long worstOff = best.totals(input.problem())[input.ranking(best).get(0)];
        String line = Terminal.say(
                "solve_progress",
                provedRanks,
                input.problem().heirs(),
                input.inUnits(worstOff).toPlainString());
        terminal.print("\r" + line + " ".repeat(Math.max(0, written - line.length())));
        terminal.flush();
        written = line.length();
    }

    @Override
    public void close() {
        if (written > 0) {
            terminal.print("\r" + " ".repeat(written) + "\r");
            terminal.flush();
        }
    }
}
