package org.evenhand.platform.mail;

import io.quarkus.runtime.Startup;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.LoginOption;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.MailResult;
import io.vertx.ext.mail.StartTLSOptions;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.microprofile.config.Config;
import org.evenhand.platform.SettingReader;
import org.evenhand.platform.Settings;

/** The mail server that the host named, if any. */
@Startup(1)
@Singleton
class Smtp {
    private record Server(MailConfig connection, String from) {}

    private final Optional<Server> server;
    private final Vertx vertx;

    Smtp(Config config, Settings settings, Vertx vertx) {
        this.vertx = vertx;
        var reader = new SettingReader(config);
        server = reader.text("smtp.host")
                .map(host -> new Server(
                        connection(host.strip(), reader, settings),
                        reader.text("smtp.from")
                                .flatMap(Letter::address)
                                .orElseThrow(() ->
                                        reader.wrong("smtp.from", "a plain address, such as evenhand@example.org"))));
    }

    private static MailConfig connection(String host, SettingReader reader, Settings settings) {
        var mail = new MailConfig()
                .setHostname(host)
                .setOwnHostname(Objects.requireNonNullElse(
                        URI.create(settings.publicUrl()).getHost(), "localhost"))
                .setKeepAlive(false)
                .setStarttls(StartTLSOptions.DISABLED);
        mail.setHostnameVerificationAlgorithm("HTTPS");
        mail.setConnectTimeout(10_000);
        mail.setIdleTimeout(30);
        switch (reader.text("smtp.security").orElse("starttls").strip().toLowerCase(Locale.ROOT)) {
            case "starttls" -> mail.setStarttls(StartTLSOptions.REQUIRED).setPort(587);
            case "tls" -> mail.setSsl(true).setPort(465);
            case "none" -> mail.setPort(25);
            default -> throw reader.wrong("smtp.security", "starttls, tls or none");
        }
        mail.setPort(reader.number("smtp.port", mail.getPort(), 1, 65_535));
        reader.text("smtp.user")
                .ifPresent(user -> mail.setLogin(LoginOption.REQUIRED)
                        .setUsername(user)
                        .setPassword(reader.text("smtp.password")
                                .orElseThrow(() -> reader.wrong("smtp.password", "set when there is a user"))));
        return mail;
    }

    boolean configured() {
        return server.isPresent();
    }

    void deliver(Letter letter) {
        Server target = server.orElseThrow(() -> new NotDelivered(new IllegalStateException("none is configured")));
        MailMessage message = new MailMessage()
                .setFrom(target.from() + " (Evenhand)")
                .setTo(letter.to())
                .setSubject(letter.subject())
                .setText(letter.body())
                .addHeader("Auto-Submitted", "auto-generated");
        try {
            // With a shared client, or started from another thread, the odd letter is never sent and never fails.
            Promise<MailResult> sent = Promise.promise();
            vertx.runOnContext(ignored -> {
                MailClient client = MailClient.create(vertx, target.connection());
                client.sendMail(message).onComplete(sent).onComplete(done -> client.close());
            });
            sent.future().toCompletionStage().toCompletableFuture().get(60, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new NotDelivered(Objects.requireNonNullElse(e.getCause(), e));
        } catch (TimeoutException e) {
            throw new NotDelivered(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new NotDelivered(e);
        }
    }
}
