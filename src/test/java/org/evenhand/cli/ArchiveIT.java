package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.evenhand.platform.database.EmbeddedDatabase;
import org.evenhand.record.Canonical;
import org.evenhand.record.Kind;
import org.evenhand.testing.Family;
import org.evenhand.testing.Launcher;
import org.evenhand.testing.Member;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Sql;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked away from the checkout and run through a link to its launcher. */
@Tag("slow")
class ArchiveIT {
    private static final String LETTER =
            "insert into outbox values (gen_random_uuid(), gen_random_uuid(), 'zoe@example.org', 'Ω', E'two\\nlines')";

    private static final Map<String, String> QUICK_START = Map.of("JAVA_OPTS", "-XX:TieredStopAtLevel=1");

    @TempDir
    static Path folder;

    private static Launcher launcher;

    @BeforeAll
    static void unpack() throws Exception {
        assumeTrue(System.getProperty("quick") == null, "-Dquick builds no archive");
        Path home = Files.createDirectory(folder.resolve("with a space"));
        var tar = new Launcher(List.of("tar", "--strip-components=1", "-C", home.toString(), "-xzf"));
        assertThat(tar.run(System.getProperty("archive")).exitCode()).isZero();
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("with a space/evenhand"));
        launcher = new Launcher(List.of(link.toString()));
    }

    @Test
    void aBackupOfARunningServerIsRestoredWithItsPhotosAndARecordThatVerifies() throws Exception {
        String backup = folder + "/running.zip";
        Family family;
        String receipt;
        String photo;
        byte[] picture;
        try (var server = serve("old")) {
            family = SmallFamily.listing(server.url())
                    .withItem(Map.of("name", "Zoë’s Ω", "description", "two\nlines", "photos", png()));
            Member anna = SmallFamily.sealed(family).divided().shared().member("Anna");
            receipt = SmallFamily.receipt(anna.get("receipts"));
            photo = anna.get("items")
                    .page()
                    .expectFirst("main img[src*=/photos/]")
                    .attr("src")
                    .replace("/small", "");
            picture = anna.browser().get(photo).ok().bytes();
            succeed("backup", backup, "--data", folder + "/old");
        }
        succeed("restore", backup, "--data", folder + "/new");

        Path record = folder.resolve("record.json");
        try (var server = serve("new")) {
            family.members().forEach(member -> member.browser().moveTo(server.url()));
            byte[] restored = family.member("Anna").browser().get(photo).ok().bytes();
            VerifiedRecord audited = SmallFamily.audited(family.finalized());
            assertThat(audited.checked()).contains(Texts.get("verify_ok_secret"));
            assertThat(restored).isEqualTo(picture);
            assertThat(audited.data(Kind.ITEM_PHOTO_ADDED).get(0).get("sha256").asText())
                    .isEqualTo(Canonical.sha256(restored));
            assertThatThrownBy(() -> new Sql(server.database()).execute("delete from audit_event"))
                    .hasMessageContaining("cannot be changed");
            Files.write(record, audited.json());
        }
        assertThat(succeed("verify", record.toString(), "--receipt", receipt)).contains(Texts.get("verify_ok_proved"));
        Files.writeString(record, Files.readString(record).replace("Piano", "Organ"));
        assertThat(launcher.run("verify", record.toString()).exitCode()).isEqualTo(1);
    }

    @Test
    void solvesATable() {
        assertThat(succeed("solve", "--json", "src/test/resources/cases/four_heirs_own_values.csv"))
                .contains("\"proved\"", "[39,39,40,40]");
    }

    @Test
    void bringsABackupOfTheFirstSchemaUpToDate() throws Exception {
        Path first = folder.resolve("first");
        try (var database = EmbeddedDatabase.start(first)) {
            flyway(database, "1").migrate();
            new Sql(database.address()).execute(LETTER);
        }
        succeed("backup", folder + "/first.zip", "--data", first.toString());
        Path latest = folder.resolve("latest");
        try (var database = EmbeddedDatabase.start(latest)) {
            flyway(database, "latest").migrate();
        }
        succeed("restore", folder + "/first.zip", "--data", latest.toString());

        try (var restored = EmbeddedDatabase.start(latest)) {
            assertThat(flyway(restored, "latest").info().pending()).isEmpty();
            assertThat(new Sql(restored.address()).texts("select subject from outbox"))
                    .containsExactly("Ω");
        }
    }

    private static Flyway flyway(EmbeddedDatabase database, String version) {
        var address = database.address();
        return Flyway.configure()
                .dataSource(address.url(), address.user(), address.password())
                .locations("filesystem:migrations")
                .target(version)
                .load();
    }

    private static byte[] png() throws IOException {
        var file = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(300, 200, BufferedImage.TYPE_INT_RGB), "png", file);
        return file.toByteArray();
    }

    private static ServerProcess serve(String data) {
        return ServerProcess.start(launcher, folder.resolve(data), QUICK_START);
    }

    private static String succeed(String... args) {
        Launcher.Result result = launcher.run(QUICK_START, args);
        assertThat(result.exitCode()).as(result.err()).isZero();
        return result.out();
    }
}
