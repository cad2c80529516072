package org.evenhand.record;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.evenhand.fairness.Scaling;
import org.jspecify.annotations.Nullable;

/**
 * Everything that opening valuation freezes, as version 1 hashes it. Points and allocations are listed in the order of
 * {@code lots}. No member may be added here or below: that would change the fingerprint of every stored estate.
 */
public record Terms(
        int round,
        int budget,
        Rules rules,
        @Nullable Auditor auditor,
        List<Heir> heirs,
        List<Item> items,
        List<Lot> lots) {
    public record Rules(
            String name, String currency, String zone, Basis silence, Disclosure disclosure, boolean settlement) {}

    public record Auditor(UUID id, String name) {}

    public record Heir(UUID id, String name, long weight) {}

    /** @param appraisal in hundredths of the currency */
    public record Item(
            UUID id,
            String name,
            String description,
            String room,
            @Nullable Long appraisal,
            String set,
            @Nullable UUID bequestTo,
            boolean heldBack,
            String reason) {}

    /** What is valued and given as one: a single item, or a set. */
    public record Lot(UUID id, String name, List<UUID> items) {}

    public String fingerprint() {
        return Canonical.hash(this);
    }

    /** The points that stand in for a silent heir's. */
    public List<Long> standInPoints(Basis basis) {
        Map<UUID, Long> appraisals = new HashMap<>();
        items.forEach(item -> appraisals.put(item.id(), Objects.requireNonNullElse(item.appraisal(), 0L)));
        List<BigDecimal> worth = lots.stream()
                .map(lot -> basis == Basis.EVENLY
                        ? 1
                        : lot.items().stream()
                                .mapToLong(id -> appraisals.getOrDefault(id, 0L))
                                .sum())
                .map(BigDecimal::valueOf)
                .toList();
        return Arrays.stream(Scaling.toBudget(worth, budget)).boxed().toList();
    }
}
