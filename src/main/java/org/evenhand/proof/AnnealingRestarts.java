package org.evenhand.proof;

import java.util.SplittableRandom;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.tree.ReducedCosts;
import org.evenhand.proof.tree.WorkerContext;
import org.jspecify.annotations.Nullable;

/**
 * One thread's series of simulated annealing runs. After each that finds nothing, the next is longer and gets less of
 * the work.
 */
final class AnnealingRestarts {
    private static final double MAX_WORK_RATIO = 2;
    private static final double MIN_WORK_RATIO = 0.3;
    private static final long FIRST_LENGTH_PER_VALUE = 2_000;
    private static final long MAX_LENGTH = 2_000_000_000;

    private final SearchState state;
    private final DualSearch dualSearch;
    private final SplittableRandom random;
    private @Nullable Run run;
    private long length;
    private double workRatio = MAX_WORK_RATIO;

    AnnealingRestarts(SearchState state, DualSearch dualSearch, long seed) {
        this.state = state;
        this.dualSearch = dualSearch;
        random = new SplittableRandom(seed);
        length = FIRST_LENGTH_PER_VALUE * state.problem.heirs() * state.problem.items();
    }

    /** The work that annealing should get for each unit of work on a tree. */
    double workRatio() {
        return workRatio;
    }

    SearchTask nextTask() {
        Run current = run;
        if (current != null && current.isOver()) {
            workRatio = current.improved ? MAX_WORK_RATIO : Math.max(MIN_WORK_RATIO, 0.7 * workRatio);
            length = current.improved ? length : Math.min(MAX_LENGTH, length + length / 3);
        }
        if (current == null || current.isOver() || !state.isOpen(current.query)) {
            current = new Run(chooseQuery());
            run = current;
        }
        return new SearchTask(current::advance, current::commit);
    }

    private FeasibilityQuery chooseQuery() {
        int kind = random.nextInt(4);
        if (kind == 0) {
            return state.smallestImprovementQuery();
        }
        FeasibilityQuery estimate = dualSearch.currentQuery();
        long gap = estimate.level - state.level(estimate.rank);
        // A target at the very bound leaves too little slack to move in while the allocation is still far below it.
        return kind == 1 ? estimate : state.queryForLevel(estimate.level - gap / random.nextInt(2, 12));
    }

    /** One annealing from hot to cold, a slice at a time. */
    private final class Run {
        private final FeasibilityQuery query;
        private final long[] levels = state.incumbent().sortedLevels(state.problem);
        private @Nullable SimulatedAnnealing annealing;
        private boolean improved;

        Run(FeasibilityQuery query) {
            this.query = query;
        }

        void advance(WorkerContext worker) {
            if (annealing == null) {
                annealing = new SimulatedAnnealing(
                        query,
                        (slackToUse, cutoff) -> new ReducedCosts(query, slackToUse, cutoff, worker.workCounter()),
                        levels,
                        length,
                        random.split(),
                        worker.workCounter());
            }
            annealing.advance(SearchTask.SLICE, worker.workCounter());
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
