package org.evenhand.valuation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.record.Evidence;

/** Every seal of an estate that is final, in the order of the heirs. */
public final class OpenedSeals {
    private final DivisionRule rule;
    private final List<StoredSeal> seals;

    OpenedSeals(Estate estate, List<StoredSeal> seals) {
        this.rule = DivisionRules.of(estate);
        this.seals = seals;
    }

    public Map<UUID, Wishes> byHeir() {
        Map<UUID, Wishes> wishes = new LinkedHashMap<>();
        seals.forEach(seal -> wishes.put(seal.heirId, seal.wishes()));
        return wishes;
    }

    /** The openings of the auditor's record, in the shape of the rule that the estate ended under. */
    public Record forRecord(Evidence evidence, byte[] workings) {
        return rule.openings(seals.stream().map(StoredSeal::content).toList(), evidence, workings);
    }
}
