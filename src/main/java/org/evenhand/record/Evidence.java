package org.evenhand.record;

import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The private part of a division's result. The chain holds only its commitment.
 *
 * @param totals of the heirs taking part, in order
 * @param nextRankBound in decimal, because it can exceed what a JSON number holds exactly; null when proved
 * @param certificate in base64
 */
public record Evidence(
        String salt, List<Long> totals, @Nullable String nextRankBound, String certificate) {
    public static Evidence of(String salt, List<Long> totals, OptionalLong nextRankBound, byte[] certificate) {
        return new Evidence(
                salt, totals, decimal(nextRankBound), Base64.getEncoder().encodeToString(certificate));
    }

    public boolean hasBound(OptionalLong bound) {
        return Objects.equals(decimal(bound), nextRankBound);
    }

    private static @Nullable String decimal(OptionalLong bound) {
        return bound.isPresent() ? Long.toString(bound.getAsLong()) : null;
    }

    public String commitment() {
        return Canonical.hash(this);
    }

    @Override
    public String toString() {
        return "Evidence";
    }
}
