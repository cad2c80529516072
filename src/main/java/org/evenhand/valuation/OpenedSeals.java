package org.evenhand.valuation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.record.Evidence;
import org.evenhand.record.RecordFile;
import org.evenhand.record.SecondOpenings;

/** Every seal of an estate that is final, in the order of the heirs. */
public final class OpenedSeals {
    private final boolean underFirstRule;
    private final List<StoredSeal> seals;

    OpenedSeals(Estate estate, List<StoredSeal> seals) {
        this.underFirstRule = estate.underFirstRule();
        this.seals = seals;
    }

    public Map<UUID, Wishes> byHeir() {
        Map<UUID, Wishes> wishes = new LinkedHashMap<>();
        seals.forEach(seal -> wishes.put(seal.heirId, seal.wishes()));
        return wishes;
    }

    /** The openings of the auditor's record, in the shape of the rule that the estate ended under. */
    public Record forRecord(Evidence evidence) {
        return underFirstRule
                ? new RecordFile.Openings(
                        seals.stream().map(StoredSeal::firstOpening).toList(), evidence)
                : new SecondOpenings(seals.stream().map(StoredSeal::opening).toList(), evidence);
    }
}
