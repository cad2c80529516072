package org.evenhand.benchmark.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.evenhand.testing.Family;
import org.evenhand.testing.Launcher;
import org.evenhand.testing.Member;
import org.evenhand.testing.ServerProcess;

/** Stores many estates, starts a long division, and has many heirs value at once. Exits 1 on any error. */
public final class Load {
    private static final int STORED_ESTATES = 1_000;
    private static final int BUSY_ESTATES = 20;
    private static final Duration WARM_UP = Duration.ofSeconds(20);
    private static final Duration MEASURED = Duration.ofSeconds(60);

    private Load() {}

    public static void main(String... args) throws IOException, InterruptedException, ExecutionException {
        Path data = Files.createTempDirectory("evenhand-load-");
        Map<String, String> settings = Map.of(
                "JAVA_OPTS", "-Xmx1g", "EVENHAND_ESTATES_PER_HOUR", "1000000", "EVENHAND_DIVISION_SECONDS", "600");
        boolean clean;
        try (ServerProcess server = ServerProcess.start(
                new Launcher(List.of(Path.of("evenhand").toAbsolutePath().toString())), data, settings)) {
            clean = measure(new Households(server.url()));
        } finally {
            FileUtils.deleteQuietly(data.toFile());
        }
        System.exit(clean ? 0 : 1);
    }

    private static boolean measure(Households households) throws InterruptedException, ExecutionException {
        System.out.printf("Storing %d estates through the pages...%n", STORED_ESTATES);
        IntStream.range(0, STORED_ESTATES).parallel().forEach(households::stored);
        List<Member> heirs = IntStream.range(0, BUSY_ESTATES)
                .mapToObj(households::valuing)
                .flatMap(List::stream)
                .toList();
        Family dividing = households.hardToDivide();

        System.out.printf("Warming up for %d s...%n", WARM_UP.toSeconds());
        run(heirs, WARM_UP);
        dividing.closed();
        System.out.printf("%d heirs value for %d s while a division runs...%n", heirs.size(), MEASURED.toSeconds());
        Timings timings = run(heirs, MEASURED);
        boolean stillDividing =
                !dividing.mediator().get("allocation").texts("#progress").isEmpty();
        timings.print();
        System.out.println(
                stillDividing
                        ? "The division ran throughout."
                        : "The division ended early, so these figures do not count.");
        return stillDividing && timings.errors() == 0;
    }

    private static Timings run(List<Member> heirs, Duration length) throws InterruptedException, ExecutionException {
        Timings timings = new Timings();
        ExecutorService threads = Executors.newFixedThreadPool(heirs.size());
        try {
            List<Future<?>> running = new ArrayList<>();
            for (int heir = 0; heir < heirs.size(); heir++) {
                running.add(threads.submit(new BusyHeir(heirs.get(heir), heir + length.toSeconds(), length, timings)));
            }
            for (Future<?> each : running) {
                each.get();
            }
        } finally {
            threads.shutdownNow();
        }
        return timings;
    }
}
