package org.evenhand.platform.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.apache.commons.io.FileUtils;
import org.evenhand.platform.SetupException;

/** A database that someone else runs: an external one, or the embedded one of another Evenhand process. */
public record RunningDatabase(DatabaseAddress address, Path scratch) implements Database {
    /** Signs in once, so that a wrong address or password gets a plain message. */
    public static RunningDatabase at(DatabaseAddress address) {
        try {
            address.connect().close();
            return new RunningDatabase(address, Files.createTempDirectory("evenhand-"));
        } catch (SQLException e) {
            throw new SetupException("Evenhand cannot use the database. " + e.getMessage(), e);
        } catch (IOException e) {
            throw new SetupException("Evenhand cannot make a temporary folder: " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(scratch.toFile());
    }
}
