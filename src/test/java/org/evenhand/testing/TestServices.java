package org.evenhand.testing;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.awaitility.Awaitility;
import org.evenhand.platform.database.EmbeddedDatabase;

/** Gives every {@code @QuarkusTest} a real PostgreSQL, a real SMTP server and a free port. Tests need not name it. */
@QuarkusTestResource(TestServices.class)
public class TestServices implements QuarkusTestResourceLifecycleManager {
    private Path folder;
    private EmbeddedDatabase database;

    public static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Map<String, String> start() {
        try {
            folder = Files.createTempDirectory("evenhand-test-");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        database = EmbeddedDatabase.start(folder);
        // PostgreSQL would outlive a test run that is interrupted.
        Runtime.getRuntime().addShutdownHook(new Thread(database::close));
        try {
            // These tests never crash the database, so they need not wait for the disk.
            new Sql(database.address()).execute("alter database postgres set synchronous_commit = off");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        Awaitility.setDefaultPollInterval(Duration.ofMillis(25));
        TestMail.startServer();
        var configuration = new HashMap<>(database.address().asConfiguration());
        configuration.put("quarkus.http.test-port", String.valueOf(freePort()));
        configuration.put("quarkus.http.body.uploads-directory", database.scratch() + "/uploads");
        configuration.put("evenhand.own-folder", folder.toString());
        configuration.put("evenhand.smtp.host", "127.0.0.1");
        configuration.put("evenhand.smtp.port", String.valueOf(TestMail.port()));
        configuration.put("evenhand.smtp.security", "none");
        configuration.put("evenhand.smtp.from", "evenhand@example.org");
        return configuration;
    }

    @Override
    public void stop() {
        TestMail.stopServer();
        if (database != null) {
            database.close();
            FileUtils.deleteQuietly(folder.toFile());
        }
    }
}
