package org.evenhand.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.evenhand.platform.SettingReader;
import org.evenhand.platform.SetupException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {
    @TempDir
    Path folder;

    @Test
    void aFolderFromAnotherMajorVersionIsRecognisedAndLeftAlone() throws IOException {
        Path cluster = Files.createDirectory(folder.resolve("database"));
        Files.writeString(cluster.resolve("PG_VERSION"), "16\n");
        Path pid = Files.writeString(cluster.resolve("postmaster.pid"), "1\n");

        assertThatThrownBy(() -> EmbeddedDatabase.start(folder))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("made by PostgreSQL 16", "brings PostgreSQL 17.", "Take a backup");
        assertThatThrownBy(() -> EmbeddedDatabase.joinOrStart(folder)).hasMessageContaining("made by PostgreSQL 16");
        assertThat(pid).exists();
    }

    @Test
    void onASystemWithoutItsPostgresqlTheAdviceComesBeforeAnythingIsTouched() {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        Path data = folder.resolve("data");
        try {
            System.setProperty("os.name", "FreeBSD");
            assertThatThrownBy(() -> EmbeddedDatabase.start(data))
                    .isInstanceOf(SetupException.class)
                    .hasMessageContainingAll("freebsd", "Set EVENHAND_DB_URL");
            assertThatThrownBy(() -> EmbeddedDatabase.joinOrStart(data)).hasMessageContaining("Set EVENHAND_DB_URL");
            assertThat(data).doesNotExist();
            System.setProperty("os.name", "Windows 11");
            System.setProperty("os.arch", "amd64");
            assertThat(PostgresBinaries.locate().getPath()).endsWith("postgres-windows-x86_64.txz");
        } finally {
            System.setProperty("os.arch", processor);
            System.setProperty("os.name", system);
        }
    }

    @Test
    void anEmptyUserOfAnExternalDatabaseIsTheUsualOne() {
        String url = "jdbc:postgresql://localhost/estates";

        assertThat(DatabaseAddress.read(SettingReader.of(Map.of("EVENHAND_DB_URL", url, "EVENHAND_DB_USER", ""))))
                .contains(new DatabaseAddress(url, "evenhand", ""));
    }

    @Test
    void aPidFileDoesNotVouchForALaterProcessOrACopyOfItsFolder() {
        Instant started = Instant.parse("2026-03-01T10:00:00Z");
        var file = new PidFile(7, folder + "/database", started, 5432, true);
        assertThat(file.fitsAStartAt(started.minusSeconds(20))).isTrue();
        assertThat(file.fitsAStartAt(started.plusSeconds(20))).isFalse();
        assertThat(file.isAbout(new DataFolder(folder))).isTrue();
        assertThat(file.isAbout(new DataFolder(folder.resolve("copy")))).isFalse();
    }
}
