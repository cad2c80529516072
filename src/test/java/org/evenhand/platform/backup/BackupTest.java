package org.evenhand.platform.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.evenhand.platform.SetupException;
import org.evenhand.platform.database.EmbeddedDatabase;
import org.evenhand.testing.Sql;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class BackupTest {
    // By name, the child comes before its parent.
    private static final String FIRST = """
            create table shelves (id bigint generated always as identity primary key, "order" text, photo bytea);
            create table books (id int primary key, shelf bigint not null references shelves, sequel int references books,
                                twice int generated always as (id * 2) stored, added timestamptz default now());
            """;
    private static final String ROWS = """
            insert into shelves ("order", photo) values (E'Zoë\\t\\n\\\\.\\n Ω', '\\x00ff0a5c'), (null, null), ('', '');
            insert into books (id, shelf, sequel) values (1, 1, 2), (2, 3, null);
            """;
    private static final String SECOND = "alter table books rename column sequel to next_book;";

    @TempDir
    static Path data;

    private static EmbeddedDatabase server;
    private static int databases;

    @TempDir
    Path folder;

    private Sql source;
    private Sql target;
    private Path file;

    @BeforeAll
    static void start() {
        server = EmbeddedDatabase.start(data);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void backUp() throws Exception {
        source = new Sql(server.address()).createDatabase("d" + databases++);
        target = source.createDatabase("d" + databases++);
        release(source, FIRST).migrate();
        source.execute(ROWS);
        file = folder.resolve("backup.zip");
        Backup.write(source.database(), file);
    }

    @Test
    void bringsBackEveryValueAndSequence() throws Exception {
        new Restore(release(target, FIRST)).from(file);

        assertThat(contents(target)).hasSize(5).isEqualTo(contents(source));
        assertThat(target.texts("insert into shelves default values returning id"))
                .containsExactly("4");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aLaterReleaseMigratesItEvenAfterHavingBeenStarted() throws Exception {
        Flyway later = release(target, FIRST, SECOND);
        later.migrate();
        new Restore(later).from(file);

        assertThat(target.texts("select next_book from books order by id")).containsExactly("2", null);
    }

    @Test
    void anEarlierReleaseRefusesIt() throws Exception {
        release(source, FIRST, SECOND).migrate();
        Files.delete(file);
        Backup.write(source.database(), file);

        assertRefused(release(target, FIRST), "later release");
    }

    @Test
    void seesOneMomentWhileOthersWrite() throws Exception {
        Files.delete(file);
        try (var writer = source.database().connect();
                var statement = writer.createStatement()) {
            writer.setAutoCommit(false);
            // Holds the backup between the parent table and the child.
            statement.execute("lock table books");
            var backup = CompletableFuture.runAsync(() -> Backup.write(source.database(), file));
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> !source.texts("select pid from pg_locks where not granted")
                            .isEmpty());
            statement.execute("insert into shelves default values; insert into books (id, shelf) values (3, 4)");
            writer.commit();
            backup.join();
        }
        new Restore(release(target, FIRST)).from(file);

        assertThat(contents(target)).hasSize(5);
    }

    @Test
    void overwritesNeitherAFileNorADatabase() throws Exception {
        List<String> before = contents(source);

        assertThatThrownBy(() -> Backup.write(source.database(), file)).hasMessageContaining("already exists");
        assertRefused(release(source, FIRST), "not empty");
        assertThat(contents(source)).isEqualTo(before);
    }

    @Test
    void loadsNothingWhenALateRowFails() throws Exception {
        try (var zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("tables/books"), "1\t99\t\\N\t\\N\n");
        }

        assertRefused(release(target, FIRST), "Nothing was restored");
        assertThat(contents(target)).isEmpty();
    }

    @Test
    void keepsNothingWhenAMigrationFails() throws Exception {
        assertRefused(release(target, FIRST, "alter table books alter sequel set not null;"), "Nothing was restored");
        assertThat(target.texts("select to_regclass('books')")).containsOnlyNulls();
    }

    @Test
    void refusesEveryCutAndEveryFlipThatChangesTheContent() throws Exception {
        byte[] whole = Files.readAllBytes(file);
        String content = unpacked();
        int refused = 0;
        for (int at = 0; at < whole.length; at++) {
            Files.write(file, Arrays.copyOf(whole, at));
            assertThatThrownBy(() -> Restore.check(file)).hasMessageContaining("damaged");
            byte[] flipped = whole.clone();
            flipped[at] ^= 4;
            Files.write(file, flipped);
            try {
                assertThat(unpacked()).isEqualTo(content);
            } catch (SetupException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(whole.length / 3);
    }

    private String unpacked() throws IOException {
        try (BackupFile backup = BackupFile.open(file)) {
            return backup.manifest()
                    + Arrays.toString(backup.rowsOf("books").readAllBytes())
                    + Arrays.toString(backup.rowsOf("shelves").readAllBytes());
        }
    }

    private void assertRefused(Flyway release, String reason) {
        assertThatThrownBy(() -> new Restore(release).from(file))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining(reason);
    }

    private Flyway release(Sql sql, String... migrations) throws IOException {
        Path scripts = Files.createTempDirectory(folder, "release");
        for (int i = 0; i < migrations.length; i++) {
            Files.writeString(scripts.resolve("V" + (i + 1) + "__step.sql"), migrations[i]);
        }
        return Flyway.configure()
                .dataSource(
                        sql.database().url(),
                        sql.database().user(),
                        sql.database().password())
                .locations("filesystem:" + scripts)
                .load();
    }

    private static List<String> contents(Sql sql) throws SQLException {
        return sql.texts("select s::text from shelves s union all select b::text from books b order by 1");
    }
}
