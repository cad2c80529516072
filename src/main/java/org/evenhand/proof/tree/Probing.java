package org.evenhand.proof.tree;

import java.util.List;
import org.evenhand.fairness.Allocation;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.steering.PseudoCosts;
import org.jspecify.annotations.Nullable;

/**
 * Strong branching: bounds the children of several splits roughly, and keeps the split that takes most slack from both.
 * That is worth its cost near the root, where a split that moves no bound doubles the whole tree.
 */
final class Probing {
    private static final int ITERATIONS = 8;

    // As parts of the parent's slack. With the least, a child that gains nothing leaves the other one to decide.
    private static final double LEAST_GAIN = 0.01;
    private static final double GAIN_OF_A_REFUTATION = 2;

    private final FeasibilityQuery query;
    private final WorkerContext worker;
    private Split split;
    private List<Domains> children = List.of();
    private double bestScore = -1;
    private boolean refutedOne;
    private @Nullable Allocation solution;

    /** Stops at the first split that has a refuted child, since that one does not make the tree any wider. */
    Probing(FeasibilityQuery query, WorkerContext worker, List<Branching.Candidate> candidates) {
        this.query = query;
        this.worker = worker;
        split = candidates.get(0).split();
        for (int at = 0; at < candidates.size() && !refutedOne && solution == null; at++) {
            probe(candidates.get(at));
        }
    }

    private void probe(Branching.Candidate candidate) {
        List<Domains> tried = candidate.split().children().get();
        double score = 1;
        for (int child = 1; child >= 0 && solution == null && GAIN_OF_A_REFUTATION * score >= bestScore; child--) {
            PseudoCosts.Forecast forecast = candidate.forecasts().get(child);
            double slack = slackOf(tried.get(child));
            worker.pseudoCosts().observe(forecast, slack);
            refutedOne |= slack < 0;
            score *= slack < 0 ? GAIN_OF_A_REFUTATION : LEAST_GAIN + Math.max(0, 1 - slack / forecast.parentSlack());
        }
        if (score > bestScore || refutedOne) {
            bestScore = score;
            split = candidate.split();
            children = tried;
        }
    }

    /** Leaves the child with better multipliers, but fixes nothing in it that the checker would not. */
    private double slackOf(Domains child) {
        Subproblem subproblem = new Subproblem(query, child);
        worker.workCounter().add(subproblem.work());
        if (subproblem.hasEmptyDomain()) {
            return -1;
        }
        LagrangianBound bound = new LagrangianBound(subproblem, worker);
        bound.optimize(ITERATIONS);
        solution = bound.solution();
        return bound.slack() < 0 ? -1 : bound.inPoints(bound.slack());
    }

    Split split() {
        return split;
    }

    List<Domains> children() {
        return children;
    }

    /** One that a probe came across. */
    @Nullable
    Allocation solution() {
        return solution;
    }
}
