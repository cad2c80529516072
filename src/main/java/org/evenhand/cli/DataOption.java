package org.evenhand.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.evenhand.platform.OperatingSystem;
import org.evenhand.platform.SettingReader;
import org.evenhand.platform.SetupException;
import org.evenhand.platform.database.Database;
import org.evenhand.platform.database.DatabaseAddress;
import org.evenhand.platform.database.EmbeddedDatabase;
import org.evenhand.platform.database.RunningDatabase;
import org.evenhand.platform.local.OwnFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Chooses the database: the external one if the environment names one, or else the one in the data folder. */
final class DataOption {
    private final SettingReader settings = SettingReader.ofEnvironment();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the embedded database. Default: EVENHAND_DATA, or ~/.local/share/evenhand"
                    + " (on Windows, AppData\\Local\\Evenhand).")
    private @Nullable Path given;

    /** Creates the database if need be. No other process may be using the data folder. */
    Database own() {
        return external().orElseGet(() -> EmbeddedDatabase.start(folder()));
    }

    /** The database must exist, and a server may be running on it. */
    Database share() {
        return external().orElseGet(() -> EmbeddedDatabase.joinOrStart(folder()));
    }

    String describe() {
        return DatabaseAddress.read(settings).isPresent()
                ? "the database that EVENHAND_DB_URL names"
                : folder().toString();
    }

    /** Empty with an external database. */
    Optional<OwnFolder> ownFolder() {
        return DatabaseAddress.read(settings).isPresent() ? Optional.empty() : Optional.of(new OwnFolder(folder()));
    }

    private Optional<Path> usualOnWindows() {
        return settings.localAppData()
                .filter(any -> OperatingSystem.current() == OperatingSystem.WINDOWS)
                .map(local -> Path.of(local, "Evenhand"));
    }

    private Optional<Database> external() {
        Optional<DatabaseAddress> address = DatabaseAddress.read(settings);
        if (address.isPresent() && given != null) {
            System.err.println("EVENHAND_DB_URL is set, so --data is not used.");
        }
        return address.map(RunningDatabase::at);
    }

    private Path folder() {
        Path folder = Optional.ofNullable(given)
                .or(() -> settings.text("data").map(Path::of))
                .or(this::usualOnWindows)
                .or(() -> settings.home().map(home -> Path.of(home, ".local/share/evenhand")))
                .or(() -> Optional.of(Path.of(System.getProperty("user.home"), ".local/share/evenhand"))
                        .filter(Path::isAbsolute))
                .orElseThrow(() -> new SetupException("This user has no home folder. Name a folder with --data."));
        return folder.toAbsolutePath().normalize();
    }
}
