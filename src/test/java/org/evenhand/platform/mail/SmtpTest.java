package org.evenhand.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import java.util.Map;
import org.evenhand.platform.Settings;
import org.evenhand.testing.TestServices;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SmtpTest {
    private static final String PASSWORD = "pa${ss}";

    private final int port = TestServices.freePort();
    private GreenMail server;

    @Inject
    Settings settings;

    @Inject
    Vertx vertx;

    @AfterEach
    void stop() {
        server.stop();
    }

    @Test
    void aWrongPasswordIsWorthRetryingAndTheRightOneDelivers() {
        start(ServerSetup.PROTOCOL_SMTP);
        assertNotDelivered("none", "wrong", "535");

        deliver("none", PASSWORD);
        assertThat(server.getReceivedMessages()).hasSize(1);
    }

    @Test
    void neverFallsBackToPlainText() {
        start(ServerSetup.PROTOCOL_SMTP);
        assertNotDelivered("starttls", PASSWORD, "STARTTLS");
    }

    @Test
    void refusesACertificateThatNobodyVouchesFor() {
        start(ServerSetup.PROTOCOL_SMTPS);
        assertNotDelivered("tls", PASSWORD, "SSL");
    }

    private void start(String protocol) {
        var setup = new ServerSetup(port, "127.0.0.1", protocol);
        setup.setServerStartupTimeout(20_000);
        server = new GreenMail(setup);
        server.start();
        server.setUser("evenhand@example.org", "evenhand", PASSWORD);
    }

    private void assertNotDelivered(String security, String password, String reason) {
        assertThatExceptionOfType(NotDelivered.class)
                .isThrownBy(() -> deliver(security, password))
                .withMessageContaining(reason)
                .matches(failure -> !failure.permanent());
        assertThat(server.getReceivedMessages()).isEmpty();
    }

    private void deliver(String security, String password) {
        var config = new SmallRyeConfigBuilder()
                .withSources(new PropertiesConfigSource(
                        Map.of(
                                "evenhand.smtp.host",
                                "127.0.0.1",
                                "evenhand.smtp.port",
                                String.valueOf(port),
                                "evenhand.smtp.from",
                                "evenhand@example.org",
                                "evenhand.smtp.security",
                                security,
                                "evenhand.smtp.user",
                                "evenhand",
                                "evenhand.smtp.password",
                                password),
                        "test",
                        100))
                .build();
        new Smtp(config, settings, vertx).deliver(new Letter("heir@example.org", "Subject", "text"));
    }
}
