package org.evenhand.platform.mail;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.evenhand.platform.SettingReader;
import org.evenhand.platform.Settings;
import org.evenhand.testing.ScriptedSmtp;
import org.evenhand.testing.TestServices;
import org.evenhand.testing.TlsIdentity;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SmtpTest {
    private static final String PASSWORD = "pa${ss}";
    private static final Letter LETTER = new Letter("heir@example.org", "Subject", "text");

    @Inject
    Settings settings;

    @Test
    void aWrongPasswordIsWorthRetryingAndTheRightOneDelivers() {
        var setup = new ServerSetup(TestServices.freePort(), "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(20_000);
        GreenMail server = new GreenMail(setup);
        server.start();
        try {
            server.setUser("evenhand@example.org", "evenhand", PASSWORD);
            assertWaits(smtp(setup.getPort(), "none", "wrong"), "535", "EVENHAND_SMTP_PASSWORD");
            assertThat(server.getReceivedMessages()).isEmpty();

            smtp(setup.getPort(), "none", PASSWORD).deliver(LETTER);
            assertThat(server.getReceivedMessages()).hasSize(1);
        } finally {
            server.stop();
        }
    }

    @Test
    void neverFallsBackToPlainText() throws IOException {
        try (var server = new ScriptedSmtp("none")) {
            assertWaits(smtp(server, "starttls"), "STARTTLS");
            assertWaits(smtp(server, "tls"), "SSL");
            assertThat(server.commands()).noneMatch(line -> line.matches("(AUTH|MAIL).*"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tls", "starttls"})
    void refusesACertificateThatNobodyVouchesFor(String security) throws IOException {
        try (var server = new ScriptedSmtp(security).presenting(TlsIdentity.LOCALHOST)) {
            assertWaits(smtp(server, security), "SSL", "must be trusted");
            assertThat(server.commands()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tls", "starttls"})
    void checksTheServersNameForEveryLetter(String security) throws Exception {
        SSLContext usual = SSLContext.getDefault();
        SSLContext.setDefault(TlsIdentity.trustingContext());
        try (var server = new ScriptedSmtp(security).presenting(TlsIdentity.OTHER_NAME)) {
            Smtp smtp = smtp(server, security);
            for (int letter = 0; letter < 10; letter++) {
                assertWaits(smtp, "made out to EVENHAND_SMTP_HOST");
            }
            assertThat(server.commands()).isEmpty();

            server.presenting(TlsIdentity.LOCALHOST);
            for (int letter = 0; letter < 10; letter++) {
                smtp.deliver(LETTER);
            }
            assertThat(server.messages()).hasSize(10);
        } finally {
            SSLContext.setDefault(usual);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "GREETING, 550 go away, EVENHAND_SMTP_HOST",
        "AUTH, 501 malformed, EVENHAND_SMTP_PASSWORD",
        "AUTH, 550 account locked, EVENHAND_SMTP_PASSWORD",
        "MAIL, 501 5.1.7 bad address, EVENHAND_SMTP_FROM",
        "MAIL, 550 no, EVENHAND_SMTP_FROM",
        "MAIL, 553 not yours, EVENHAND_SMTP_FROM",
        "MAIL, 451 busy, later",
        "RCPT, 530 5.7.0 Please sign in, EVENHAND_SMTP_USER",
        "RCPT, 550 relay not permitted, EVENHAND_SMTP_USER",
        "RCPT, 553 5.7.1 <evenhand@example.org>: Sender address rejected, EVENHAND_SMTP_FROM",
        "RCPT, 450 greylisted, later",
        "DATA, 451 busy, later",
        "., 554 5.2.252 SendAsDenied, EVENHAND_SMTP_FROM",
        "., 452 disk full, later",
        "., 550 5.4.5 Daily user sending limit exceeded, quota",
        "DATA, 550 5.4.5 Daily SMTP relay limit exceeded for user, quota",
        "RCPT, 550 5.4.5 Daily user sending quota exceeded, quota",
        "., 554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException, quota",
        "., 554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException, quota",
        "., 554 5.2.0 Failed to process message, quota",
        "RCPT, 550 Hourly message limit reached, quota"
    })
    void whatASettingOrTimeCanMendWaitsAndSaysWhatToDo(String command, String reply, String advice) throws IOException {
        try (var server = new ScriptedSmtp("none").answering(command, reply)) {
            assertWaits(smtp(server, "none"), reply.substring(0, 3), advice);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "RCPT, 550 no such user, the recipient",
        "RCPT, 550 <sender@example.org> is unknown, the recipient",
        "RCPT, 550 5.1.1 User unknown in relay recipient table, the recipient",
        "RCPT, 554 5.7.1 Recipient address rejected, the recipient",
        "., 552 too large, the message",
        "RCPT, 552 5.2.2 The account that you tried to reach is over its daily quota, the recipient",
        "., 554 5.7.1 spam: http://localhost/return/secret, the message"
    })
    void onlyARefusalOfTheRecipientOrTheMessageIsFinal(String command, String reply, String what) throws IOException {
        try (var server = new ScriptedSmtp("none").answering(command, reply)) {
            NotDelivered failure = failure(smtp(server, "none"));
            assertThat(failure.permanent()).isTrue();
            assertThat(failure)
                    .hasMessage("The mail server refused %s with code %s.", what, reply.substring(0, 3))
                    .hasNoCause();
        }
    }

    @Test
    @Tag("slow")
    void aServerThatFallsSilentIsGivenUpOnAndTheLetterWaits() throws IOException {
        try (var server = new ScriptedSmtp("none").answering("DATA", ScriptedSmtp.SILENCE)) {
            assertWaits(smtp(server, "none"), "broke off");
        }
    }

    @Test
    void givesThePasswordOnlyToPlainAndLogin() throws IOException {
        try (var server = new ScriptedSmtp("none")) {
            for (String others : new String[] {"XOAUTH2 NTLM DIGEST-MD5 CRAM-MD5", ""}) {
                assertWaits(smtp(server.offering(others), "none"), "PLAIN or LOGIN");
            }
            assertThat(server.commands()).isEmpty();

            smtp(server.offering("XOAUTH2 CRAM-MD5 PLAIN"), "none").deliver(LETTER);
            smtp(server.offering("XOAUTH2 LOGIN"), "none").deliver(LETTER);
            assertThat(server.commands())
                    .filteredOn(line -> line.startsWith("AUTH"))
                    .extracting(line -> line.split(" ")[1])
                    .containsExactly("PLAIN", "LOGIN");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Η κληρονομιά της Zoë ", "🏠", "a🎹", "Plain words ", "x"})
    void anySubjectAndAddressGoOutInLinesThatAStrictServerTakes(String piece) throws Exception {
        String subject = piece.repeat(200 / piece.length()).strip();
        String to = "a".repeat(64) + "@" + "b".repeat(40) + ".example.org";
        try (var server = new ScriptedSmtp("none")) {
            smtp(server, "none").deliver(new Letter(to, subject, subject.repeat(10) + "\nend\n"));

            String sent = server.messages().get(0);
            assertThat(sent.split("\r\n")).allMatch(line -> line.matches("[\\t -~]{0,998}"));
            var message = new MimeMessage(null, new ByteArrayInputStream(sent.getBytes(ISO_8859_1)));
            assertThat(message.getSubject()).isEqualTo(subject);
            assertThat(message.getContent()).isEqualTo(subject.repeat(10) + "\r\nend\r\n");
            assertThat(message.getMessageID()).endsWith("@example.org>");
        }
    }

    private static void assertWaits(Smtp smtp, String... said) {
        NotDelivered failure = failure(smtp);
        assertThat(failure).hasMessageContainingAll(said).hasNoCause();
        assertThat(failure.permanent()).isFalse();
    }

    private static NotDelivered failure(Smtp smtp) {
        return catchThrowableOfType(NotDelivered.class, () -> smtp.deliver(LETTER));
    }

    private Smtp smtp(ScriptedSmtp server, String security) {
        return smtp(server.port(), security, PASSWORD);
    }

    private Smtp smtp(int port, String security, String password) {
        return new Smtp(
                SettingReader.of(Map.of(
                        "EVENHAND_SMTP_HOST",
                        "localhost",
                        "EVENHAND_SMTP_PORT",
                        String.valueOf(port),
                        "EVENHAND_SMTP_FROM",
                        "evenhand@example.org",
                        "EVENHAND_SMTP_SECURITY",
                        security,
                        "EVENHAND_SMTP_USER",
                        "evenhand",
                        "EVENHAND_SMTP_PASSWORD",
                        password)),
                settings);
    }
}
