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
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.evenhand.platform.database.DatabaseAddress;
import org.evenhand.record.Kind;
import org.evenhand.testing.Family;
import org.evenhand.testing.Launcher;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Sql;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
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
    @Tag("slow")
    void whileTheDatabaseIsAwayPagesSayTryAgainAndThenWorkWithoutARestart() throws Exception {
        Family family = SmallFamily.listing(server.url()).opened();
        Member anna = family.member("Anna");
        Map<String, String> sealing =
                Map.of("seen", anna.value(SmallFamily.ANNAS).ok().value("seen"));
        // Without this file the server cannot start its database again, so the outage lasts until it is back.
        Path settings = data.resolve("database/postgresql.conf");
        Path aside = Files.move(settings, settings.resolveSibling("aside"));
        try {
            server.killDatabase();
            for (Reply reply : List.of(anna.get("items"), anna.post("valuation/seal", sealing))) {
                assertThat(reply.expect(503).texts("h1")).containsExactly(Texts.get("error_try_again_title"));
            }
            assertThat(status("/q/health/ready")).isEqualTo(503);
            assertThat(status("/q/health/live")).isEqualTo(200);
        } finally {
            Files.move(aside, settings);
        }

        await().atMost(Duration.ofMinutes(1)).until(() -> status("/q/health/ready") == 200);
        String receipt = SmallFamily.receipt(anna.post("valuation/seal", sealing));
        assertThat(SmallFamily.audited(family.divided().shared().finalized(), receipt)
                        .proved())
                .isTrue();
    }

    @Test
    @Tag("slow")
    void afterAKillTheSameCommandHasEverythingAndFinishesTheDivision() throws SQLException {
        Family family = SmallFamily.listing(server.url()).opened();
        Member ben = family.member("Ben");
        String annas = SmallFamily.receipt(family.member("Anna").seal(SmallFamily.ANNAS));
        List<String> draft = ben.value(SmallFamily.BENS).ok().texts("#wishes tbody tr");
        server.kill9();
        server.killDatabase();
        server.restart();
        Reply check = ben.get("valuation/check");
        assertThat(check.texts("#wishes tbody tr")).hasSize(3).isEqualTo(draft);
        String bens = SmallFamily.receipt(ben.post("valuation/seal", Map.of("seen", check.value("seen"))));

        DatabaseAddress orphan = server.database();
        // The run cannot store its result while this lock is held, so the kill is sure to find it unfinished.
        try (Connection stall = sql().holding("lock table division_certificate")) {
            family.closed();
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> !sql().waitingForLocks().isEmpty());
            server.kill9();
            stall.rollback();
        }
        server.restart();
        assertThatThrownBy(orphan::connect).isInstanceOf(SQLException.class);

        family.awaitDivision();
        VerifiedRecord record = SmallFamily.audited(family.shared().finalized(), annas, bens);
        assertThat(record.proved()).isTrue();
        assertThat(record.data(Kind.DIVISION_STARTED)).hasSize(2);
        assertThat(record.data(Kind.DIVISION_FINISHED)).hasSize(1);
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
