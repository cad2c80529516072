package org.evenhand.platform.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.evenhand.platform.OperatingSystem;
import org.evenhand.platform.SetupException;

/** Runs initdb and pg_ctl on a data folder. Only the holder of the folder's lock may use it. */
final class Postgres {
    static final String USER = "evenhand";

    /** Given on the command line, where no edit of postgresql.conf overrides them. */
    private static final List<String> SETTINGS = List.of(
            "listen_addresses=127.0.0.1",
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "full_page_writes=on",
            "wal_sync_method="
                    + switch (OperatingSystem.current()) {
                        // There a plain fsync stops at the drive's cache.
                        case MAC -> "fsync_writethrough";
                        // It flushes the drive's cache on every file system, which fdatasync does only on NTFS.
                        case WINDOWS -> "fsync";
                        case OTHER -> "fdatasync";
                    },
            // The detail and the statement of an error may hold points.
            "log_error_verbosity=terse",
            "log_min_error_statement=panic",
            "log_checkpoints=off");

    private final DataFolder folder;
    private final PostgresAccount account;
    private final Path programs;

    /** The data folder, by a name that PostgreSQL can read. */
    private final DataFolder asNamed;

    Postgres(DataFolder folder) throws IOException {
        this.folder = folder;
        account = PostgresAccount.choose(folder);
        programs = WindowsPaths.inAscii(PostgresBinaries.unpack(folder));
        asNamed = new DataFolder(WindowsPaths.inAscii(folder.root()));
    }

    /** Builds the database aside and then moves it in, so that a crash leaves either all of it or none. */
    void initialize() throws IOException {
        Path partial = asNamed.root().resolve("evenhand-new-database");
        FileUtils.deleteDirectory(partial.toFile());
        account.takeOver(PrivateFiles.createFolder(partial));
        folder.generatePassword();
        run(
                partial,
                "initdb",
                "--username=" + USER,
                "--pwfile=" + asNamed.passwordFile(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                // The built-in locale sorts the same after any upgrade of the operating system.
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--data-checksums");
        Files.move(partial, folder.cluster(), ATOMIC_MOVE);
        // Windows cannot open a folder, and its file system journals the move.
        if (PrivateFiles.isPosix(folder.root())) {
            try (FileChannel directory = FileChannel.open(folder.root())) {
                directory.force(true);
            }
        }
    }

    /** Each major version of PostgreSQL has a file format of its own, and reads no other. */
    void requireOwnVersion() throws IOException {
        String made = Files.readString(folder.versionFile(), ISO_8859_1).strip();
        String own =
                run(asNamed.cluster(), "pg_ctl", "--version").replaceFirst("(?s).*\\(PostgreSQL\\) (\\d+).*", "$1");
        if (!made.equals(own)) {
            throw new SetupException("The database in " + folder.root() + " was made by PostgreSQL " + made
                    + ", and this Evenhand brings PostgreSQL " + own + ". It was left as it is. Take a backup with the"
                    + " Evenhand that made it, and restore that into a new folder with this one.");
        }
    }

    /** Through pg_ctl, PostgreSQL gets a session of its own, so Ctrl-C lets the application finish first. */
    void start(int port) throws IOException {
        stop();
        // Its process number may by now belong to something else. PostgreSQL still finds survivors by their shared
        // memory.
        Files.deleteIfExists(PidFile.in(folder));
        account.takeOver(folder.cluster());
        String options = SETTINGS.stream().map(setting -> " -c " + setting).collect(Collectors.joining());
        try {
            control("start", "--log=" + DataFolder.LOG, "--options=-c " + marker() + " -p " + port + options);
        } catch (IOException e) {
            throw new IOException(e.getMessage() + "\n" + endOfLog(), e);
        }
    }

    void stop() throws IOException {
        if (isRunning()) {
            control("stop", "--mode=fast");
        }
    }

    boolean isRunning() {
        return PidFile.read(folder)
                .flatMap(file -> ProcessHandle.of(file.pid()).filter(process -> isOurs(process.info(), file)))
                .isPresent();
    }

    /** Windows does not tell a process's arguments, so there it must be a PostgreSQL that began when the file says, in this folder. */
    private boolean isOurs(ProcessHandle.Info process, PidFile file) {
        if (OperatingSystem.current() != OperatingSystem.WINDOWS) {
            return process.commandLine().orElse("").contains(marker());
        }
        return process.command().orElse("").toLowerCase(Locale.ROOT).endsWith("postgres.exe")
                && process.startInstant().filter(file::fitsAStartAt).isPresent()
                && file.isAbout(asNamed);
    }

    /** Tells this folder's server from any other process, even the server of a folder that this one was copied from. */
    private String marker() {
        return "cluster_name=evenhand-"
                + UUID.nameUUIDFromBytes(folder.root().toString().getBytes(UTF_8));
    }

    private void control(String... arguments) throws IOException {
        run(asNamed.cluster(), "pg_ctl", arguments);
    }

    private String run(Path cluster, String program, String... arguments) throws IOException {
        var words = new ArrayList<>(List.of(programs.resolve(program).toString()));
        words.addAll(List.of(arguments));
        // Not a pipe: on Windows the server inherits it, and it would never end.
        Path log = folder.root().resolve(DataFolder.CONTROL_LOG);
        PrivateFiles.open(log).close();
        var builder = new ProcessBuilder(account.command(words))
                .directory(asNamed.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("EVENHAND_"));
        // As a variable, the path never passes through the shell that both programs use.
        builder.environment().put("PGDATA", cluster.toString());
        builder.environment().put("PGCTLTIMEOUT", "600");
        builder.environment().put("LC_ALL", "C");
        if (OperatingSystem.current() == OperatingSystem.WINDOWS) {
            lendJavasLibraries(builder.environment());
        }
        Process process = builder.start();
        process.getOutputStream().close();
        int exitCode = process.onExit().join().exitValue();
        String output = new String(Files.readAllBytes(log), UTF_8);
        if (exitCode != 0) {
            throw new IOException(output.strip());
        }
        return output;
    }

    /** PostgreSQL needs Microsoft's C++ libraries. Windows may lack them, and Java brings them. */
    private static void lendJavasLibraries(Map<String, String> environment) {
        String name = environment.keySet().stream()
                .filter("PATH"::equalsIgnoreCase)
                .findFirst()
                .orElse("PATH");
        environment.merge(
                name, Path.of(System.getProperty("java.home"), "bin").toString(), (path, java) -> path + ";" + java);
    }

    private String endOfLog() throws IOException {
        Path log = folder.root().resolve(DataFolder.LOG);
        List<String> lines = Files.exists(log) ? Files.readAllLines(log, ISO_8859_1) : List.of();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - 4), lines.size()));
    }
}
