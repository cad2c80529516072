package org.evenhand.platform.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What PostgreSQL says about itself in postmaster.pid. After a crash the file stays, and is wrong. */
record PidFile(long pid, int port, boolean ready) {
    static Path in(DataFolder folder) {
        return folder.cluster().resolve("postmaster.pid");
    }

    static Optional<PidFile> read(DataFolder folder) {
        try {
            List<String> lines = Files.readAllLines(in(folder), ISO_8859_1);
            return Optional.of(new PidFile(
                    Long.parseLong(lines.get(0)),
                    Integer.parseInt(lines.get(3)),
                    lines.size() > 7 && lines.get(7).startsWith("ready")));
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException missingOrHalfWritten) {
            return Optional.empty();
        }
    }
}
