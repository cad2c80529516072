package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import org.evenhand.platform.database.DatabaseAddress;
import org.evenhand.testing.Launcher;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.Sql;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeIT {
    @TempDir
    static Path folder;

    private static Path data;
    private static ServerProcess server;

    @BeforeAll
    static void start() {
        data = folder.resolve("a family's $data");
        server = ServerProcess.start(data);
    }

    @AfterAll
    static void stopsTheDatabaseWithItself() {
        server.close();
        assertThat(data.resolve("database/postmaster.pid")).doesNotExist();
    }

    @Test
    void theDatabaseIsDurableAndPrivate() throws Exception {
        assertThat(sql().texts("""
                        select name || '=' || setting from pg_settings
                        where name in ('fsync', 'synchronous_commit', 'listen_addresses')
                        """))
                .containsExactlyInAnyOrder("fsync=on", "synchronous_commit=on", "listen_addresses=127.0.0.1");
        assertThat(sql().texts("select auth_method from pg_hba_file_rules")).containsOnly("scram-sha-256");
        assertThat(Files.getPosixFilePermissions(data)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void aWrongPasswordIsRefused() {
        var wrong = new DatabaseAddress(server.database().url(), "evenhand", "wrong");

        assertRefused(ServerProcess.environmentFor(wrong), "password authentication failed", "--port", "0");
    }

    @Test
    void aSecondServerIsRefusedTheFolderAndThePort() throws IOException {
        String port = String.valueOf(URI.create(server.url()).getPort());

        assertRefused(Map.of(), "Another Evenhand is using", "--port", "0", "--data", data.toString());
        assertRefused(Map.of(), "Port " + port + " is in use", "--port", port, "--data", folder + "/other");
        assertThat(status("/q/health/ready")).isEqualTo(200);
    }

    @Test
    void aServerWhoseDatabaseDiesStartsItAgain() throws Exception {
        sql().execute("create table before_database_died as select 'kept' as note");
        server.killDatabase();

        await().atMost(Duration.ofMinutes(1)).until(() -> status("/q/health/ready") == 200);
        assertThat(sql().texts("table before_database_died")).containsExactly("kept");
    }

    @Test
    void startsAgainAfterBeingKilledWithOrWithoutItsDatabase() throws SQLException {
        sql().execute("create table before_kill as select 'first' as note");
        DatabaseAddress orphan = server.database();
        server.kill9();
        server.restart();
        assertThatThrownBy(orphan::connect).isInstanceOf(SQLException.class);

        sql().execute("insert into before_kill values ('second')");
        server.kill9();
        server.killDatabase();
        server.restart();
        assertThat(sql().texts("table before_kill")).containsExactly("first", "second");
    }

    private static void assertRefused(Map<String, String> environment, String reason, String... args) {
        Launcher.Result result = Launcher.PACKAGED.run(environment, args);
        assertThat(result.err()).contains(reason).hasLineCount(1);
        assertThat(result.exitCode()).isEqualTo(2);
    }

    private static Sql sql() {
        return new Sql(server.database());
    }

    private static int status(String path) throws IOException {
        return ((HttpURLConnection) URI.create(server.url() + path).toURL().openConnection()).getResponseCode();
    }
}
