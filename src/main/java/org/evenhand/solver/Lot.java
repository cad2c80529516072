package org.evenhand.solver;

import java.util.List;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;
import org.optaplanner.core.api.score.director.ScoreDirector;

/**
 * A portion and the heir it goes to. A portion is one copy of a lot, and the {@link Problem} calls it an item. The
 * class keeps the name under which it was released.
 */
@PlanningEntity
public class Lot {
    private int item;
    private long[] values = {};
    private List<Heir> wanters = List.of();
    private boolean limited;
    private boolean alwaysHasTaker;
    private @Nullable Heir owner;

    /** For OptaPlanner's cloner. */
    public Lot() {}

    Lot(Problem problem, int item, List<Heir> heirs) {
        this.item = item;
        this.values = heirs.stream()
                .mapToLong(heir -> problem.value(heir.index(), item))
                .toArray();
        this.wanters = heirs.stream().filter(heir -> values[heir.index()] > 0).toList();
        this.limited = wanters.stream().anyMatch(heir -> problem.limits().covers(heir.index(), item));
        this.alwaysHasTaker =
                wanters.stream().anyMatch(heir -> !problem.limits().covers(heir.index(), item));
    }

    @ValueRangeProvider(id = "wanters")
    public List<Heir> getWanters() {
        return wanters;
    }

    @PlanningVariable(valueRangeProviderRefs = "wanters", nullable = true)
    public @Nullable Heir getOwner() {
        return owner;
    }

    public void setOwner(@Nullable Heir owner) {
        this.owner = owner;
    }

    /** Changes the owner, and tells the score director. */
    void handTo(@Nullable Heir heir, ScoreDirector<Plan> scoreDirector) {
        scoreDirector.beforeVariableChanged(this, "owner");
        owner = heir;
        scoreDirector.afterVariableChanged(this, "owner");
    }

    int item() {
        return item;
    }

    boolean isWanted() {
        return !wanters.isEmpty();
    }

    /** Whether it counts towards a limit of someone who wants it. */
    boolean isLimited() {
        return limited;
    }

    /** Whether someone wants it whom no limit can keep from it. */
    boolean alwaysHasTaker() {
        return alwaysHasTaker;
    }

    int ownerIndex() {
        return owner == null ? Allocation.NOBODY : owner.index();
    }

    long valueToOwner() {
        return owner == null ? 0 : values[owner.index()];
    }
}
