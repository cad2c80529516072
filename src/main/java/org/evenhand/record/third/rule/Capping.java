package org.evenhand.record.third.rule;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.record.Canonical;
import org.evenhand.record.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * How the caps of a result came about. It is as private as the limits.
 *
 * @param coin the least that can be paid, in hundredths
 * @param attempts the divisions that passed a limit on paying, oldest first
 * @param caps those of the division that counts
 */
public record Capping(long coin, List<Attempt> attempts, List<@Nullable Long> caps) {
    /** @param certificate in base64; null unless it proves every rank and there was room to keep it */
    public record Attempt(
            List<@Nullable Long> caps,
            List<@Nullable UUID> owners,
            @Nullable String certificate) {
        @Override
        public String toString() {
            return "Attempt";
        }
    }

    /** What the event at the end of a run holds of it. */
    public String commitmentWith(Evidence evidence) {
        return Canonical.hash(Map.of("evidence", evidence, "capping", this));
    }

    @Override
    public String toString() {
        return "Capping";
    }
}
