package org.evenhand.cli;

import io.quarkus.runtime.QuarkusApplication;
import jakarta.enterprise.context.Dependent;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.evenhand.platform.backup.Restore;
import org.flywaydb.core.Flyway;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Loads a backup into an empty database. The server must be stopped.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A backup from this release or an earlier one.")
    private Path file;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() {
        Restore.check(file);
        return Maintenance.runUnmigrated(data::own, Task.class, file.toString(), data.describe());
    }

    @Dependent
    static class Task implements QuarkusApplication {
        private final Flyway flyway;

        Task(Flyway flyway) {
            this.flyway = flyway;
        }

        @Override
        public int run(String... args) {
            new Restore(flyway).from(Path.of(args[0]));
            System.out.println("Restored " + args[0] + " into " + args[1] + ".");
            return 0;
        }
    }
}
