package org.evenhand.estate.rule;

import java.util.Map;
import java.util.UUID;
import org.evenhand.division.DrawnVerdict;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;

/**
 * What a rule made of a round.
 *
 * @param problem the one that the verdict is on
 * @param given the verdict's allocation, with any leftovers handed out
 * @param caps for each heir with a limit on paying, the most appraised value that the problem lets them receive
 * @param workings whatever else the rule needs for the auditor's record or a longer search
 */
public record Division(Problem problem, DrawnVerdict drawn, Allocation given, Map<UUID, Long> caps, byte[] workings) {
    @Override
    public String toString() {
        return "Division";
    }
}
