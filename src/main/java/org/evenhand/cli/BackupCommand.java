package org.evenhand.cli;

import java.nio.file.Path;
import org.evenhand.platform.backup.Backup;
import org.evenhand.platform.database.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Copies everything, photos included, to one file. The server may be running.")
final class BackupCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "The file to write. It must not exist yet.")
    private Path file;

    @Mixin
    private DataOption data;

    @Override
    public void run() {
        try (Database database = data.share()) {
            Runtime.getRuntime().addShutdownHook(new Thread(database::close));
            Backup.write(database.address(), file);
        }
        System.out.println("Wrote " + file + ". It holds everyone's points, so keep it private.");
    }
}
