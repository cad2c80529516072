package org.evenhand.valuation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.record.Canonical;
import org.evenhand.record.Evidence;
import org.evenhand.record.replay.HostOrder;

/** Every seal of an estate that is final, in the order of the heirs. */
public final class OpenedSeals {
    private final DivisionRule rule;
    private final List<StoredSeal> seals;
    private final List<StoredSeal> earlier;

    /** @param earlier those of earlier rounds by the heirs who can reach the server */
    OpenedSeals(Estate estate, List<StoredSeal> seals, List<StoredSeal> earlier) {
        this.earlier = earlier;
        this.rule = DivisionRules.of(estate);
        this.seals = seals;
    }

    public Map<UUID, Wishes> byHeir() {
        Map<UUID, Wishes> wishes = new LinkedHashMap<>();
        seals.forEach(seal -> wishes.put(seal.heirId, seal.wishes()));
        return wishes;
    }

    /** The openings of the auditor's record, in the shape of the rule that the estate ended under. */
    public JsonNode forRecord(Evidence evidence, byte[] workings) {
        ObjectNode openings = (ObjectNode) Canonical.tree(
                rule.openings(seals.stream().map(StoredSeal::content).toList(), evidence, workings));
        return earlier.isEmpty()
                ? openings
                : openings.set(
                        HostOrder.EARLIER_SEALS,
                        Canonical.tree(earlier.stream()
                                .map(seal -> rule.opening(seal.content()))
                                .toList()));
    }
}
