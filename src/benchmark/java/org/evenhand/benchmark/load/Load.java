package org.evenhand.benchmark.load;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.Sql;
import org.evenhand.testing.TestMail;

/** Stores many estates, starts an hour's search, and has many heirs use the pages at once. Exits 1 on any error. */
public final class Load {
    private static final int BUSY_ESTATES = 20;
    private static final int ESTATES_IN_REVIEW = 4;
    private static final Duration COLD = Duration.ofSeconds(30);
    private static final Duration WARM_UP = Duration.ofSeconds(20);
    private static final Duration MEASURED = Duration.ofSeconds(60);

    private final ServerProcess server;
    private final List<Member> valuing = new ArrayList<>();
    private final List<Member> reviewing = new ArrayList<>();

    private Load(ServerProcess server) {
        this.server = server;
    }

    /** Takes the number of estates to store. */
    public static void main(String... args) throws IOException, InterruptedException, ExecutionException {
        int stored = args.length == 0 ? 1_000 : Integer.parseInt(args[0]);
        Path data = Files.createTempDirectory("evenhand-load-");
        Map<String, String> settings = new HashMap<>(Servers.environment(""));
        settings.putAll(Map.of(
                "EVENHAND_DIVISION_SECONDS", "10",
                "EVENHAND_SMTP_HOST", "127.0.0.1",
                "EVENHAND_SMTP_PORT", String.valueOf(TestMail.port()),
                "EVENHAND_SMTP_SECURITY", "none",
                "EVENHAND_SMTP_FROM", "evenhand@example.org"));
        TestMail.startServer();
        boolean clean;
        try (ServerProcess server = ServerProcess.start(Servers.LAUNCHER, data, settings)) {
            clean = new Load(server).measure(stored);
        } finally {
            TestMail.stopServer();
            FileUtils.deleteQuietly(data.toFile());
        }
        System.exit(clean ? 0 : 1);
    }

    private boolean measure(int stored) throws InterruptedException, ExecutionException {
        Households households = households();
        System.out.printf("Storing %d estates through the pages...%n", stored);
        IntStream.range(0, stored).parallel().forEach(households::stored);
        IntStream.range(0, BUSY_ESTATES).forEach(seed -> valuing.addAll(Households.heirs(households.valuing(seed))));
        IntStream.range(0, ESTATES_IN_REVIEW)
                .forEach(seed -> reviewing.addAll(
                        Households.heirs(households.sealed(seed).divided().shared())));
        Family dividing = households.hardToDivide().divided();
        Family latecomer = households.sealed(ESTATES_IN_REVIEW);

        households.discardWaitingMail();

        server.close();
        server.restart();
        System.out.printf("A server that has just started meets the whole load for %d s...%n", COLD.toSeconds());
        Timings cold = run(COLD, () -> {});
        cold.print();
        run(WARM_UP, () -> {});
        dividing.mediator().post("longer", Map.of("minutes", 60)).ok();
        awaitMail(households());
        int lettersBefore = TestMail.raw().size();
        System.out.printf(
                "%d heirs value and %d read for %d s while a 60-minute search runs...%n",
                valuing.size(), reviewing.size(), MEASURED.toSeconds());
        Timings timings = run(MEASURED, () -> {});
        awaitMail(households());
        timings.print();
        System.out.printf(
                "%d letters were delivered meanwhile.%n", TestMail.raw().size() - lettersBefore);

        Timings beside = run(Duration.ofSeconds(10), () -> divide(latecomer));
        boolean stillDividing =
                !dividing.mediator().get("allocation").texts("#progress").isEmpty();
        System.out.println(
                stillDividing
                        ? "The search ran throughout."
                        : "The search ended early, so these figures do not count.");
        return stillDividing && cold.errors() + timings.errors() + beside.errors() == 0;
    }

    /** Anew after a restart, which gives the database another port. */
    private Households households() {
        return new Households(server.url(), new Sql(server.database()));
    }

    private static void awaitMail(Households households) {
        await().atMost(Duration.ofMinutes(5))
                .until(() ->
                        households.database().texts("select id from outbox").isEmpty());
    }

    private static void divide(Family family) {
        long started = System.nanoTime();
        String verdict = family.closed()
                .awaitDivision()
                .page()
                .expectFirst("[data-status]")
                .attr("data-status");
        System.out.printf(
                "Under the same load, another estate of 300 items was closed and %s in %.1f s.%n",
                verdict, (System.nanoTime() - started) / 1e9);
    }

    private Timings run(Duration length, Runnable meanwhile) throws InterruptedException, ExecutionException {
        Timings timings = new Timings();
        Random seeds = new Random(length.toSeconds());
        List<User> users = new ArrayList<>();
        valuing.forEach(heir -> users.add(new BusyHeir(heir, seeds.nextLong(), timings)));
        reviewing.forEach(heir -> users.add(new Reader(heir, seeds.nextLong(), timings)));
        ExecutorService threads = Executors.newFixedThreadPool(users.size());
        try {
            List<Future<?>> running = new ArrayList<>();
            Collections.shuffle(users, seeds);
            for (User user : users) {
                running.add(threads.submit(() -> {
                    user.actFor(length);
                    return user;
                }));
            }
            meanwhile.run();
            for (Future<?> each : running) {
                each.get();
            }
        } finally {
            threads.shutdownNow();
        }
        return timings;
    }
}
