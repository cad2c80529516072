package org.evenhand.web.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.evenhand.record.Kind;
import org.evenhand.testing.AtOnce;
import org.evenhand.testing.Launcher;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.Sql;
import org.evenhand.text.Texts;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged server as a host would set it up behind a proxy with TLS. Each test comes from an address of its own. */
@Tag("slow")
class PublicServerIT {
    private static final String PUBLIC_URL = "https://estates.example.org";
    private static final String CODE = "open sesame";
    private static final int ESTATES_PER_HOUR = 3;
    private static final int WRONG_LINKS_PER_HOUR = 4;
    private static final Map<String, String> SETTINGS = Map.of(
            "EVENHAND_PUBLIC_URL",
            PUBLIC_URL,
            "EVENHAND_BEHIND_PROXY",
            "true",
            "EVENHAND_CREATE_CODE",
            CODE,
            "EVENHAND_ESTATES_PER_HOUR",
            String.valueOf(ESTATES_PER_HOUR),
            "EVENHAND_WRONG_LINKS_PER_HOUR",
            String.valueOf(WRONG_LINKS_PER_HOUR));

    @TempDir
    static Path data;

    private static ServerProcess server;

    private record Created(String base, String link, String session) {}

    @BeforeAll
    static void start() {
        server = ServerProcess.start(data, SETTINGS);
    }

    @AfterAll
    static void stopAndSearchTheOutput() {
        server.close();
        assertThat(server.output())
                .contains("Evenhand is running")
                .doesNotContain(CODE)
                .doesNotContainPattern("[0-9a-f]{40}");
    }

    @Test
    void cookiesAreSecureAndLinksIgnoreTheHostThatARequestClaims() {
        var home = new Probe(server.url(), "", Map.of("X-Forwarded-Proto", "https")).get("/");
        var welcome = create(from("192.0.2.1").with("X-Forwarded-Host", "elsewhere.example.org"), CODE, "House");

        assertThat(List.of(home, welcome)).allSatisfy(response -> {
            assertThat(response.headers().allValues("Set-Cookie")).isNotEmpty();
            assertThat(Hardening.faultsIn(response, true)).isEmpty();
        });
        assertThat(created(welcome).link()).startsWith(PUBLIC_URL + "/return/");
    }

    @Test
    void creatingNeedsTheCodeAndWrongCodesUseUpTheTries() {
        Probe guesser = from("192.0.2.2");
        assertThat(create(guesser, "", "House").statusCode()).isEqualTo(422);
        assertThat(create(guesser, "open", "House").statusCode()).isEqualTo(422);
        assertThat(guesser.post("/sample", Map.of("code", "sesame")).statusCode())
                .isEqualTo(422);

        assertThat(text(create(guesser, CODE, "House"))).contains(Texts.get("error_too_many_advice"));
        assertThat(from("192.0.2.3").post("/sample", Map.of("code", CODE)).statusCode())
                .isEqualTo(200);
    }

    @Test
    void theLimitOnEstatesHoldsForRequestsAtOnceAndTypingMistakesCostNothing() throws SQLException {
        Probe hasty = from("192.0.2.4");
        assertThat(create(hasty, CODE, "").statusCode()).isEqualTo(422);

        assertThat(AtOnce.times(12, () -> create(hasty, CODE, "Hasty").statusCode()))
                .containsOnly(200, 422)
                .filteredOn(status -> status == 200)
                .hasSize(ESTATES_PER_HOUR);
        assertThat(new Sql(server.database()).texts("select id from estate where name = 'Hasty'"))
                .hasSize(ESTATES_PER_HOUR);
    }

    @Test
    void guessingLinksIsStoppedEvenFromChangingAddressesOfOneNetwork() {
        Created estate = created(create(from("192.0.2.5"), CODE, "House"));
        String right = URI.create(estate.link()).getPath();
        for (int guess = 1; guess <= WRONG_LINKS_PER_HOUR; guess++) {
            String path = (guess % 2 == 0 ? "/return/" : "/invitation/")
                    + String.valueOf(guess).repeat(40);
            assertThat(from("2001:db8:0:1::" + guess).get(path).statusCode()).isEqualTo(404);
        }

        Probe guesser = from("2001:db8:0:1::ffff");
        assertThat(guesser.get(right).statusCode()).isEqualTo(429);
        assertThat(guesser.post(right, Map.of()).statusCode()).isEqualTo(429);
        assertThat(guesser.withSession(estate.session()).get(estate.base()).statusCode())
                .isEqualTo(200);
        assertThat(from("2001:db8:0:2::1").get(right).statusCode()).isEqualTo(200);
    }

