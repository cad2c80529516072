package org.evenhand.estate.rule;

import java.util.List;
import java.util.UUID;
import org.evenhand.record.second.StatedLimits;

/** What one heir sealed. */
public record SealContent(UUID heir, String fingerprint, String salt, List<Long> values, StatedLimits limits) {

    @Override
    public String toString() {
        return "SealContent[" + heir + "]";
    }
}
