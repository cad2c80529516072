package org.evenhand.cli;

import io.quarkus.runtime.QuarkusApplication;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.evenhand.platform.database.Database;

/** Runs one task inside the application, with no HTTP listener and no background work. */
final class Maintenance {
    private static final Map<String, String> QUIET = Map.of(
            "quarkus.http.host-enabled",
            "false",
            "evenhand.run-jobs",
            "false",
            "evenhand.demo",
            "false",
            "evenhand.lan",
            "false",
            "evenhand.connection-name",
            "evenhand-maintenance");

    private Maintenance() {}

    /** Works whether or not a server is running on the database. Returns the task's exit code. */
    static int run(DataOption data, Class<? extends QuarkusApplication> task, String... args) {
        return Boot.run(data::share, QUIET, task, args);
    }

    /** Leaves the schema as it is found. */
    static int runUnmigrated(Supplier<Database> database, Class<? extends QuarkusApplication> task, String... args) {
        var configuration = new HashMap<>(QUIET);
        configuration.put("quarkus.flyway.migrate-at-start", "false");
        return Boot.run(database, configuration, task, args);
    }
}
