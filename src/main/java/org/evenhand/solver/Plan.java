package org.evenhand.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Capacities;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.ProblemFactCollectionProperty;
import org.optaplanner.core.api.domain.solution.ProblemFactProperty;
import org.optaplanner.core.api.score.buildin.bendablelong.BendableLongScore;

/** An allocation as OptaPlanner sees it: one hard level for the rules, and one soft level for each rank. */
@PlanningSolution
public class Plan {
    private Problem problem = Problem.withEqualShares(new long[1][0]);
    private List<Heir> heirs = List.of();
    private List<Lot> lots = new ArrayList<>();
    private @Nullable BendableLongScore score;

    /** Worked out when it is first needed, since judging an allocation does without. */
    private @Nullable Claims claims;

    /** For OptaPlanner's cloner. */
    public Plan() {}

    /** With nothing given out yet. */
    public static Plan of(Problem problem) {
        int[] owners = new int[problem.items()];
        Arrays.fill(owners, Allocation.NOBODY);
        return of(problem, new Allocation(owners));
    }

    static Plan of(Problem problem, Allocation allocation) {
        Plan plan = new Plan();
        plan.problem = problem;
        plan.heirs = IntStream.range(0, problem.heirs()).mapToObj(Heir::new).toList();
        for (int item = 0; item < problem.items(); item++) {
            Lot portion = new Lot(problem, item, plan.heirs);
            if (allocation.owner(item) != Allocation.NOBODY) {
                portion.setOwner(plan.heirs.get(allocation.owner(item)));
            }
            if (portion.isWanted() || portion.getOwner() != null) {
                plan.lots.add(portion);
            }
        }
        return plan;
    }

    /** A portion that the solver was stopped before placing goes to the first heir who wants it and has room. */
    public Allocation allocation() {
        int[] owners = new int[problem.items()];
        Arrays.fill(owners, Allocation.NOBODY);
        lots.forEach(portion -> owners[portion.item()] = portion.ownerIndex());
        return Capacities.filled(problem, new Allocation(owners));
    }

    List<Lot> wantedBy(Heir heir) {
        return lots.stream()
                .filter(portion -> problem.value(heir.index(), portion.item()) > 0)
                .toList();
    }

    Claims claims() {
        if (claims == null) {
            claims = new Claims(problem);
        }
        return claims;
    }

    @ProblemFactProperty
    public Problem getProblem() {
        return problem;
    }

    @ProblemFactCollectionProperty
    public List<Heir> getHeirs() {
        return heirs;
    }

    @ProblemFactCollectionProperty
    public List<Limit> getLimits() {
        return problem.limits().all();
    }

    @PlanningEntityCollectionProperty
    public List<Lot> getLots() {
        return lots;
    }

    @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = Problem.MAX_HEIRS)
    public @Nullable BendableLongScore getScore() {
        return score;
    }

    public void setScore(@Nullable BendableLongScore score) {
        this.score = score;
    }
}
