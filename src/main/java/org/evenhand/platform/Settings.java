package org.evenhand.platform;

import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;

/** What the host chose. Everything is read at start, so that a mistake stops the server and not a family. */
@Startup(0)
@Singleton
public class Settings {
    private static final Pattern ORIGIN = Pattern.compile("https?://([a-z0-9._-]+|\\[[0-9a-f:]+])(:[0-9]{1,5})?");
    private static final int MOST_PER_HOUR = 100_000_000;

    private final String publicUrl;
    private final Optional<String> createCode;
    private final boolean demo;
    private final boolean runJobs;
    private final Duration divisionTimeLimit;
    private final Duration deletionWait;
    private final int estatesPerHour;
    private final int wrongLinksPerHour;

    Settings(SettingReader reader) {
        publicUrl = reader.text("public-url")
                .map(url -> url.strip().toLowerCase(Locale.ROOT).replaceAll("/+$", ""))
                .orElseGet(() -> "http://localhost:" + port(reader.config()));
        if (!ORIGIN.matcher(publicUrl).matches()) {
            throw reader.wrong("public-url", "an address with no path, such as https://estates.example.org");
        }
        createCode = reader.text("create-code").map(String::strip);
        runJobs = reader.flag("run-jobs", true);
        demo = reader.flag("demo", false);
        // Only Quarkus uses this setting. It is checked here because Quarkus would read a misspelling as "false".
        reader.flag("behind-proxy", false);
        divisionTimeLimit = Duration.ofSeconds(reader.number("division-seconds", 60, 1, 86_400));
        deletionWait = Duration.ofDays(reader.number("deletion-wait-days", 14, 0, 3650));
        estatesPerHour = reader.number("estates-per-hour", 10, 1, MOST_PER_HOUR);
        wrongLinksPerHour = reader.number("wrong-links-per-hour", 30, 1, MOST_PER_HOUR);
    }

    private static int port(Config config) {
        boolean testing = LaunchMode.current() == LaunchMode.TEST;
        return config.getValue(testing ? "quarkus.http.test-port" : "quarkus.http.port", Integer.class);
    }

    /** Where the host says that people reach this server, with no trailing slash. Links take {@code PublicAddress}. */
    public String publicUrl() {
        return publicUrl;
    }

    /** The code that someone must know to create an estate, if the host set one. */
    public Optional<String> createCode() {
        return createCode;
    }

    public boolean demo() {
        return demo;
    }

    /** False for a command that only borrows the application. */
    public boolean runJobs() {
        return runJobs;
    }

    public Duration divisionTimeLimit() {
        return divisionTimeLimit;
    }

    public Duration deletionWait() {
        return deletionWait;
    }

    /** For each network address. */
    public int estatesPerHour() {
        return estatesPerHour;
    }

    /** For each network address. */
    public int wrongLinksPerHour() {
        return wrongLinksPerHour;
    }
}
