package org.evenhand.proof;

import org.evenhand.fairness.Allocation;
import org.evenhand.proof.tree.BranchAndBound;
import org.jspecify.annotations.Nullable;

/**
 * Improves the incumbent in three ways: local search, simulated annealing, and branch and bound for the smallest
 * improvement, whose infeasibility proves the most ranks at once. Annealing gets more of the work for as long as it
 * finds improvements.
 */
final class PrimalSearch {
    private static final double MAX_DEFICIT = 10.0 * SearchTask.SLICE;

    private final SearchState state;
    private final TreeSearchCache treeSearches;
    private final AnnealingRestarts restarts;
    private @Nullable Allocation localOptimum;
    /** The work that annealing may do before the tree's next turn. */
    private double annealingBudget;

    PrimalSearch(SearchState state, TreeSearchCache treeSearches, AnnealingRestarts restarts) {
        this.state = state;
        this.treeSearches = treeSearches;
        this.restarts = restarts;
    }

    SearchTask nextTask() {
        if (state.incumbent() != localOptimum) {
            return searchLocally();
        }
        if (annealingBudget >= 0) {
            return anneal();
        }
        return treeSearches
                .searchFor(state.smallestImprovementQuery())
                .nextTask(BranchAndBound.Milestone.FINISHED)
                .map(task -> metered(task, restarts.workRatio()))
                .orElseGet(this::anneal);
    }

    private SearchTask searchLocally() {
        Allocation start = state.incumbent();
        LocalSearch localSearch = new LocalSearch(state.problem, start);
        return new SearchTask(worker -> localSearch.run(worker.workCounter()), () -> {
            Allocation result = localSearch.result();
            localOptimum = state.offer(result) ? result : start;
        });
    }

    private SearchTask anneal() {
        return metered(restarts.nextTask(), -1);
    }

    private SearchTask metered(SearchTask task, double budgetPerWork) {
        return new SearchTask(
                worker -> {
                    long before = worker.workCounter().total();
                    task.compute().accept(worker);
                    annealingBudget = Math.max(
                            -MAX_DEFICIT,
                            annealingBudget
                                    + budgetPerWork * (worker.workCounter().total() - before));
                },
                task.commit());
    }
}
