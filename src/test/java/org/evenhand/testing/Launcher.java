package org.evenhand.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs commands of the packaged application, so it serves only tests that run after packaging. */
public record Launcher(List<String> command) {
    /** The jar itself: the launcher script might start a build in the middle of this one. */
    public static final Launcher PACKAGED = new Launcher(List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.awt.headless=true",
            "-Dfile.encoding=UTF-8",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-jar",
            Path.of("target/quarkus-app/quarkus-run.jar").toAbsolutePath().toString()));

    public record Result(int exitCode, String out, String err) {}

    public Result run(String... args) {
        return run(Map.of(), args);
    }

    public Result run(Map<String, String> environment, String... args) {
        try {
            Path out = temporaryFile();
            Path err = temporaryFile();
            Process process = builder(environment, List.of(args))
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.onExit().orTimeout(3, TimeUnit.MINUTES).join();
            } finally {
                process.destroy();
            }
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ProcessBuilder builder(Map<String, String> environment, List<String> args) {
        var words = new ArrayList<>(command);
        words.addAll(args);
        var builder = new ProcessBuilder(words);
        // A test must never reach the database or the mail server of the person who runs it.
        builder.environment().keySet().removeIf(name -> name.startsWith("EVENHAND_"));
        builder.environment().putAll(environment);
        return builder;
    }

    static Path temporaryFile() throws IOException {
        Path file = Files.createTempFile("evenhand-output-", ".txt");
        file.toFile().deleteOnExit();
        return file;
    }
}
