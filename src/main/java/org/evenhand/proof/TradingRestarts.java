package org.evenhand.proof;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.steering.WorkShare;
import org.evenhand.proof.trade.Rates;
import org.evenhand.proof.trade.Trading;
import org.evenhand.proof.tree.Neighbourhood;
import org.evenhand.proof.tree.ReducedCosts;

/** Trades from the incumbent towards the smallest improvement on it, and from there towards the next. */
final class TradingRestarts {
    /** Most ranks are proved with less work on their tree than this, and then need no trading. */
    static final long WAIT_AT_EACH_RANK = 3 * SearchTask.SLICE;

    private static final long LENGTH = 3 * SearchTask.SLICE;

    /** The rates are worked out again after this many times the work that they took. */
    private static final int RATES_LAST = 5;

    /** Of its share of the work, after each run that finds nothing. */
    private static final double DECAY = 0.95;

    final WorkShare share = new WorkShare(2);

    private final SearchState state;
    private final Problem problem;
    private final TreeSearchCache treeSearches;
    private final SplittableRandom random = new SplittableRandom(4);
    private Optional<Rates> rates = Optional.empty();
    private int ratedAtRank = -1;
    private long ratedAtLevel;
    private long ratesLastFor;
    private Allocation best;

    TradingRestarts(SearchState state, TreeSearchCache treeSearches) {
        this.state = state;
        this.treeSearches = treeSearches;
        problem = state.problem;
        best = state.incumbent();
        share.standBack(WAIT_AT_EACH_RANK);
    }

    SearchTask nextTask() {
        FeasibilityQuery query = state.smallestImprovementQuery();
        Allocation start = state.incumbent();
        int rank = state.provedRanks();
        Trading.Allowed allowed = allowed(query);
        return new SearchTask(
                worker -> {
                    updateRates(query, rank, worker.workCounter());
                    best = rates.map(known -> new Trading(problem, start, allowed, known, random.split()))
                            .map(trading -> climb(trading, start, rank, worker.workCounter()))
                            .orElse(start);
                },
                () -> share.endRun(state.offer(best), DECAY));
    }

    private void updateRates(FeasibilityQuery query, int rank, WorkCounter workCounter) {
        if (rank != ratedAtRank || (ratesLastFor < 0 && query.level != ratedAtLevel)) {
            long before = workCounter.total();
            rates = ReducedCosts.ratesFor(query, workCounter);
            ratedAtRank = rank;
            ratedAtLevel = query.level;
            ratesLastFor = RATES_LAST * (workCounter.total() - before);
        }
        ratesLastFor -= LENGTH;
    }

    /** Returns the start if it finds nothing fairer. */
    private Allocation climb(Trading trading, Allocation start, int rank, WorkCounter workCounter) {
        long until = workCounter.total() + LENGTH;
        Allocation reached = start;
        while (workCounter.total() < until) {
            Optional<Allocation> found = trading.search(needs(reached, rank), until - workCounter.total(), workCounter);
            reached = found.orElse(reached);
            workCounter.add(40L * problem.items() + 2_000);
        }
        return reached;
    }

    /** The heirs keep their order, and chance orders those who are level. */
    private long[] needs(Allocation reached, int provedRanks) {
        long[] totals = reached.totals(problem);
        long[] levels = reached.sortedLevels(problem);
        int raised = provedRanks;
        while (raised + 1 < levels.length && levels[raised + 1] == levels[raised]) {
            raised++;
        }
        int[] chances = random.ints(totals.length).toArray();
        List<Integer> byRank = IntStream.range(0, totals.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(heir -> problem.level(heir, totals[heir]))
                        .thenComparingInt(heir -> chances[heir]))
                .toList();
        long[] needs = new long[totals.length];
        for (int rank = 0; rank < needs.length; rank++) {
            long level = rank < raised ? levels[rank] : levels[raised] + 1;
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
