package org.evenhand.division;

import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.solver.Judgement;
import org.evenhand.solver.Planner;

/** The allocation that stands. Another replaces it only if the constraint streams score it higher. */
final class Contest {
    private final Planner planner;
    private final Problem problem;
    private Judgement holder;

    Contest(Planner planner, Problem problem, Allocation first) {
        this.planner = planner;
        this.problem = problem;
        holder = planner.judge(problem, first);
    }

    /** @throws IllegalStateException unless the challenger is the holder or beats it: a disagreement is never a result */
    void admit(Allocation challenger) {
        if (challenger.equals(holder.allocation())) {
            return;
        }
        Judgement judgement = planner.judge(problem, challenger);
        if (!judgement.beats(holder)) {
            throw new IllegalStateException("The constraint streams and the exact search disagree on which is fairer.");
        }
        holder = judgement;
    }

    /** @throws IllegalStateException unless the constraint streams find it exactly as fair as the holder */
    void admitEqual(Allocation drawn) {
        Judgement judgement = planner.judge(problem, drawn);
        if (judgement.beats(holder) || holder.beats(judgement)) {
            throw new IllegalStateException("The constraint streams and the tie rule disagree on what is a tie.");
        }
        holder = judgement;
    }

    Judgement holder() {
        return holder;
    }
}
