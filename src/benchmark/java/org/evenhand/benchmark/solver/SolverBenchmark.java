package org.evenhand.benchmark.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evenhand.division.Divider;
import org.evenhand.division.Verdict;
import org.evenhand.division.Why;
import org.evenhand.estate.rule.Division;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.sheets.ValueTable;
import org.evenhand.sheets.Workbook;
import org.evenhand.solver.Planner;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs Evenhand, its OptaPlanner step alone, and CP-SAT on each table. Exits 1 if any beats what another called proved. */
@Command(name = "src/benchmark/solver", description = "Compares Evenhand with OptaPlanner alone and with CP-SAT.")
final class SolverBenchmark implements Callable<Integer> {
    @Parameters(
            arity = "0..*",
            paramLabel = "PATH",
            description = "Tables of values, or folders of .csv tables, in place of the generated ones.")
    private List<Path> paths = List.of();

    @Option(names = "--seed", description = "Of the generated tables. Default: ${DEFAULT-VALUE}.")
    private long seed = 2029;

    @Option(
            names = "--only",
            paramLabel = "PATTERN",
            description = "Of the generated tables, such as rated or money_08.")
    private Pattern only = Pattern.compile("");

    @Option(names = "--alone", description = "Leave out CP-SAT.")
    private boolean alone;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each solver and table. Default: 10.")
    private double seconds = 10;

    @Option(
            names = "--optaplanner-limit",
            paramLabel = "SECONDS",
            description = "For OptaPlanner alone, which usually ends its work long before. Default: the time limit.")
    private @Nullable Double optaPlannerSeconds;

    private final CpSatProcess cpSat = new CpSatProcess();
    private final Planner planner = Planner.standalone();

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new SolverBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Table> tables = new ArrayList<>(paths.isEmpty() ? Tables.generated(seed, only) : List.of());
        for (Path path : paths) {
            try {
                for (Path file : tablesIn(path)) {
                    ValueTable table = ValueTable.read(Workbook.read(Files.readAllBytes(file)));
                    String name = file.getFileName().toString().replaceFirst("\\.csv$", "");
                    tables.add(Table.of("given", name, Problem.withEqualShares(table.wholeValues())));
                }
            } catch (IOException | Refusal e) {
                System.err.println("Cannot read " + path + ": " + e);
                return 2;
            }
        }
        if (tables.isEmpty()) {
            System.err.println(
                    paths.isEmpty() ? "No table's name has " + only + "." : "There is no .csv table in " + paths + ".");
            return 2;
        }
        Divider divider = Divider.standalone();
        try (cpSat) {
            // So that loading and compiling classes counts against none of the three.
            for (Table table : Tables.generated(0, Pattern.compile("_06x0100|appraised_08|_byprice_06|large_04"))) {
                compare(divider, table, 1, 1);
            }
            List<Comparison> all = new ArrayList<>();
            for (String kind : tables.stream().map(Table::kind).distinct().toList()) {
                all.addAll(report(divider, kind, tables));
            }
            System.out.println(Summary.of(all));
            return all.stream().anyMatch(Comparison::isContradictory) ? 1 : 0;
        }
    }

    private List<Comparison> report(Divider divider, String kind, List<Table> tables)
            throws IOException, InterruptedException {
        System.out.println(Comparison.HEADER);
        List<Comparison> comparisons = new ArrayList<>();
        for (Table table : tables) {
            if (table.kind().equals(kind)) {
                Comparison comparison =
                        compare(divider, table, seconds, optaPlannerSeconds == null ? seconds : optaPlannerSeconds);
                comparisons.add(comparison);
                System.out.println(comparison.row());
            }
        }
        System.out.println();
        return comparisons;
    }

    private static List<Path> tablesIn(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList();
        }
    }

    private Comparison compare(Divider divider, Table table, double limit, double optaPlannerLimit)
            throws IOException, InterruptedException {
        long started = System.nanoTime();
        Division division = table.search().way().divide(divider, duration(limit), null, (problem, progress) -> {});
        List<Why> reasons = table.reasons().apply(divider, division);
        // Where limits on paying took several divisions, the others are given only the last.
        Problem problem = division.problem();
        Verdict verdict = division.drawn().verdict();
        Attempt evenhand = Attempt.since(started, verdict.allocation().sortedLevels(problem), verdict.proved());
        started = System.nanoTime();
        Allocation proposed = planner.propose(problem, duration(optaPlannerLimit));
        return new Comparison(
                table,
                problem,
                evenhand,
                division.drawn().settledItems(),
                Collections.frequency(reasons, Why.UNDECIDED),
                Attempt.since(started, proposed.sortedLevels(problem), false),
                alone ? new Attempt(new long[0], false, 0) : cpSat.attempt(problem, duration(limit)));
    }

    private static Duration duration(double seconds) {
        return Duration.ofMillis(Math.round(1000 * seconds));
    }
}
