package org.evenhand.solver;

import java.util.List;
import org.evenhand.fairness.Allocation;
import org.optaplanner.core.api.score.buildin.bendablelong.BendableLongScore;

/** What the constraint streams make of an allocation that keeps the rules. */
public final class Judgement {
    private final Allocation allocation;
    private final BendableLongScore score;
    private final List<Long> totals;

    Judgement(Allocation allocation, BendableLongScore score, List<Long> totals) {
        this.allocation = allocation;
        this.score = score;
        this.totals = totals;
    }

    public Allocation allocation() {
        return allocation;
    }

    /** By heir, from the matches of the rank constraints. */
    public List<Long> totals() {
        return totals;
    }

    public boolean beats(Judgement other) {
        return score.compareTo(other.score) > 0;
    }
}
