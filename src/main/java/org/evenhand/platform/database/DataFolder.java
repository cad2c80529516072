package org.evenhand.platform.database;

import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** The files of an embedded database. */
record DataFolder(Path root) {
    static final String LOG = "database.log";

    /** What initdb or pg_ctl last printed. */
    static final String CONTROL_LOG = "database-control.log";

    /** Makes the folder private, unless it is one with other uses, such as a home folder. Our files are private anyway. */
    static DataFolder create(Path path) throws IOException {
        var folder = new DataFolder(Files.createDirectories(path).toRealPath());
        try (Stream<Path> entries = Files.list(folder.root)) {
            if (entries.allMatch(
                    entry -> entry.getFileName().toString().matches("database.*|evenhand.*|lost\\+found"))) {
                PrivateFiles.restrictFolder(folder.root);
            }
        }
        return folder;
    }

    Path cluster() {
        return root.resolve("database");
    }

    Path passwordFile() {
        return root.resolve("database-password");
    }

    Path lockFile() {
        return root.resolve("evenhand.lock");
    }

    Path scratch() {
        return root.resolve("evenhand-tmp");
    }

    boolean holdsDatabase() {
        return Files.exists(versionFile());
    }

    /** Holds the major version of the PostgreSQL that made the database. */
    Path versionFile() {
        return cluster().resolve("PG_VERSION");
    }

    /** The lock lasts until the channel closes or the process ends, so a crash leaves nothing to clear away. */
    Optional<FileChannel> tryLock() throws IOException {
        FileChannel channel = PrivateFiles.open(lockFile());
        if (channel.tryLock() == null) {
            channel.close();
            return Optional.empty();
        }
        return Optional.of(channel);
    }

    void emptyScratch() throws IOException {
        FileUtils.deleteDirectory(scratch().toFile());
        PrivateFiles.createFolder(scratch());
    }

    void generatePassword() throws IOException {
        byte[] secret = new byte[32];
        new SecureRandom().nextBytes(secret);
        PrivateFiles.open(passwordFile()).close();
        Files.writeString(passwordFile(), HexFormat.of().formatHex(secret), TRUNCATE_EXISTING, SYNC);
    }

    DatabaseAddress address(int port) throws IOException {
        return new DatabaseAddress(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                Postgres.USER,
                Files.readString(passwordFile()).strip());
    }
}
