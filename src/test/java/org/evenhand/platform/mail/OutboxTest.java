package org.evenhand.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.mail.internet.MimeMessage;
import java.sql.SQLException;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.evenhand.testing.TestMail;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("slow")
class OutboxTest {
    private final UUID estate = UUID.randomUUID();
    private final String address = estate + "@example.org";

    @Inject
    Outbox outbox;

    @Inject
    DataSource dataSource;

    @AfterEach
    void endOutage() {
        TestMail.startServer();
    }

    @Test
    void deliversAnyTextAndKeepsNoCopy() {
        String subject =
                "Η κληρονομιά της Zoë, " + "and a subject that is much too long for one line, ".repeat(3) + "ends";
        String body = "Дорогая Zoë,\n.\nhttp://localhost/join/" + "x".repeat(120) + "\n.end";
        outbox.send(estate, address, subject, body);

        eventually(() -> waiting() == 0);
        assertThat(TestMail.messagesTo(address)).containsExactly(new TestMail(address, subject, body));
    }

    @Test
    void noLetterOfABurstIsLeftHanging() {
        QuarkusTransaction.requiringNew()
                .run(() -> IntStream.range(0, 200)
                        .forEach(letter -> outbox.send(estate, address, "No. " + letter, "text")));

        eventually(() -> waiting() == 0);
        assertThat(TestMail.messagesTo(address)).hasSize(200).doesNotHaveDuplicates();
    }

    @Test
    void queuesNothingWhenTheCallerRollsBack() throws SQLException {
        QuarkusTransaction.begin();
        outbox.send(estate, address, "Undone", "text");
        assertThat(waiting()).isOne();
        QuarkusTransaction.rollback();

        assertThat(waiting()).isZero();
        assertThat(TestMail.messagesTo(address)).isEmpty();
    }

    @Test
    void deliversAfterAnOutage() throws SQLException {
        TestMail.stopServer();
        outbox.send(estate, address, "Late", "text");
        eventually(
                () -> count("outbox o join jobs j on j.task_instance = o.id::text and consecutive_failures > 0") > 0);
        assertThat(waiting()).isOne();
        TestMail.startServer();

        eventually(() -> waiting() == 0);
        assertThat(TestMail.messagesTo(address)).hasSize(1);
    }

    @Test
    void givesUpAfterThreeDays() throws SQLException {
        TestMail.stopServer();
        outbox.send(estate, address, "Too late", "text");
        try (var connection = dataSource.getConnection();
                var statement = connection.createStatement()) {
            statement.execute("update outbox set queued_at = now() - interval '73 hours'" + ofThisEstate());
        }

        eventually(() -> waiting() == 0);
        assertThat(TestMail.messagesTo(address)).isEmpty();
    }

    @Test
    void discardsOnlyTheNamedEstatesMail() {
        QuarkusTransaction.requiringNew().run(() -> {
            outbox.send(estate, address, "Discarded", "text");
            outbox.send(UUID.randomUUID(), address, "Kept", "text");
            outbox.discard(estate);
        });

        eventually(() -> waiting() == 0 && !TestMail.messagesTo(address).isEmpty());
        assertThat(TestMail.messagesTo(address)).extracting(TestMail::subject).containsExactly("Kept");
    }

    @Test
    void typedTextCannotAddAHeaderOrARecipient() throws Exception {
        outbox.send(estate, address + "\r\nBcc: extra@example.org", "Skipped", "text");
        outbox.send(estate, address + ", extra@example.org", "Skipped", "text");
        outbox.send(estate, address, "Hello\r\nX-Added: yes\n\nbody", "text");

        eventually(() -> waiting() == 0);
        assertThat(TestMail.messagesTo(address))
                .containsExactly(new TestMail(address, "Hello X-Added: yes body", "text"));
        assertThat(TestMail.all()).noneMatch(mail -> mail.subject().equals("Skipped"));
        for (MimeMessage message : TestMail.raw()) {
            assertThat(message.getHeader("X-Added")).isNull();
        }
    }

    private int waiting() throws SQLException {
        return count("outbox");
    }

    private int count(String tables) throws SQLException {
        try (var connection = dataSource.getConnection();
                var statement = connection.createStatement();
                var row = statement.executeQuery("select count(*) from " + tables + ofThisEstate())) {
            row.next();
            return row.getInt(1);
        }
    }

    private String ofThisEstate() {
        return " where estate_id = '" + estate + "'";
    }

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(40)).until(condition);
    }
}
