package org.evenhand.cli.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.evenhand.platform.local.OwnFolder;
import org.evenhand.record.Canonical;
import org.evenhand.testing.Launcher;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.TestServices;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.testing.Visitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The project's Caddyfile in the real Caddy, on loopback, with a certificate from Caddy's own authority. */
@Tag("slow")
class CaddyIT {
    private final int port = TestServices.freePort();
    private final String site = "https://localhost:" + port;

    @TempDir
    Path folder;

    @Test
    void anHeirJoinsAndSealsOverTlsAndNobodyReachesTheOwnersPages() throws Exception {
        assumeTrue(new Launcher(List.of("sh", "-c")).run("command -v caddy").exitCode() == 0, "Caddy is not installed");
        Path data = folder.resolve("data");
        Path log = folder.resolve("caddy.log");
        try (var server =
                ServerProcess.start(data, Map.of("EVENHAND_PUBLIC_URL", site, "EVENHAND_BEHIND_PROXY", "true"))) {
            var caddy = new ProcessBuilder(
                            "caddy", "run", "--config", configuration(server).toString())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            caddy.environment()
                    .putAll(Map.of("XDG_DATA_HOME", folder.toString(), "XDG_CONFIG_HOME", folder.toString()));
            Process proxy = caddy.start();
            try {
                await().atMost(Duration.ofSeconds(30))
                        .until(() -> Files.readString(log).contains("certificate obtained successfully"));
                Visitor.trust(site, trusting(folder.resolve("caddy/pki/authorities/local/root.crt")));
                await().ignoreExceptions()
                        .until(() -> new Visitor(site).get("/").status() == 200);

                Member anna = SmallFamily.listing(site).opened().member("Anna");
                assertThat(anna.personalLink()).startsWith(site);
                VerifiedRecord.of(anna, SmallFamily.receipt(anna.seal(SmallFamily.ANNAS)));
                Reply home = new Visitor(site).get("/new");
                assertThat(home.header("Strict-Transport-Security")).isNotEmpty();
                assertThat(home.header("Set-Cookie")).containsIgnoringCase("Secure");
                anna.browser().get("/q/health/ready").expect(404);
                anna.browser()
                        .get("/computer/" + new OwnFolder(data).issueTicket())
                        .expect(403);
                anna.browser().post("/computer/backup", Map.of()).expect(403);

                server.close();
                anna.browser().get(anna.personalLink()).expect(502);
                await().until(() -> Files.readString(log).contains("connection refused"));
                assertThat(log).content().doesNotContain("/return/");
            } finally {
                proxy.destroyForcibly().onExit().join();
            }
        }
    }

    /** Only what would touch the rest of this machine is changed: its ports, and its store of trusted certificates. */
    private Path configuration(ServerProcess server) throws IOException {
        Launcher.Result adapted = new Launcher(List.of("caddy", "adapt", "--config", "docker/Caddyfile"))
                .run(Map.of(
                        "EVENHAND_DOMAIN",
                        "localhost:" + port,
                        "EVENHAND_UPSTREAM",
                        "127.0.0.1:" + URI.create(server.url()).getPort()));
        ObjectNode json = Canonical.read(adapted.out().getBytes(UTF_8), ObjectNode.class);
        json.withObject("/admin").put("disabled", true);
        json.withObject("/apps/pki/certificate_authorities/local").put("install_trust", false);
        ObjectNode listener = json.withObject("/apps/http/servers/srv0");
        listener.putArray("listen").add("127.0.0.1:" + port);
        listener.withObject("/automatic_https").put("disable_redirects", true);
        return Files.writeString(folder.resolve("caddy.json"), json.toString());
    }

    private static SSLContext trusting(Path authority) throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        store.setCertificateEntry(
                "caddy",
                CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(Files.readAllBytes(authority))));
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }
}
