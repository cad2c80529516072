package org.evenhand.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.evenhand.platform.database.DatabaseAddress;

/** The packaged application, serving from a process of its own. For other commands, see {@link Launcher}. */
public final class ServerProcess implements AutoCloseable {
    private final Launcher launcher;
    private final Path data;
    private final Map<String, String> environment;
    private final List<String> args;
    private final int port = TestServices.freePort();
    private final StringBuilder earlierOutput = new StringBuilder();
    private Path log;
    private Process process;
    private Optional<ProcessHandle> orphanedDatabase = Optional.empty();

    private ServerProcess(Launcher launcher, Path data, Map<String, String> environment, List<String> args) {
        this.launcher = launcher;
        this.data = data;
        this.environment = environment;
        this.args = args;
    }

    /** Returns once the server is ready. */
    public static ServerProcess start(Path data, String... args) {
        return start(data, Map.of(), args);
    }

    public static ServerProcess start(Path data, Map<String, String> environment, String... args) {
        return start(Launcher.PACKAGED, data, environment, args);
    }

    public static ServerProcess start(Launcher launcher, Path data, Map<String, String> environment, String... args) {
        var server = new ServerProcess(launcher, data, environment, List.of(args));
        server.restart();
        return server;
    }

    /** The environment that points any number of servers at one database, such as an {@code EmbeddedDatabase}. */
    public static Map<String, String> environmentFor(DatabaseAddress database) {
        return Map.of(
                "EVENHAND_DB_URL", database.url(),
                "EVENHAND_DB_USER", database.user(),
                "EVENHAND_DB_PASSWORD", database.password());
    }

    /** Runs the same command again, on the same port, after {@link #kill9} or {@link #close}. */
    public void restart() {
        if (process != null && process.isAlive()) {
            throw new IllegalStateException("The server is still running");
        }
        var words = new ArrayList<>(List.of("serve", "--port", String.valueOf(port), "--data", data.toString()));
        words.addAll(args);
        try {
            earlierOutput.append(latestOutput());
            log = Launcher.temporaryFile();
            process = launcher.builder(environment, words)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            await().atMost(Duration.ofMinutes(2))
                    .failFast(() -> !process.isAlive())
                    .until(() -> latestOutput().contains("Evenhand is running at"));
        } catch (IOException | RuntimeException e) {
            close();
            throw new IllegalStateException("The server did not start:\n" + latestOutput(), e);
        }
    }

    public String url() {
        return "http://localhost:" + port;
    }

    /** Stdout and stderr of every start so far. */
    public String output() {
        return earlierOutput + latestOutput();
    }

    /** The embedded database. Its port changes when the server restarts. */
    public DatabaseAddress database() {
        return new DatabaseAddress(
                "jdbc:postgresql://127.0.0.1:" + pidFile().get(3) + "/postgres",
                "evenhand",
                read(data.resolve("database-password")));
    }

    /** Kills the JVM only. As in a real crash, the embedded database lives on. */
    public void kill9() {
        orphanedDatabase = postmaster();
        process.destroyForcibly().onExit().join();
    }

    /** Kills every process of the embedded database. A living server starts it again. */
    public void killDatabase() {
        ProcessHandle postmaster = postmaster().orElseThrow(() -> new IllegalStateException("No database is running"));
        Stream.concat(Stream.of(postmaster), postmaster.children()).toList().forEach(ProcessHandle::destroyForcibly);
        awaitEnd(postmaster);
    }

    /** Sends SIGTERM, and leaves no process behind. */
    @Override
    public void close() {
        if (process != null && process.isAlive()) {
            process.destroy();
            if (process.onExit().completeOnTimeout(null, 1, TimeUnit.MINUTES).join() == null) {
                kill9();
            }
        }
        // Only the one this server left: another server may have taken the folder over since.
        orphanedDatabase.ifPresent(postmaster -> {
            postmaster.destroy();
            awaitEnd(postmaster);
        });
    }

    private Optional<ProcessHandle> postmaster() {
        return pidFile().stream()
                .findFirst()
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(ServerProcess::isPostgres);
    }

    /** False too for a dead process that nobody has reaped, which still counts as alive. */
    private static boolean isPostgres(ProcessHandle handle) {
        return handle.info().commandLine().orElse("").contains("cluster_name=evenhand-");
    }

    private static void awaitEnd(ProcessHandle postmaster) {
        await().atMost(Duration.ofMinutes(1)).until(() -> !isPostgres(postmaster));
    }

    private List<String> pidFile() {
        return read(data.resolve("database/postmaster.pid")).lines().toList();
    }

    private String latestOutput() {
        return log == null ? "" : read(log);
    }

    private static String read(Path file) {
        try {
            return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
