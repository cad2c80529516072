package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evenhand.platform.database.EmbeddedDatabase;
import org.evenhand.testing.Launcher;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.Sql;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked away from the checkout and run through a link to its launcher. */
class ArchiveIT {
    private static final String LETTER =
            "insert into outbox values (gen_random_uuid(), gen_random_uuid(), 'zoe@example.org', 'Ω', E'two\\nlines')";

    @TempDir
    static Path folder;

    private static Launcher launcher;

    @BeforeAll
    static void unpack() throws Exception {
        assumeTrue(System.getProperty("quick") == null, "-Dquick builds no archive");
        Path home = Files.createDirectory(folder.resolve("with a space"));
        var tar = new Launcher(List.of("tar", "--strip-components=1", "-C", home.toString(), "-xzf"));
        assertThat(tar.run(System.getProperty("archive")).exitCode()).isZero();
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("with a space/evenhand"));
        launcher = new Launcher(List.of(link.toString()));
    }

    @Test
    void backsUpARunningServerAndRestoresItElsewhere() throws Exception {
        String file = folder + "/running.zip";
        List<String> before;
        try (var server = ServerProcess.start(launcher, folder.resolve("old"), Map.of(), "--demo")) {
            var sql = new Sql(server.database());
            sql.execute(LETTER);
            succeed("backup", file, "--data", folder + "/old");
            before = sql.texts("select o::text from outbox o");
        }
        succeed("restore", file, "--data", folder + "/new");

        try (var restored = EmbeddedDatabase.start(folder.resolve("new"))) {
            assertThat(new Sql(restored.address()).texts("select o::text from outbox o"))
                    .isNotEmpty()
                    .isEqualTo(before);
        }
    }

    @Test
    void bringsABackupOfTheFirstSchemaUpToDate() throws Exception {
        Path first = folder.resolve("first");
        try (var database = EmbeddedDatabase.start(first)) {
            flyway(database, "1").migrate();
            new Sql(database.address()).execute(LETTER);
        }
        succeed("backup", folder + "/first.zip", "--data", first.toString());
        Path latest = folder.resolve("latest");
        try (var database = EmbeddedDatabase.start(latest)) {
            flyway(database, "latest").migrate();
        }
        succeed("restore", folder + "/first.zip", "--data", latest.toString());

        try (var restored = EmbeddedDatabase.start(latest)) {
            assertThat(flyway(restored, "latest").info().pending()).isEmpty();
            assertThat(new Sql(restored.address()).texts("select subject from outbox"))
                    .containsExactly("Ω");
        }
    }

    private static Flyway flyway(EmbeddedDatabase database, String version) {
        var address = database.address();
        return Flyway.configure()
                .dataSource(address.url(), address.user(), address.password())
                .locations("filesystem:migrations")
                .target(version)
                .load();
    }

    private static void succeed(String... args) {
        Launcher.Result result = launcher.run(args);
        assertThat(result.exitCode()).as(result.err()).isZero();
    }
}
