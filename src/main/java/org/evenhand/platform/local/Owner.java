package org.evenhand.platform.local;

import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.evenhand.platform.SettingReader;
import org.evenhand.platform.backup.Backup;
import org.evenhand.platform.database.DatabaseAddress;

/**
 * Whoever owns the computer. Sitting at it is not enough, since it may be passed round: the owner is whoever has just
 * started Evenhand there. A server behind a proxy, or on an external database, has no owner in this sense.
 */
@Singleton
public class Owner {
    private static final Duration STAY = Duration.ofHours(1);

    private final Optional<OwnFolder> folder;
    private final SettingReader settings;
    private final HomeNetwork homeNetwork;
    private final Clock clock;
    private final Map<String, Instant> passes = new ConcurrentHashMap<>();

    Owner(SettingReader settings, HomeNetwork homeNetwork, Clock clock) {
        this.settings = settings;
        this.homeNetwork = homeNetwork;
        this.clock = clock;
        folder = settings.text("own-folder")
                .filter(any -> !settings.flag("behind-proxy", false))
                .map(Path::of)
                .map(OwnFolder::new);
    }

    /** Tells a later start where to find this server. */
    public void announceServer() {
        folder.ifPresent(own -> own.announce(settings.config().getValue("quarkus.http.port", Integer.class)));
    }

    /** A pass for the owner's pages, in exchange for a ticket that a start has left in the data folder. */
    public Optional<String> admit(String ticket) {
        if (folder.filter(own -> own.useTicket(ticket, clock.instant())).isEmpty()) {
            return Optional.empty();
        }
        String pass = UUID.randomUUID().toString();
        passes.put(pass, clock.instant().plus(STAY));
        return Optional.of(pass);
    }

    public boolean holds(String pass) {
        return passes.getOrDefault(pass, Instant.MIN).isAfter(clock.instant());
    }

    /** For when someone else takes over the keyboard. */
    public void leave(String pass) {
        passes.remove(pass);
    }

    public Path dataFolder() {
        return folder.orElseThrow().data();
    }

    /** Not where the host has chosen how Evenhand is reached. */
    public boolean mayServeHomeNetwork() {
        return settings.text("public-url").isEmpty()
                && PublicAddress.isThisComputer(settings.config().getValue("quarkus.http.host", String.class));
    }

    public void serveHomeNetwork(boolean on) {
        folder.orElseThrow().rememberHomeNetwork(on);
        homeNetwork.serve(on);
    }

    /** A private temporary file, which the caller deletes. */
    public Path backUp() {
        Path file = folder.orElseThrow().scratch().resolve("backup-" + UUID.randomUUID() + ".zip");
        Backup.write(DatabaseAddress.inUse(settings), file);
        return file;
    }
}
