package org.evenhand.valuation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.fairness.Scaling;

/** An heir's values on their own scale, by lot. {@code revision} grows with every save. */
public record Draft(Map<UUID, BigDecimal> values, long revision) {
    /** Empty if the lot has no value yet. */
    public String typed(UUID lot) {
        BigDecimal value = values.get(lot);
        return value == null ? "" : value.toPlainString();
    }

    /** Scaled to the common budget. A lot with no value counts as "not for me". */
    public List<Long> points(List<ListedLot> lots) {
        List<BigDecimal> typed = lots.stream()
                .map(lot -> values.getOrDefault(lot.id(), BigDecimal.ZERO))
                .toList();
        return Arrays.stream(Scaling.toBudget(typed, Scaling.budget(lots.size())))
                .boxed()
                .toList();
    }

    public long valued(List<ListedLot> lots) {
        return lots.stream().filter(lot -> values.containsKey(lot.id())).count();
    }

    @Override
    public String toString() {
        return "Draft";
    }
}
