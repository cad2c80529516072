package org.evenhand.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;

/** Allowances that refill evenly over an hour. Each instance counts for itself. */
@Singleton
public class RateLimits {
    private static final Duration HOUR = Duration.ofHours(1);

    // An allowance untouched for an hour is full again, so forgetting it changes nothing.
    private final Cache<Key, Bucket> allowances =
            Caffeine.newBuilder().maximumSize(100_000).expireAfterAccess(HOUR).build();

    /** Takes one from the allowance, and says whether there was one to take. */
    public boolean tryConsume(String bucket, String key, int perHour) {
        return allowances
                .get(
                        Key.of(bucket, key, perHour),
                        unused -> Bucket.builder()
                                .addLimit(limit -> limit.capacity(perHour).refillGreedy(perHour, HOUR))
                                .build())
                .tryConsume(1);
    }

    /** Says whether the allowance is used up, and takes nothing. */
    public boolean exhausted(String bucket, String key, int perHour) {
        Bucket allowance = allowances.getIfPresent(Key.of(bucket, key, perHour));
        return allowance != null && allowance.getAvailableTokens() < 1;
    }

    /** Holds a digest, because a stranger chooses the key's length. */
    private record Key(String bucket, UUID digest, int perHour) {
        static Key of(String bucket, String key, int perHour) {
            return new Key(bucket, UUID.nameUUIDFromBytes(key.getBytes(UTF_8)), perHour);
        }
    }
}
