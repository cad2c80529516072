package org.evenhand.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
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

    /** A ZIP file stands in for the disk, since it has no POSIX permissions either. */
    @Test
    void onWindowsTheAdviceComesBeforeAnythingIsTouched() throws IOException {
        String system = System.getProperty("os.name");
        try (FileSystem disk = FileSystems.newFileSystem(folder.resolve("disk.zip"), Map.of("create", "true"))) {
            Path data = disk.getPath("/data");
            System.setProperty("os.name", "Windows 11");

            assertThatThrownBy(() -> EmbeddedDatabase.start(data))
                    .isInstanceOf(SetupException.class)
                    .hasMessageContainingAll("windows 11", "Set EVENHAND_DB_URL");
            assertThatThrownBy(() -> EmbeddedDatabase.joinOrStart(data)).hasMessageContaining("Set EVENHAND_DB_URL");
            assertThat(data).doesNotExist();
        } finally {
            System.setProperty("os.name", system);
        }
    }

    @Test
    void anEmptyUserOfAnExternalDatabaseIsTheUsualOne() {
        String url = "jdbc:postgresql://localhost/estates";

        assertThat(DatabaseAddress.read(SettingReader.of(Map.of("EVENHAND_DB_URL", url, "EVENHAND_DB_USER", ""))))
                .contains(new DatabaseAddress(url, "evenhand", ""));
    }
}
