package org.evenhand.platform.backup;

import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.evenhand.platform.SetupException;
import org.evenhand.platform.database.DatabaseAddress;
import org.postgresql.PGConnection;

/** Writes every table, as it stood at one moment, to a ZIP file that only its owner can read. */
public final class Backup {
    private Backup() {}

    public static void write(DatabaseAddress database, Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.exists(file)) {
            throw new SetupException(file + " already exists. Choose another name.");
        }
        if (!Files.isDirectory(folder)) {
            throw new SetupException("There is no folder " + folder + ".");
        }
        try (Connection connection = database.connect()) {
            // A temporary file is private, and the chosen name only ever holds a whole backup.
            Path partial = Files.createTempFile(folder, "evenhand-backup-", ".partial");
            partial.toFile().deleteOnExit();
            try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
                writeSnapshot(connection, zip);
            }
            try (FileChannel written = FileChannel.open(partial, WRITE)) {
                written.force(true);
            }
            Files.move(partial, file);
        } catch (AccessDeniedException e) {
            throw new SetupException("This user may not write to " + folder + ".", e);
        } catch (IOException | SQLException e) {
            throw new SetupException("No backup was made: " + e.getMessage(), e);
        }
    }

    private static void writeSnapshot(Connection connection, ZipOutputStream zip) throws SQLException, IOException {
        connection.setAutoCommit(false);
        connection.setReadOnly(true);
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        var schema = new Schema(connection);
        String version = schema.version()
                .orElseThrow(() -> new SetupException("No backup was made: Evenhand has never used this database."));
        zip.setLevel(Deflater.BEST_SPEED);
        var tables = new LinkedHashMap<String, List<String>>();
        for (String table : schema.tables()) {
            List<String> columns = schema.columns(table);
            tables.put(table, columns);
            zip.putNextEntry(new ZipEntry(Manifest.entryOf(table)));
            connection
                    .unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyOut(Schema.copyOf(table, columns) + " to stdout", zip);
        }
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(new ObjectMapper()
                .writeValueAsBytes(new Manifest(Manifest.FORMAT, version, tables, schema.sequences())));
    }
}
