package org.evenhand.platform.database;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.FileUtils;
import org.evenhand.platform.SetupException;
import org.jboss.logging.Logger;

/** A PostgreSQL that this process starts in a data folder, keeps running, and stops. */
public final class EmbeddedDatabase implements Database {
    private static final Logger LOG = Logger.getLogger(EmbeddedDatabase.class);
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private final DataFolder folder;
    private final FileChannel lock;
    private final Postgres postgres;
    private final int port;
    private final DatabaseAddress address;
    private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor(task -> {
        var thread = new Thread(task, "database-watchdog");
        thread.setDaemon(true);
        return thread;
    });

    private EmbeddedDatabase(DataFolder folder, FileChannel lock) throws IOException {
        this.folder = folder;
        this.lock = lock;
        postgres = new Postgres(folder);
        folder.emptyScratch();
        if (folder.holdsDatabase()) {
            postgres.requireOwnVersion();
        } else {
            postgres.initialize();
        }
        try (var socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = socket.getLocalPort();
        }
        address = folder.address(port);
        startPatiently();
    }

    /** Starts the folder's database, creating both if need be. Refuses a folder that another process uses. */
    public static EmbeddedDatabase start(Path path) {
        // This comes first, so that a system for which Evenhand has no PostgreSQL is told so before a folder is made.
        PostgresBinaries.locate();
        try {
            DataFolder folder = DataFolder.create(path);
            return tryStart(folder).orElseThrow(() -> new FolderInUse(folder.root()));
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    /** Where the server that runs on this folder keeps its temporary files. Only its user can write there. */
    public static Path scratchIn(Path path) {
        return new DataFolder(path).scratch();
    }

    /** Reaches a database that exists: through the server that runs on the folder, or else by starting it. */
    public static Database joinOrStart(Path path) {
        PostgresBinaries.locate();
        try {
            if (Files.notExists(new DataFolder(path).cluster())) {
                throw new SetupException("There is no Evenhand database in " + path + ". Name its folder with --data.");
            }
            var folder = new DataFolder(path.toRealPath());
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            while (System.nanoTime() - deadline < 0) {
                Optional<EmbeddedDatabase> started = tryStart(folder);
                if (started.isPresent()) {
                    return started.get();
                }
                Optional<PidFile> running = PidFile.read(folder).filter(PidFile::ready);
                if (running.isPresent()) {
                    return RunningDatabase.at(folder.address(running.get().port()));
                }
                pause();
            }
            throw new SetupException("The server on " + path + " has not started its database yet. Try again shortly.");
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    private static Optional<EmbeddedDatabase> tryStart(DataFolder folder) throws IOException {
        Optional<FileChannel> lock = folder.tryLock();
        if (lock.isEmpty()) {
            return Optional.empty();
        }
        try {
            var database = new EmbeddedDatabase(folder, lock.get());
            database.watch();
            return Optional.of(database);
        } catch (IOException | RuntimeException e) {
            lock.get().close();
            throw e;
        }
    }

    /** The children of a killed PostgreSQL take a moment to notice, and a new one refuses to start until they have. */
    private void startPatiently() throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                postgres.start(port);
                return;
            } catch (IOException e) {
                if (System.nanoTime() - deadline > 0) {
                    throw e;
                }
                pause();
            }
        }
    }

    // The task catches its own failures, so its future has nothing to tell.
    @SuppressWarnings("FutureReturnValueIgnored")
    private void watch() {
        watchdog.scheduleWithFixedDelay(this::restartIfDead, 1, 1, TimeUnit.SECONDS);
    }

    private synchronized void restartIfDead() {
        try {
            if (lock.isOpen() && !postgres.isRunning()) {
                LOG.warn("The database has stopped. Starting it again.");
                startPatiently();
            }
        } catch (IOException | RuntimeException e) {
            LOG.errorf("The database did not start: %s", e.getMessage());
        }
    }

    @Override
    public DatabaseAddress address() {
        return address;
    }

    @Override
    public Path scratch() {
        return folder.scratch();
    }

    @Override
    public synchronized void close() {
        if (!lock.isOpen()) {
            return;
        }
        watchdog.shutdown();
        try (lock) {
            postgres.stop();
            FileUtils.deleteQuietly(folder.scratch().toFile());
        } catch (IOException e) {
            throw new SetupException("The database in " + folder.root() + " did not stop: " + e.getMessage(), e);
        }
    }

    private static void pause() {
        LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
    }

    private static SetupException unusable(Path path, IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            reason = "this user may not write to " + reason;
        } else if (cause instanceof FileAlreadyExistsException) {
            reason += " is a file";
        }
        return new SetupException("Evenhand cannot run its database in " + path + ": " + reason, cause);
    }
}