    @Test
    void tappingOneDeadLinkOrOneWithAFullStopShutsNobodyOut() {
        Probe household = from("192.0.2.77");
        String right =
                URI.create(created(create(household, CODE, "House")).link()).getPath();
        for (int tap = 0; tap <= WRONG_LINKS_PER_HOUR; tap++) {
            assertThat(household.get(right + ".").statusCode()).isEqualTo(303);
            assertThat(household.get("/return/" + "0".repeat(40)).statusCode()).isEqualTo(404);
        }
        assertThat(household.get(right).statusCode()).isEqualTo(200);
    }

    @Test
    void theHostRecoversTheMediatorsLinkAndTheHistorySaysSo() {
        Probe mediator = from("192.0.2.6");
        Created lost = created(create(mediator, CODE, "House"));

        Launcher.Result result = Launcher.PACKAGED.run(
                SETTINGS,
                "mediator-link",
                "--data",
                data.toString(),
                lost.base().replace("/estates/", ""));

        assertThat(result.exitCode()).as(result.err()).isZero();
        String link = result.out()
                .lines()
                .filter(line -> line.startsWith(PUBLIC_URL))
                .findFirst()
                .orElseThrow();
        assertThat(text(mediator.withSession(mediator.signIn(link)).get(lost.base() + "/record.json")))
                .contains(Kind.ACCESS_LINK_RECOVERED.code());
        assertThat(mediator.withSession(lost.session()).get(lost.base()).statusCode())
                .isEqualTo(403);
        assertThat(mediator.get(URI.create(lost.link()).getPath()).statusCode()).isEqualTo(404);
    }

    @Test
    void requestsThatFailDoNotPutTheirLinkInTheOutput() throws IOException, SQLException {
        Probe visitor = from("192.0.2.7");
        String path = URI.create(created(create(visitor, CODE, "House")).link()).getPath();
        for (String mangled : List.of(
                path + "%zz", path + "%", path + "?a=%zz", path + "%00", path + "|>", path + "/" + "x".repeat(5_000))) {
            assertThat(statusLine("GET " + mangled)).as(mangled).matches("HTTP/1.[01] (200|303|4\\d\\d) .*");
        }
        assertThat(statusLine("PUT " + path)).contains(" 405 ");
        assertThat(visitor.postExactly(path, "multipart/form-data; boundary=x", Map.of("a", "b"))
                        .statusCode())
                .isGreaterThanOrEqualTo(400);

        int logged = server.output().length();
        Sql database = new Sql(server.database());
        database.execute("alter table credential rename to mislaid");
        try {
            var failure = visitor.get(path);
            assertThat(failure.statusCode()).isEqualTo(500);
            assertThat(Hardening.faultsIn(failure, true)).isEmpty();
        } finally {
            database.execute("alter table mislaid rename to credential");
        }
        await().until(() -> server.output().substring(logged).contains("A request failed"));
        assertThat(server.output()).doesNotContain(path.replace("/return/", ""));
    }

    /** For addresses that a mail program has mangled, and that Java's own client would refuse to send. */
    private static String statusLine(String request) throws IOException {
        try (var socket = new Socket("localhost", URI.create(server.url()).getPort())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }

    private static Probe from(String address) {
        return Probe.stranger(server.url()).with("X-Forwarded-Proto", "https").with("X-Forwarded-For", address);
    }

    private static HttpResponse<byte[]> create(Probe probe, String code, String name) {
        return probe.post(
                "/new", Map.of("name", name, "mediator", "Mia", "currency", "USD", "zone", "UTC", "code", code));
    }

    private static Created created(HttpResponse<byte[]> welcome) {
        var page = Jsoup.parse(text(welcome));
        return new Created(
                page.expectFirst("main a[href^=/estates/]").attr("href"),
                page.expectFirst("[data-link]").text(),
                Probe.cookie(welcome, Probe.SESSION_COOKIE));
    }

    private static String text(HttpResponse<byte[]> response) {
        return new String(response.body(), UTF_8);
    }
}
