package org.evenhand.cli;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.evenhand.division.Divider;
import org.evenhand.division.DrawnVerdict;
import org.evenhand.division.Verdict;
import org.evenhand.fairness.Tickets;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Divides tables of values by the same pipeline as the pages, with no database. */
@Command(name = "solve", description = "Divides the items in tables of values, with no database.", sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "A CSV, TSV or XLSX file headed Item,<heir>,<heir>... with one row for each item; - for standard input.")
    private List<String> files;

    @Option(names = "--json", description = "Print only one line of JSON for each file.")
    private boolean json;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description =
                    "For each file. When it runs out, the best found so far is reported. Default: ${DEFAULT-VALUE}.")
    private String timeLimit = "60";

    @Option(names = "--scale", description = "Round every heir's values to the same budget of points.")
    private boolean scale;

    @Option(
            names = "--relative",
            description = "Rank heirs by their total as a part of the best they could have, as the pages do.")
    private boolean relative;

    @Option(
            names = "--limits",
            paramLabel = "FILE",
            description = "A table with one column for each limit, headed by its heir, and the most in the last row.")
    private @Nullable String limits;

    @Option(
            names = "--shares",
            paramLabel = "SHARES",
            description =
                    "Fractions, percentages or parts: in column order (1/2,1/4,1/4) or by name (Anna=2,Ben=1,Cleo=1).")
    private @Nullable String shares;

    private final PrintStream out;
    private final PrintStream err;
    private final boolean showProgress;

    SolveCommand() {
        this(System.out, System.err, Terminal.showsErrorStream());
    }

    SolveCommand(PrintStream out, PrintStream err, boolean showProgress) {
        // Output is always UTF-8, because the locale's encoding might not have the letters of a name.
        this.out = new PrintStream(out, true, StandardCharsets.UTF_8);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.showProgress = showProgress;
    }

    @Override
    public Integer call() {
        if (!timeLimit.matches("\\d{0,9}\\.?\\d{1,9}") || Double.parseDouble(timeLimit) == 0) {
            err.println(Terminal.safe(Terminal.say("solve_bad_time_limit", timeLimit)));
            return Main.USER_ERROR;
        }
        // All are read first, so that a slip in the last file does not show only after an hour.
        List<SolveInput> inputs = readAll();
        if (inputs.size() < files.size()) {
            return Main.USER_ERROR;
        }
        Divider divider = Divider.standalone();
        String gap = "";
        for (SolveInput input : inputs) {
            Solution solution = solve(divider, input);
            out.println(json ? SolutionJson.of(solution) : gap + SolutionText.of(solution));
            if (out.checkError()) {
                err.println(Terminal.say("solve_cannot_write"));
                return Main.USER_ERROR;
            }
            gap = "\n";
        }
        return 0;
    }

    private List<SolveInput> readAll() {
        List<SolveInput> inputs = new ArrayList<>();
        SolveInput.LimitsFile limitsFile = null;
        if (limits != null) {
            try {
                limitsFile = SolveInput.LimitsFile.read(limits);
            } catch (Refusal refusal) {
                tell(limits, refusal.reason());
                return inputs;
            }
        }
        for (String file : files) {
            try {
                SolveInput input = SolveInput.read(file, new SolveInput.Options(scale, relative, shares, limitsFile));
                input.warnings().forEach(warning -> tell(file, Message.of("solve_warning", warning)));
                inputs.add(input);
            } catch (Refusal refusal) {
                tell(file, refusal.reason());
            }
        }
        return inputs;
    }

    private Solution solve(Divider divider, SolveInput input) {
        Duration limit = Duration.ofMillis((long) Math.ceil(Double.parseDouble(timeLimit) * 1000));
        Tickets tickets = new TableDraw(input).tickets();
        long start = System.nanoTime();
        try (ProgressLine line = new ProgressLine(err, input)) {
            DrawnVerdict drawn = divider.withThirdCertificate()
                    .divideWithTieRule(input.problem(), tickets, limit, null, progress -> {
                        if (showProgress) {
                            line.show(progress.provedRanks(), progress.best());
                        }
                    });
            Verdict verdict = drawn.verdict();
            return new Solution(
                    input,
                    verdict.allocation(),
                    verdict.provedRanks(),
                    verdict.nextRankBound(),
                    drawn.settledItems(),
                    Duration.ofNanos(System.nanoTime() - start));
        }
    }

    private void tell(String file, Message message) {
        err.println(Terminal.safe(Terminal.say("fault_about", file, message)));
    }
}
