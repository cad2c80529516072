package org.evenhand.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.trade.Trading;
import org.evenhand.proof.tree.Neighbourhood;

/** Trades from the incumbent towards the smallest improvement on it. */
final class TradingRestarts {
    /** Most ranks are proved with less work on their tree than this, and then need no trading. */
    static final long WAIT_AT_EACH_RANK = 10 * SearchTask.SLICE;

    private static final long LENGTH = 3 * SearchTask.SLICE;

    final WorkShare share = new WorkShare(2);

    private final SearchState state;
    private final TreeSearchCache treeSearches;
    private final SplittableRandom random = new SplittableRandom(4);

    TradingRestarts(SearchState state, TreeSearchCache treeSearches) {
        this.state = state;
        this.treeSearches = treeSearches;
        share.standBack(WAIT_AT_EACH_RANK);
    }

    SearchTask nextTask() {
        FeasibilityQuery query = state.smallestImprovementQuery();
        Trading trading = new Trading(state.problem, state.incumbent(), needs(query), allowed(query), random.split());
        List<Allocation> found = new ArrayList<>();
        return new SearchTask(
                worker -> trading.search(LENGTH, worker.workCounter()).ifPresent(found::add),
                () -> share.endRun(found.stream().anyMatch(state::offer), 0.95));
    }

    /** The heirs keep their order, and chance orders those who are level. */
    private long[] needs(FeasibilityQuery query) {
        Problem problem = state.problem;
        long[] totals = state.incumbent().totals(problem);
        int[] chances = random.ints(totals.length).toArray();
        List<Integer> byRank = IntStream.range(0, totals.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(heir -> problem.level(heir, totals[heir]))
                        .thenComparingInt(heir -> chances[heir]))
                .toList();
        long[] needs = new long[totals.length];
        for (int rank = 0; rank < needs.length; rank++) {
            long level = rank < query.rank ? state.level(rank) : query.level;
            needs[byRank.get(rank)] = FeasibilityQuery.requiredTotal(problem, byRank.get(rank), level);
        }
        return needs;
    }

    /** What the root of the query's tree has not ruled out. */
    private Trading.Allowed allowed(FeasibilityQuery query) {
        return treeSearches
                .searchFor(query)
                .neighbourhood()
                .map(Neighbourhood::root)
                .<Trading.Allowed>map(root -> root::allows)
                .orElse((heir, item) -> state.problem.value(heir, item) > 0);
    }
}
