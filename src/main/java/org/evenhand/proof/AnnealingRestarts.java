package org.evenhand.proof;

import java.util.SplittableRandom;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.steering.WorkShare;
import org.evenhand.proof.tree.Neighbourhood;
import org.evenhand.proof.tree.ReducedCosts;
import org.evenhand.proof.tree.WorkerContext;
import org.jspecify.annotations.Nullable;

/**
 * One thread's series of simulated annealing runs: long ones over the whole estate, and short ones within a node of a tree
 * that is under way. After each that finds nothing, the next of its kind is longer.
 */
final class AnnealingRestarts {
    private static final long FIRST_LENGTH_PER_VALUE = 2_000;
    private static final long FIRST_LENGTH_IN_A_NODE = 1_000_000;
    private static final long MAX_LENGTH = 2_000_000_000;

    /** The work within nodes, as a multiple of that over the whole estate. */
    private static final int NODE_SHARE = 2;

    final WorkShare share = new WorkShare(2);

    private final SearchState state;
    private final DualSearch dualSearch;
    private final TreeSearchCache treeSearches;
    private final SplittableRandom random;
    private @Nullable Run run;
    private long wholeLength;
    private long nodeLength = FIRST_LENGTH_IN_A_NODE;
    private long wholeWork;
    private long nodeWork;

    AnnealingRestarts(SearchState state, DualSearch dualSearch, TreeSearchCache treeSearches, long seed) {
        this.state = state;
        this.dualSearch = dualSearch;
        this.treeSearches = treeSearches;
        random = new SplittableRandom(seed);
        wholeLength = FIRST_LENGTH_PER_VALUE * state.problem.heirs() * state.problem.items();
    }

    SearchTask nextTask() {
        Run current = run;
        if (current != null && current.isOver()) {
            learnFrom(current);
        }
        if (current == null || current.isOver() || !state.isOpen(current.query)) {
            current = treeSearches
                    .neighbourhood(random)
                    .filter(reached -> nodeWork < NODE_SHARE * (wholeWork + wholeLength))
                    .map(reached -> new Run(reached.query(), reached.widened(random)))
                    .orElseGet(() -> new Run(chooseQuery(), null));
            run = current;
        }
        return new SearchTask(current::advance, current::commit);
    }

    private void learnFrom(Run over) {
        if (over.node == null) {
            share.endRun(over.improved, 0.7);
            wholeLength = over.improved ? wholeLength : Math.min(MAX_LENGTH, wholeLength + wholeLength / 3);
        } else {
            share.endRun(over.improved, 0.97);
            nodeLength = over.improved ? nodeLength : Math.min(MAX_LENGTH, nodeLength + nodeLength / 32);
        }
    }

    private FeasibilityQuery chooseQuery() {
        int kind = random.nextInt(4);
        if (kind == 0) {
            return state.smallestImprovementQuery();
        }
        FeasibilityQuery estimate = dualSearch.currentQuery();
        long gap = estimate.level - state.level(estimate.rank);
        // Aiming at the upper bound itself would leave too little slack to move in while the allocation is still far
        // below it.
        return kind == 1 ? estimate : state.queryForLevel(estimate.level - gap / random.nextInt(2, 12));
    }

    /** One annealing from hot to cold, a slice at a time. */
    private final class Run {
        private final FeasibilityQuery query;
        private final @Nullable Neighbourhood node;
        private final long[] levels = state.incumbent().sortedLevels(state.problem);
        private @Nullable SimulatedAnnealing annealing;
        private boolean improved;

        Run(FeasibilityQuery query, @Nullable Neighbourhood node) {
            this.node = node;
            this.query = query;
        }

        void advance(WorkerContext worker) {
            long before = worker.workCounter().total();
            if (annealing == null) {
                annealing = new SimulatedAnnealing(
                        query,
                        (slackToUse, cutoff) -> node != null
                                ? node.reducedCosts(slackToUse, cutoff, worker.workCounter())
                                : new ReducedCosts(query, slackToUse, cutoff, worker.workCounter()),
                        levels,
                        node == null ? wholeLength : nodeLength,
                        random.split(),
                        worker.workCounter());
            }
            annealing.advance(SearchTask.SLICE, worker.workCounter());
            if (node == null) {
                wholeWork += worker.workCounter().total() - before;
            } else {
                nodeWork += worker.workCounter().total() - before;
            }
        }

        void commit() {
            improved |=
                    annealing != null && annealing.best().filter(state::offer).isPresent();
        }

        boolean isOver() {
            return annealing != null && annealing.isOver();
        }
    }
}
