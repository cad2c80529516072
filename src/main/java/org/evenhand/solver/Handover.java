package org.evenhand.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.heuristic.move.AbstractMove;

/** The one kind of move: some portions change hands at once. A gift has one pass, a swap two, and a chain more. */
final class Handover extends AbstractMove<Plan> {
    /** @param to null for nobody */
    record Pass(Lot portion, @Nullable Heir to) {}

    private final List<Pass> passes;

    /** @param passes each of another portion */
    Handover(List<Pass> passes) {
        this.passes = passes;
    }

    /** Even with no pass, since OptaPlanner counts only doable moves towards its budget, and would never end. */
    @Override
    public boolean isMoveDoable(ScoreDirector<Plan> scoreDirector) {
        return true;
    }

    @Override
    protected Handover createUndoMove(ScoreDirector<Plan> scoreDirector) {
        return new Handover(passes.stream()
                .map(pass -> new Pass(pass.portion(), pass.portion().getOwner()))
                .toList());
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Plan> scoreDirector) {
        passes.forEach(pass -> pass.portion().handTo(pass.to(), scoreDirector));
    }

    @Override
    public List<Lot> getPlanningEntities() {
        return passes.stream().map(Pass::portion).toList();
    }

    @Override
    public String toString() {
        return "Handover of " + passes.size() + " portions";
    }
}
