package org.evenhand.benchmark.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.evenhand.division.Divider;
import org.evenhand.division.Verdict;
import org.evenhand.fairness.Problem;
import org.evenhand.sheets.ValueTable;
import org.evenhand.sheets.Workbook;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the three solvers one after another on each table. Exits 1 if any beats what another called proved. */
@Command(name = "src/benchmark/solver", description = "Compares Evenhand with OptaPlanner alone and with CP-SAT.")
final class SolverBenchmark implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Tables of values, or folders of .csv tables.")
    private List<Path> paths = List.of();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each solver and table. Default: 20.")
    private double seconds = 20;

    @Option(names = "--optaplanner-limit", paramLabel = "SECONDS", description = "Default: the time limit.")
    private @Nullable Double optaPlannerSeconds;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new SolverBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() {
        Map<Path, Problem> tables = new LinkedHashMap<>();
        for (Path path : paths) {
            try {
                for (Path file : tablesIn(path)) {
                    ValueTable table = ValueTable.read(Workbook.read(Files.readAllBytes(file)));
                    tables.put(file, Problem.withEqualShares(table.wholeValues()));
                }
            } catch (IOException | Refusal e) {
                System.err.println("Cannot read " + path + ": " + e);
                return 2;
            }
        }
        if (tables.isEmpty()) {
            System.err.println("There is no .csv table in " + paths + ".");
            return 2;
        }
        Divider divider = Divider.standalone();
        compare(divider, "warm-up", warmUpTable(), 2, 2);
        System.out.println(Comparison.HEADER);
        List<Comparison> all = new ArrayList<>();
        tables.forEach((file, problem) -> {
            String name = file.getFileName().toString().replaceFirst("\\.csv$", "");
            all.add(compare(
                    divider, name, problem, seconds, optaPlannerSeconds == null ? seconds : optaPlannerSeconds));
            System.out.println(all.get(all.size() - 1).row());
        });
        System.out.println("\n" + Comparison.summary(all));
        return all.stream().anyMatch(Comparison::isContradictory) ? 1 : 0;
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

    private static Comparison compare(
            Divider divider, String name, Problem problem, double seconds, double optaPlannerSeconds) {
        long started = System.nanoTime();
        Verdict verdict = divider.divide(problem, new byte[0], duration(seconds), null, progress -> {});
        Attempt evenhand = Attempt.since(started, verdict.allocation().sortedLevels(problem), verdict.proved());
        return new Comparison(
                name,
                evenhand,
                OptaPlannerPeer.attempt(problem, duration(optaPlannerSeconds), evenhand),
                CpSatPeer.attempt(problem, duration(seconds)));
    }

    /** So that loading classes and libraries counts against none of the three. */
    private static Problem warmUpTable() {
        Random random = new Random(0);
        long[][] values = new long[8][];
        Arrays.setAll(values, heir -> random.longs(80, 0, 25).toArray());
        return Problem.withEqualShares(values);
    }

    private static Duration duration(double seconds) {
        return Duration.ofMillis(Math.round(1000 * seconds));
    }
}
