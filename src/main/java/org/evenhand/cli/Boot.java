package org.evenhand.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.QuarkusBindException;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.ConfigValidationException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.evenhand.platform.DatabaseOutage;
import org.evenhand.platform.SettingReader;
import org.evenhand.platform.SetupException;
import org.evenhand.platform.database.Database;
import org.flywaydb.core.api.exception.FlywayValidateException;

/** Runs the Quarkus application between the start and the stop of its database. */
final class Boot {
    private Boot() {}

    static int run(
            Supplier<Database> source,
            Map<String, String> configuration,
            Class<? extends QuarkusApplication> application,
            String... args) {
        // Only Quarkus uses this setting. It is checked here because Quarkus's own error would not name the variable.
        SettingReader.ofEnvironment().number("db.connections", 20, 1, 10_000);
        var opened = new CompletableFuture<Database>();
        var closed = new CompletableFuture<Boolean>();
        // On a signal, Quarkus stops and this thread goes on to close the database. The JVM must wait for that.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!closed.completeOnTimeout(false, 20, TimeUnit.SECONDS).join() && opened.isDone()) {
                opened.join().close();
            }
        }));
        try (Database database = source.get()) {
            opened.complete(database);
            configuration.forEach(System::setProperty);
            database.address().asConfiguration().forEach(System::setProperty);
            System.setProperty(
                    "quarkus.http.body.uploads-directory",
                    database.scratch().resolve("uploads").toString().replace("$", "\\$"));
            System.setProperty(
                    "vertx.cacheDirBase", database.scratch().resolve("assets").toString());
            return runQuarkus(application, args);
        } finally {
            closed.complete(true);
        }
    }

    private static int runQuarkus(Class<? extends QuarkusApplication> application, String... args) {
        var outcome = new CompletableFuture<Integer>();
        Quarkus.run(
                application,
                (code, failure) -> {
                    if (failure == null) {
                        outcome.complete(code);
                    } else {
                        outcome.completeExceptionally(explained(failure));
                    }
                },
                args);
        return outcome.join();
    }

    private static Throwable explained(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof QuarkusBindException bind) {
                return ServeCommand.portInUse(bind.getPort());
            }
            if (cause instanceof ConfigurationException || cause instanceof ConfigValidationException) {
                return new SetupException("A setting is wrong. " + cause.getMessage());
            }
            if (cause instanceof FlywayValidateException) {
                return new SetupException(
                        "The database was made by a later or different release of Evenhand. " + cause.getMessage());
            }
        }
        return DatabaseOutage.isCauseOf(failure)
                ? new SetupException("The database stopped answering. Try again when it is back.")
                : failure;
    }
}
