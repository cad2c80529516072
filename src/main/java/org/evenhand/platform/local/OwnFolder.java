package org.evenhand.platform.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.evenhand.platform.SetupException;
import org.evenhand.platform.database.EmbeddedDatabase;
import org.evenhand.record.Canonical;

/**
 * What a start by double click keeps in the data folder. Only the owner's account can write there, so a file in it is how a
 * second start proves to the running server that it is the owner's.
 */
public record OwnFolder(Path data) {
    private static final Duration TICKET_LIFE = Duration.ofMinutes(10);

    /** The port of the last start, so that links keep working. */
    public Optional<Integer> lastPort() {
        return portIn(data.resolve("evenhand-port"));
    }

    public void rememberPort(int port) {
        write(data.resolve("evenhand-port"), String.valueOf(port));
    }

    /** The port of the server that runs on this folder, once it is ready. After a crash it is wrong until the next start. */
    public Optional<Integer> announcedPort() {
        return portIn(scratch().resolve("port"));
    }

    void announce(int port) {
        write(scratch().resolve("port"), String.valueOf(port));
    }

    public boolean servesHomeNetwork() {
        return Files.exists(data.resolve("evenhand-home-network"));
    }

    void rememberHomeNetwork(boolean on) {
        Path file = data.resolve("evenhand-home-network");
        if (on) {
            write(file, "");
        } else {
            FileUtils.deleteQuietly(file.toFile());
        }
    }

    /** Lets one browser in as the owner, once. */
    public String issueTicket() {
        String ticket = UUID.randomUUID().toString();
        write(ticketFile(ticket), "");
        return ticket;
    }

    boolean useTicket(String ticket, Instant now) {
        try {
            Instant issued = Files.getLastModifiedTime(ticketFile(ticket)).toInstant();
            return Files.deleteIfExists(ticketFile(ticket))
                    && issued.plus(TICKET_LIFE).isAfter(now);
        } catch (IOException unknownOrUsed) {
            return false;
        }
    }

    Path scratch() {
        return EmbeddedDatabase.scratchIn(data);
    }

    private Path ticketFile(String ticket) {
        return scratch().resolve("ticket-" + Canonical.sha256(ticket.getBytes(UTF_8)));
    }

    private static Optional<Integer> portIn(Path file) {
        try {
            return Optional.of(Files.readString(file).strip())
                    .filter(text -> text.matches("[1-9]\\d{0,4}"))
                    .map(Integer::valueOf);
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    private static void write(Path file, String text) {
        try {
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new SetupException("Evenhand cannot write " + file + ": " + e.getMessage(), e);
        }
    }
}
