package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Launcher;
import org.evenhand.testing.RawForm;
import org.evenhand.testing.ScriptedSmtp;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.TlsIdentity;
import org.evenhand.testing.Visitor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged server with little memory, a mail server, and an empty value for every other setting. */
@Tag("slow")
class SmallHostIT {
    private static final String EMPTY = "PORT HOST DATA PUBLIC_URL BEHIND_PROXY CREATE_CODE DIVISION_SECONDS"
            + " DELETION_WAIT_DAYS ESTATES_PER_HOUR WRONG_LINKS_PER_HOUR DB_URL DB_USER DB_PASSWORD DB_CONNECTIONS"
            + " SMTP_SECURITY";

    @TempDir
    static Path folder;

    private static ScriptedSmtp mail;
    private static ServerProcess server;

    @BeforeAll
    static void start() throws Exception {
        mail = new ScriptedSmtp("starttls").presenting(TlsIdentity.OTHER_NAME);
        Path trusted = folder.resolve("trusted.p12");
        TlsIdentity.writeTrustStore(trusted);
        Map<String, String> settings = new HashMap<>(Map.of(
                "EVENHAND_SMTP_HOST", "localhost",
                "EVENHAND_SMTP_PORT", String.valueOf(mail.port()),
                "EVENHAND_SMTP_FROM", "evenhand@example.org",
                "EVENHAND_SMTP_USER", "evenhand",
                "EVENHAND_SMTP_PASSWORD", "mail-secret"));
        Stream.of(EMPTY.split(" ")).forEach(name -> settings.put("EVENHAND_" + name, ""));
        settings.put(
                "JAVA_TOOL_OPTIONS",
                "-Xmx160m -Djavax.net.ssl.trustStore=" + trusted + " -Djavax.net.ssl.trustStorePassword="
                        + TlsIdentity.PASSWORD);
        server = ServerProcess.start(folder.resolve("data"), settings);
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
        mail.close();
    }

    @Test
    void eightMegabytesOfPartHeadersAreRefusedAndTheServerGoesOn() throws Exception {
        RawForm form = RawForm.of(1, RawForm.FIELD + RawForm.shortHeaders(1_060_000));
        assertThat(form.body().length()).isGreaterThan(8 << 20);

        assertThat(form.send("POST", server.url() + "/new").statusCode()).isEqualTo(413);

        new Visitor(server.url()).get("/").ok();
        assertThat(server.output()).doesNotContain("OutOfMemoryError");
    }

    @Test
    void tenLettersWaitUntilTheMailServersNameIsRight() {
        // The mediator's link and nine invitations.
        new Family(server.url(), false)
                .withHeirs(
                        IntStream.range(0, 9).mapToObj(heir -> "Heir " + heir).toArray(String[]::new))
                .invite();
        await().atMost(Duration.ofMinutes(1)).until(() -> mail.conversations() >= 10);
        assertThat(mail.commands()).isEmpty();

        mail.presenting(TlsIdentity.LOCALHOST);

        await().atMost(Duration.ofMinutes(1)).until(() -> mail.messages().size() == 10);
        assertThat(server.output())
                .contains("made out to EVENHAND_SMTP_HOST")
                .doesNotContain("mail-secret")
                .doesNotContainPattern("[0-9a-f]{40}");
    }

    @Test
    void anEmptyPortIsTheUsualOneAndAWrongSettingIsNamed() {
        // The address cannot be read, so nothing starts, and the refusal names the port.
        assertThat(refusal(Map.of("EVENHAND_PORT", ""), "--host", "[nowhere]")).contains("port 8080");
        assertThat(refusal(Map.of("EVENHAND_PORT", "http"))).startsWith("EVENHAND_PORT must be");
        assertThat(refusal(Map.of("EVENHAND_PORT", "0", "EVENHAND_DB_CONNECTIONS", "many")))
                .startsWith("EVENHAND_DB_CONNECTIONS must be");
    }

    private static String refusal(Map<String, String> settings, String... options) {
        Launcher.Result result = Launcher.PACKAGED.run(
                settings,
                Stream.concat(Stream.of("serve", "--data", folder + "/unused"), Stream.of(options))
                        .toArray(String[]::new));
        assertThat(result.exitCode()).as(result.err()).isEqualTo(2);
        return result.err();
    }
}
