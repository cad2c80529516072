package org.evenhand.platform;

import io.quarkus.vertx.http.runtime.VertxHttpConfig;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.io.File;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.evenhand.text.Failures;
import org.jboss.logging.Logger;

/** Knows a full disk by its failures, names it in the log, and says so to whatever watches the server's readiness. */
@Readiness
@Default
@Singleton
public class FullDisk implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(FullDisk.class);

    /** The SQL state with which PostgreSQL reports a full disk. */
    private static final String DISK_FULL = "53100";

    /** Java has no exception for a full disk, so it is known by the operating systems' messages. */
    private static final Pattern NO_SPACE =
            Pattern.compile("No space left|Dis[ck] quota exceeded|not enough space on the disk");

    /** Room for the largest upload. PostgreSQL, too, stops when it cannot start its next 16 MB of log. */
    private static final long LEAST_FREE_BYTES = 40L << 20;

    /** A database on another machine shows its disk only by failing. */
    private static final Duration REMEMBERED = Duration.ofMinutes(1);

    private final File uploads;
    private final Clock clock;
    private final RateLimits limits;
    private volatile Instant lastFailure = Instant.EPOCH;

    FullDisk(VertxHttpConfig http, Clock clock, RateLimits limits) {
        this.uploads = new File(http.body().uploadsDirectory()).getAbsoluteFile();
        this.clock = clock;
        this.limits = limits;
    }

    /** Whether a full disk is behind the failure. If so, the host is told. */
    public boolean explains(Throwable failure) {
        boolean full = Failures.anyCause(
                        failure,
                        cause -> cause instanceof SQLException sql
                                ? DISK_FULL.equals(sql.getSQLState())
                                : cause instanceof IOException
                                        && NO_SPACE.matcher(String.valueOf(cause.getMessage()))
                                                .find())
                || (DatabaseOutage.isCauseOf(failure) && isNearlyFull());
        if (full) {
            lastFailure = clock.instant();
            report();
        }
        return full;
    }

    @Override
    public HealthCheckResponse call() {
        boolean full = isNearlyFull() || lastFailure.plus(REMEMBERED).isAfter(clock.instant());
        if (full) {
            report();
        }
        return HealthCheckResponse.named("Room on the disk").status(!full).build();
    }

    /** The folder for uploads is made when the first one comes. With the embedded database, it is on that one's disk. */
    private boolean isNearlyFull() {
        return Stream.iterate(uploads, Objects::nonNull, File::getParentFile)
                .filter(File::exists)
                .findFirst()
                .filter(folder -> folder.getTotalSpace() > 0 && folder.getUsableSpace() < LEAST_FREE_BYTES)
                .isPresent();
    }

    private void report() {
        if (limits.tryConsume("log", "full disk", 12)) {
            LOG.error(
                    "The disk is full, so changes cannot be saved. Make room on the disk of Evenhand's data folder, or on that of its database.");
        }
    }
}
