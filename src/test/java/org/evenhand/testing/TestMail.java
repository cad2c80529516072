package org.evenhand.testing;

import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A message that reached the tests' SMTP server. Mail is sent in the background, so wait for it with Awaitility. */
public record TestMail(String to, String subject, String body) {
    private static final int PORT = TestServices.freePort();
    private static final List<MimeMessage> BEFORE_RESTART = new ArrayList<>();
    private static GreenMail server;

    /** Oldest first. */
    public static List<TestMail> messagesTo(String address) {
        return all().stream().filter(mail -> mail.to.equalsIgnoreCase(address)).toList();
    }

    /** Everything that any test has sent so far. */
    public static List<TestMail> all() {
        return raw().stream().map(TestMail::of).toList();
    }

    public static synchronized List<MimeMessage> raw() {
        var messages = new ArrayList<>(BEFORE_RESTART);
        if (server != null) {
            messages.addAll(List.of(server.getReceivedMessages()));
        }
        return messages;
    }

    public static int port() {
        return PORT;
    }

    public static synchronized void startServer() {
        if (server == null) {
            awaitFreePort();
            var setup = new ServerSetup(PORT, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
            setup.setServerStartupTimeout(20_000);
            server = new GreenMail(setup);
            server.start();
        }
    }

    /** Begins an outage. What has arrived is kept. */
    public static synchronized void stopServer() {
        if (server != null) {
            BEFORE_RESTART.addAll(List.of(server.getReceivedMessages()));
            server.stop();
            server = null;
            awaitFreePort();
        }
    }

    /** A listener that was closed keeps its port until its thread has woken. */
    private static void awaitFreePort() {
        await().atMost(Duration.ofSeconds(90))
                .pollInSameThread()
                .ignoreExceptions()
                .until(() -> {
                    new ServerSocket(PORT, 1, InetAddress.getLoopbackAddress()).close();
                    return true;
                });
    }

    private static TestMail of(MimeMessage message) {
        try {
            String body = message.getContent().toString().replace("\r\n", "\n");
            return new TestMail(message.getHeader("To", ","), message.getSubject(), body);
        } catch (MessagingException | IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
