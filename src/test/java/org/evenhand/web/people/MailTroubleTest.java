package org.evenhand.web.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Family;
import org.evenhand.testing.MovableClock;
import org.evenhand.testing.Reply;
import org.evenhand.testing.ScriptedSmtp;
import org.evenhand.testing.TestMail;
import org.evenhand.valuation.Reminders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The application against a mail server that refuses, runs out of quota, or hangs. */
@QuarkusTest
@Tag("slow")
class MailTroubleTest {
    @Inject
    Reminders reminders;

    private Family family;
    private ScriptedSmtp server;

    @BeforeEach
    void takeTheUsualServersPlace() throws IOException {
        family = Family.start().withHeirs("Anna");
        eventually(() -> !TestMail.messagesTo(family.email(Family.MEDIATOR)).isEmpty());
        TestMail.stopServer();
        server = new ScriptedSmtp("none", TestMail.port());
    }

    @AfterEach
    void giveItBack() throws IOException {
        if (server != null) {
            server.close();
        }
        TestMail.startServer();
    }

    @Test
    void aRefusedInvitationIsNotShownAsInvited() {
        server.answering("RCPT", "550 5.1.1 No such user");
        family.invite();
        eventually(() -> status().equals("Invitation could not be mailed"));
        assertThat(family.mediator().get("people").follow("Anna").text()).contains("Check the address");

        server.answeringAsUsual();
        family.mediator()
                .get("people")
                .follow("Anna")
                .press("Make an invitation")
                .ok();
        eventually(() -> lettersTo("Anna", "invitation") == 1);
        assertThat(status()).isEqualTo("Invited");
    }

    @ParameterizedTest
    @ValueSource(strings = {"550 5.4.5 Daily user sending limit exceeded", "554 5.2.0 STOREDRV.Submission.Exception"})
    void aLetterWaitsForTheSendingQuota(String reply) {
        server.answering(ScriptedSmtp.END_OF_MESSAGE, reply);
        family.invite();
        eventually(() -> status().equals("Invitation not delivered yet"));

        server.answeringAsUsual();
        eventually(() -> lettersTo("Anna", "invitation") == 1 && status().equals("Invited"));
    }

    @Test
    void aServerThatHangsHoldsUpNoPageAndLosesNoLetter() {
        server.answering("DATA", ScriptedSmtp.SILENCE);
        family.invite();
        eventually(() -> server.commands().contains("DATA"));
        family.withHeirs("Ben").withItems("Clock").opened();

        server.answeringAsUsual();
        eventually(() -> lettersTo("Anna", "invitation") == 1 && lettersTo("Ben", "what matters") == 1);
    }

    @Test
    void remindersGoOutAsTheDeadlineNearsAndOutlastAQuota() {
        family.withHeirs("Ben").withItems("Clock").allJoined();
        family.mediator()
                .post(
                        "deadline",
                        Map.of("deadline", LocalDate.now(ZoneOffset.UTC).plusDays(20)))
                .ok();
        family.opened().member("Ben").seal(Map.of("Clock", 1));
        eventually(() -> waitingLetters().isEmpty());
        server.answering(ScriptedSmtp.END_OF_MESSAGE, "550 5.4.5 Daily user sending limit exceeded");

        Stream.of(10, 14, 15, 19, 19).forEach(days -> MovableClock.after(Duration.ofDays(days), reminders::run));
        // The letters were queued for days that, for the mail queue, have yet to come.
        EstateRows.query("update jobs set execution_time = now() where task_name = 'deliver-mail'");
        eventually(() -> EstateRows.query(
                                "select o.id from outbox o join jobs on task_instance = o.id::text where estate_id = ? and consecutive_failures > 0",
                                family.estateId())
                        .size()
                == 2);
        server.answeringAsUsual();

        eventually(() -> lettersTo("Anna", "a reminder") == 2);
        assertThat(lettersTo("Ben", "a reminder")).isZero();
    }

    @Test
    void anInternationalDomainIsTakenUnlessItsMailWouldGoAstray() {
        Reply people = family.mediator().get("people");
        assertThat(people.press("Add this heir", Map.of("name", "Ben", "email", "a@straße.de"))
                        .refused()
                        .errorAt("email"))
                .contains("xn--");
        people.press("Add this heir", Map.of("name", "Ben", "email", "a@müller.de"))
                .ok();
        family.invite();
        eventually(() -> server.commands().contains("RCPT TO:<a@xn--mller-kva.de>"));
    }

    private String status() {
        return family.mediator()
                .get("people")
                .texts("#people li:contains(Anna) .tag")
                .get(0);
    }

    private List<String> waitingLetters() {
        return EstateRows.query("select subject from outbox where estate_id = ?", family.estateId());
    }

    private long lettersTo(String name, String inSubject) {
        return server.messages().stream()
                .filter(message -> message.contains("To: " + family.email(name)))
                .filter(message ->
                        message.lines().anyMatch(line -> line.startsWith("Subject:") && line.contains(inSubject)))
                .count();
    }

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(30)).pollInSameThread().until(condition);
    }
}
