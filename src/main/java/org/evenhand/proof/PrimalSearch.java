package org.evenhand.proof;

import java.util.Optional;
import java.util.function.LongConsumer;
import org.evenhand.fairness.Allocation;
import org.evenhand.proof.tree.BranchAndBound;
import org.jspecify.annotations.Nullable;

/**
 * Improves the incumbent in five ways: local search, trades, dives, simulated annealing, and branch and bound for the smallest
 * improvement, whose infeasibility proves the most ranks at once.
 */
final class PrimalSearch {
    private final SearchState state;
    private final TreeSearchCache treeSearches;
    private final AnnealingRestarts annealing;
    private final DiveRestarts dives;
    private final TradingRestarts trades;
    private @Nullable Allocation localOptimum;
    private int provedRanks;

    PrimalSearch(SearchState state, TreeSearchCache treeSearches, AnnealingRestarts annealing) {
        this.state = state;
        this.treeSearches = treeSearches;
        this.annealing = annealing;
        trades = new TradingRestarts(state, treeSearches);
        dives = new DiveRestarts(state, treeSearches);
    }

    SearchTask nextTask() {
        if (state.incumbent() != localOptimum) {
            return searchLocally();
        }
        if (state.provedRanks() > provedRanks) {
            // The incumbent is probably the best at the next rank too. Heuristics cannot prove that, so the work goes
            // to a tree.
            provedRanks = state.provedRanks();
            annealing.share.standBack(state.hardestRefutation() / 2);
            dives.share.standBack(state.hardestRefutation() / 2);
            trades.share.standBack(Math.max(TradingRestarts.WAIT_AT_EACH_RANK, state.hardestRefutation() / 2));
        }
        if (trades.share.isDue()) {
            return metered(trades.nextTask(), trades.share::spend);
        }
        return dive().or(this::searchTree).orElseGet(() -> metered(annealing.nextTask(), annealing.share::spend));
    }

    private SearchTask searchLocally() {
        Allocation start = state.incumbent();
        LocalSearch localSearch = new LocalSearch(state.problem, start);
        return new SearchTask(worker -> localSearch.run(worker.workCounter()), () -> {
            Allocation result = localSearch.result();
            localOptimum = state.offer(result) ? result : start;
        });
    }

    private Optional<SearchTask> dive() {
        if (!dives.share.isDue()) {
            return Optional.empty();
        }
        Optional<SearchTask> task = dives.nextTask();
        if (task.isEmpty()) {
            dives.share.standBack(0);
        }
        return task.map(dive -> metered(dive, dives.share::spend));
    }

    private Optional<SearchTask> searchTree() {
        if (annealing.share.isDue()) {
            return Optional.empty();
        }
        return treeSearches
                .searchFor(state.smallestImprovementQuery())
                .nextTask(BranchAndBound.Milestone.FINISHED)
                .map(task -> metered(task, work -> {
                    annealing.share.earn(work);
                    dives.share.earn(work);
                    trades.share.earn(work);
                }));
    }

    private static SearchTask metered(SearchTask task, LongConsumer account) {
        return new SearchTask(
                worker -> {
                    long before = worker.workCounter().total();
                    task.compute().accept(worker);
                    account.accept(worker.workCounter().total() - before);
                },
                task.commit());
    }
}
