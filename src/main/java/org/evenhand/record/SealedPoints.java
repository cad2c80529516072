package org.evenhand.record;

import java.util.List;
import java.util.UUID;

/** One heir's points with their salt. Only the commitment is public. */
public record SealedPoints(UUID heir, String fingerprint, String salt, List<Long> points) {
    public String commitment() {
        return Canonical.hash(this);
    }

    @Override
    public String toString() {
        return "SealedPoints[" + heir + "]";
    }
}
