package org.evenhand.solver;

import java.util.List;
import org.evenhand.fairness.Problem;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** A lot, which the engine calls an item, and the heir it goes to. */
@PlanningEntity
public class Lot {
    private int item;
    private long[] values = {};
    private List<Heir> wanters = List.of();
    private @Nullable Heir owner;

    /** For OptaPlanner's cloner. */
    public Lot() {}

    Lot(Problem problem, int item, List<Heir> heirs) {
        this.item = item;
        this.values = heirs.stream()
                .mapToLong(heir -> problem.value(heir.index(), item))
                .toArray();
        this.wanters = heirs.stream().filter(heir -> values[heir.index()] > 0).toList();
    }

    @ValueRangeProvider(id = "wanters")
    public List<Heir> getWanters() {
        return wanters;
    }

    @PlanningVariable(valueRangeProviderRefs = "wanters")
    public @Nullable Heir getOwner() {
        return owner;
    }

    public void setOwner(@Nullable Heir owner) {
        this.owner = owner;
    }

    int item() {
        return item;
    }

    boolean isWanted() {
        return !wanters.isEmpty();
    }

    long pointsOfOwner() {
        return owner == null ? 0 : values[owner.index()];
    }
}
