package org.evenhand.outcome.result;

import java.util.Optional;
import java.util.UUID;

/**
 * How far the division has come. Everyone in the estate may know this, {@code worstOffSoFar} apart.
 *
 * @param headroom the most that any division could add at the first unproved rank; nothing when proved
 * @param worstOffSoFar only while a run is under way, and only for a mediator who is no heir
 */
public record RunStatus(
        UUID run,
        boolean running,
        boolean failed,
        int provedRanks,
        int ranks,
        Part headroom,
        boolean shared,
        Optional<Part> worstOffSoFar) {
    public boolean proved() {
        return !running && !failed && provedRanks == ranks;
    }
}
