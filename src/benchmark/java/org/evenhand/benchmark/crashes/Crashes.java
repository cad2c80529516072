package org.evenhand.benchmark.crashes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.Reply;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.Sql;
import org.evenhand.testing.Visitor;

/** Kills the server and its database under writes, and after each kill looks for everything that was acknowledged. */
public final class Crashes {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private enum Victim {
        SERVER,
        DATABASE,
        BOTH
    }

    private final ServerProcess server;
    private final Family valuing;
    private final List<SealWriter> sealers;
    private final List<Writer> writers = new ArrayList<>();
    private final Map<String, Integer> failedRequests = new ConcurrentHashMap<>();

    /** By the kind of writer, why it last stopped. */
    private final Map<String, String> stops = new ConcurrentHashMap<>();

    private final Random random = new Random(1);

    private Crashes(ServerProcess server) {
        this.server = server;
        valuing = new Family(server.url(), false)
                .withHeirs("Anna", "Ben", "Clara", "David")
                .withAuditor("Otto")
                .withRules(Map.of("settlement", "true"))
                .withAppraised(IntStream.range(0, 20)
                        .mapToObj(n -> "Thing " + n + "|Hall|" + 10 * n)
                        .toArray(String[]::new))
                .allJoined()
                .opened();
        sealers = List.of(new SealWriter(valuing, "Anna"), new SealWriter(valuing, "Ben"));
        writers.addAll(sealers);
        writers.add(new DraftWriter(valuing.member("Clara")));
        writers.add(new LimitWriter(valuing.member("David")));
        List<String> items = valuing.member("David")
                .get("valuation?show=all")
                .page()
                .select("[data-lot]")
                .eachAttr("data-lot");
        writers.add(new QuestionWriter(valuing.member("David"), items.get(0)));
        writers.add(new MendingWriter(valuing.mediator(), items.get(1)));
    }

    /** An estate has room for only so many items. The full ones are still checked after every kill. */
    private List<Writer> writersWithRoom() {
        keepOne(ItemWriter.class, () -> new ItemWriter(new Family(server.url(), false)));
        keepOne(PhotoWriter.class, () -> new PhotoWriter(new Family(server.url(), false)));
        keepOne(OfferWriter.class, () -> new OfferWriter(server.url()));
        return writers.stream().filter(Writer::hasRoom).toList();
    }

    private void keepOne(Class<? extends Writer> kind, Supplier<Writer> another) {
        if (writers.stream().noneMatch(writer -> kind.isInstance(writer) && writer.hasRoom())) {
            writers.add(another.get());
        }
    }

    /** Takes the number of kills. Ends with an exception at the first loss, and then keeps the data folder. */
    public static void main(String... args) throws Exception {
        int kills = args.length == 0 ? 50 : Integer.parseInt(args[0]);
        Path data = Files.createTempDirectory("evenhand-crashes-");
        System.out.println("Data is in " + data);
        try (ServerProcess server = ServerProcess.start(data, Map.of("EVENHAND_ESTATES_PER_HOUR", "1000"))) {
            new Crashes(server).run(kills);
        }
        FileUtils.deleteDirectory(data.toFile());
    }

    private void run(int kills) throws SQLException {
        Instant start = Instant.now();
        for (int kill = 0; kill < kills; kill++) {
            Victim victim = Victim.values()[kill % Victim.values().length];
            killUnderWrites(victim);
            if (victim != Victim.DATABASE) {
                server.restart();
            }
            await().atMost(PATIENCE)
                    .until(() ->
                            new Visitor(server.url()).get("/q/health/ready").status() == 200);
            for (Writer writer : writers) {
                assertThat(writer.losses(new Sql(server.database()))).isEmpty();
            }
            // The writers ask and seal more often than one person may.
            new Sql(server.database()).execute("delete from allowance");
            System.out.printf("%2d %-8s nothing lost of %s%n", kill + 1, victim, acknowledged());
        }
        byte[] record = valuing.divided()
                .shared()
                .finalized()
                .member("Otto")
                .post("values/record.json", Map.of())
                .ok()
                .bytes();
        Verification.of(
                record,
                sealers.stream().flatMap(sealer -> sealer.receipts().stream()).toList());
        System.out.printf(
                "%d kills in %d s. Acknowledged and kept: %s. Failed requests: %s. The final record verifies.%n",
                kills,
                Duration.between(start, Instant.now()).toSeconds(),
                acknowledged(),
                new TreeMap<>(failedRequests));
        assertThat(failedRequests.keySet()).as(server.output()).isSubsetOf("no connection", "503");
    }

    private void killUnderWrites(Victim victim) {
        ExecutorService threads = Executors.newCachedThreadPool();
        AtomicBoolean killed = new AtomicBoolean();
        try {
            List<Writer> active = writersWithRoom();
            stops.clear();
            Map<Writer, Integer> before =
                    active.stream().collect(Collectors.toMap(writer -> writer, writer -> writer.acknowledged.get()));
            List<CompletableFuture<Void>> writing = active.stream()
                    .map(writer -> CompletableFuture.runAsync(() -> keepWriting(writer, killed), threads))
                    .toList();
            await().atMost(PATIENCE)
                    .failFast(() -> assertThat(stops)
                            .as("writers that stopped before the kill")
                            .isEmpty())
                    .until(() -> active.stream().allMatch(writer -> writer.acknowledged.get() > before.get(writer)));
            LockSupport.parkNanos(Duration.ofMillis(random.nextInt(1000)).toNanos());
            if (victim != Victim.DATABASE) {
                server.kill9();
            }
            if (victim != Victim.SERVER) {
                server.killDatabase();
            }
            // A later value would hide the loss of an earlier one, so nobody writes again before the check.
            killed.set(true);
            writing.forEach(CompletableFuture::join);
        } finally {
            killed.set(true);
            threads.shutdown();
        }
    }

    private void keepWriting(Writer writer, AtomicBoolean killed) {
        while (!killed.get()) {
            try {
                Reply reply = writer.write();
                if (reply.status() != 200) {
                    failedRequests.merge(String.valueOf(reply.status()), 1, Integer::sum);
                    stops.put(writer.kind, reply.status() + " " + reply.texts("h1, .errors"));
                    return;
                }
            } catch (UncheckedIOException e) {
                failedRequests.merge("no connection", 1, Integer::sum);
                stops.put(writer.kind, e.getMessage());
                return;
            }
        }
    }

    private Map<String, Integer> acknowledged() {
        return writers.stream()
                .collect(Collectors.toMap(
                        writer -> writer.kind, writer -> writer.acknowledged.get(), Integer::sum, TreeMap::new));
    }
}
