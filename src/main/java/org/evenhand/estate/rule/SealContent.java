package org.evenhand.estate.rule;

import java.util.List;
import java.util.UUID;
import org.evenhand.record.second.StatedLimits;

/**
 * What one heir sealed.
 *
 * @param spare the places of the lots that they would take if nobody else wants them
 */
public record SealContent(
        UUID heir, String fingerprint, String salt, List<Long> values, List<Integer> spare, StatedLimits limits) {

    @Override
    public String toString() {
        return "SealContent[" + heir + "]";
    }
}
