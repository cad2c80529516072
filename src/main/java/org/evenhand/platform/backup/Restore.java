package org.evenhand.platform.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.evenhand.platform.SetupException;
import org.evenhand.platform.jobs.Jobs;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.PGConnection;

/** Builds the schema that a backup was made from, loads all of its rows in one transaction, then migrates them. */
public final class Restore {
    /**
     * These tables may have rows in an otherwise empty database, since a server queues its chores as soon as it starts.
     */
    private static final Set<String> QUEUES = Jobs.tables();

    private final Flyway flyway;

    public Restore(Flyway flyway) {
        this.flyway = flyway;
    }

    /** Refuses a missing or damaged file, and needs no database to do so. */
    public static void check(Path file) {
        IOUtils.closeQuietly(BackupFile.open(file));
    }

    public void from(Path file) {
        try (BackupFile backup = BackupFile.open(file)) {
            var version = MigrationVersion.fromVersion(backup.manifest().schemaVersion());
            if (Stream.of(flyway.info().all()).noneMatch(known -> version.equals(known.getVersion()))) {
                throw BackupFile.fromLaterRelease();
            }
            if (requireEmpty().isNewerThan(version.getVersion())) {
                dropSchema();
            }
            configured().target(version).load().migrate();
            load(backup);
            migrateOrUndo();
        } catch (IOException | SQLException | FlywayException e) {
            throw new SetupException("Nothing was restored: " + e.getMessage(), e);
        }
    }

    /** Returns the version of the schema that is there. */
    private MigrationVersion requireEmpty() throws SQLException {
        try (Connection connection = connect()) {
            var schema = new Schema(connection);
            if (schema.usedByServer()) {
                throw new SetupException("Evenhand is running on this database. Stop it first.");
            }
            boolean ours = schema.version().isPresent();
            for (String table : schema.tables()) {
                if (!ours || (!QUEUES.contains(table) && schema.hasRows(table))) {
                    throw new SetupException("The database is not empty, so nothing was restored. "
                            + "Restore into a new folder with --data, or into a new database.");
                }
            }
            return MigrationVersion.fromVersion(schema.version().orElse("0"));
        }
    }

    private void load(BackupFile backup) throws SQLException, IOException {
        try (Connection connection = connect()) {
            connection.setAutoCommit(false);
            try {
                copyIn(backup, connection);
                connection.commit();
            } catch (SQLException | IOException | RuntimeException e) {
                connection.rollback();
                throw e;
            }
        }
    }

    private static void copyIn(BackupFile backup, Connection connection) throws SQLException, IOException {
        var schema = new Schema(connection);
        Map<String, List<String>> saved = backup.manifest().tables();
        List<String> tables = schema.tables();
        if (!saved.keySet().equals(Set.copyOf(tables))) {
            throw new IOException("the backup's tables are not those of its schema version.");
        }
        for (String table : tables) {
            try (Statement statement = connection.createStatement();
                    InputStream rows = backup.rowsOf(table)) {
                if (QUEUES.contains(table)) {
                    statement.execute("delete from " + Schema.quoted(table));
                }
                String copy = Schema.copyOf(table, saved.getOrDefault(table, List.of())) + " from stdin";
                connection.unwrap(PGConnection.class).getCopyAPI().copyIn(copy, rows);
            }
        }
        for (Map.Entry<String, Long> sequence : backup.manifest().sequences().entrySet()) {
            schema.setSequence(sequence.getKey(), sequence.getValue());
        }
    }

    private void migrateOrUndo() {
        try {
            flyway.migrate();
        } catch (FlywayException e) {
            dropSchema();
            throw e;
        }
    }

    private void dropSchema() {
        configured().cleanDisabled(false).load().clean();
    }

    private FluentConfiguration configured() {
        return Flyway.configure(flyway.getConfiguration().getClassLoader()).configuration(flyway.getConfiguration());
    }

    private Connection connect() throws SQLException {
        return flyway.getConfiguration().getDataSource().getConnection();
    }
}
