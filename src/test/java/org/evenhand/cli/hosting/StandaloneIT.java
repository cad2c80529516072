package org.evenhand.cli.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.evenhand.platform.backup.Restore;
import org.evenhand.testing.Family;
import org.evenhand.testing.Launcher;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.TestServices;
import org.evenhand.testing.Visitor;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive with its own Java, started as a double click starts it. */
@Tag("slow")
class StandaloneIT {
    @TempDir
    Path folder;

    @Test
    void itTakesAnEstateToFinalAndItsOwnerNeedsNoTerminal() throws Exception {
        Path home = unpack();
        Path opened = folder.resolve("opened");
        Path browser = Files.writeString(folder.resolve("browser"), "#!/bin/sh\necho \"$1\" >>'" + opened + "'\n");
        Files.setPosixFilePermissions(browser, PosixFilePermissions.fromString("rwx------"));
        int port = TestServices.freePort();
        String site = "http://localhost:" + port;
        Map<String, String> environment = Map.of(
                "JAVA_HOME",
                "/nowhere",
                "JAVA_OPTS",
                "-XX:TieredStopAtLevel=1",
                "BROWSER",
                browser.toString(),
                "EVENHAND_DATA",
                folder + "/data",
                "EVENHAND_PORT",
                String.valueOf(port));
        var doubleClick = new Launcher(List.of(home.resolve("Start Evenhand").toString()));

        // An impatient person clicks twice. Whichever start comes second finds the other.
        List<CompletableFuture<Launcher.Result>> starts = Stream.of(1, 2)
                .map(click -> CompletableFuture.supplyAsync(
                        () -> doubleClick.run(environment), task -> new Thread(task).start()))
                .toList();
        await().atMost(Duration.ofMinutes(2))
                .until(() -> Files.exists(opened) && Files.readAllLines(opened).size() == 2);
        Visitor owner = new Visitor(site);
        Reply page = owner.get(Files.readAllLines(opened).get(1)).ok();
        try {
            Family family = SmallFamily.listing(site)
                    .withItem(Map.of("name", "Zoë’s vase", "photos", Pictures.jpeg(300, 200, Color.RED)));
            SmallFamily.sealed(family).divided().shared().finalized();
            assertThat(SmallFamily.audited(family).proved()).isTrue();
            assertThat(Legible.text(family.mediator().get("agreement.pdf").ok().bytes()))
                    .contains("Zoë’s vase");

            Files.write(
                    folder.resolve("backup.zip"),
                    page.press("Download a backup").ok().bytes());
            Restore.check(folder.resolve("backup.zip"));
            String link = owner.get("/computer")
                    .press("Make a new link for Mediator")
                    .ok()
                    .texts("[data-link]")
                    .get(0);
            assertThat(Member.returning("Mediator", link).get("history").text())
                    .contains("made a new link for the organiser");
            family.mediator().get("").expect(403);
        } finally {
            page.press("Stop Evenhand").ok();
        }

        assertThat(starts.stream().map(CompletableFuture::join))
                .allSatisfy(start -> assertThat(start.exitCode()).isZero())
                .allSatisfy(start -> assertThat(start.err().lines()).containsExactly(Texts.get("computer_starting")))
                .map(start -> start.out().lines().toList())
                .containsExactlyInAnyOrder(
                        List.of(Texts.get("computer_running", site), Texts.get("computer_how_to_stop")),
                        List.of(Texts.get("computer_running_already", site)));
        assertThat(folder.resolve("data/database/postmaster.pid")).doesNotExist();
    }

    private Path unpack() throws IOException {
        String plain = System.getProperty("archive");
        Path archive = Path.of(plain.replace(
                ".tar.gz", "-linux-" + System.getProperty("os.arch").replace("amd64", "x86_64") + ".tar.gz"));
        assumeTrue(
                System.getProperty("quick") == null
                        && System.getProperty("os.name").equals("Linux"),
                "no archive for Linux was built");
        Path home = Files.createDirectory(folder.resolve("with a space"));
        assertThat(new Launcher(List.of("tar", "--strip-components=1", "-C", home.toString(), "-xzf"))
                        .run(archive.toString())
                        .exitCode())
                .isZero();
        return home;
    }
}
