package org.evenhand.platform.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What PostgreSQL says about itself in postmaster.pid. After a crash the file stays, and is wrong. */
record PidFile(long pid, String cluster, Instant started, int port, boolean ready) {
    /** PostgreSQL notes the time once it is loaded, which a virus scanner can hold up. */
    private static final Duration LONGEST_LOADING = Duration.ofMinutes(2);

    static Path in(DataFolder folder) {
        return folder.cluster().resolve("postmaster.pid");
    }

    static Optional<PidFile> read(DataFolder folder) {
        try {
            List<String> lines = Files.readAllLines(in(folder), ISO_8859_1);
            return Optional.of(new PidFile(
                    Long.parseLong(lines.get(0)),
                    lines.get(1),
                    Instant.ofEpochSecond(Long.parseLong(lines.get(2))),
                    Integer.parseInt(lines.get(3)),
                    lines.size() > 7 && lines.get(7).startsWith("ready")));
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException missingOrHalfWritten) {
            return Optional.empty();
        }
    }

    /** False for a later process that got the same number. */
    boolean fitsAStartAt(Instant time) {
        return time.isBefore(started.plusSeconds(2)) && time.isAfter(started.minus(LONGEST_LOADING));
    }

    /** False in a copy of the folder. The file is in Windows' own code page, so only ASCII is compared. */
    boolean isAbout(DataFolder folder) {
        return skeleton(cluster).equalsIgnoreCase(skeleton(folder.cluster().toString()));
    }

    private static String skeleton(String path) {
        return path.replaceAll("[^\\p{Alnum}]", "");
    }
}
