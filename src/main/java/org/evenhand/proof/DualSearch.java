package org.evenhand.proof;

import java.util.Optional;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.tree.BranchAndBound.Milestone;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the upper bound (destructive improvement). It bisects for the highest level that the LP bound cannot refute,
 * then for the highest that the Lagrangian bound cannot refute at the root, and searches whole trees only from there
 * down. Little slack makes a query quick to decide either way, every infeasible one lowers the bound, and the first
 * feasible one is at or near the optimum.
 */
final class DualSearch {
    /** Knapsack tables cannot tell levels apart that differ by less than about this part. */
    private static final long TABLE_RESOLUTION = 8192;

    /** As a multiple of the hardest refutation so far. */
    private static final long PATIENCE = 3;

    /**
     * After this much work on a rank, a bound is proved before going on, so that there is one to report if time runs
     * out.
     */
    private static final long MOST_WORK_UNBOUNDED = 200_000_000;

    private final SearchState state;
    private final TreeSearchCache treeSearches;
    private int rank = -1;
    private Milestone probeUntil = Milestone.LP_SOLVED;
    /** The highest level that the probes of the present phase have failed to refute. */
    private long unrefuted;

    private long stepSize;
    private long lastWork;
    private @Nullable ParallelTreeSearch current;

    DualSearch(SearchState state, TreeSearchCache treeSearches) {
        this.state = state;
        this.treeSearches = treeSearches;
    }

    Optional<SearchTask> nextTask() {
        return likelyLastTask().or(() -> currentSearch().nextTask(probeUntil));
    }

    /** An incumbent that has just been proved at one rank seldom improves at the next, so that needs no bisection. */
    private Optional<SearchTask> likelyLastTask() {
        if (!state.isUnchangedSinceLastProof()) {
            return Optional.empty();
        }
        ParallelTreeSearch last = treeSearches.searchFor(state.smallestImprovementQuery());
        boolean bounded = rank == state.provedRanks() && probeUntil == Milestone.FINISHED;
        long patience = Math.min(PATIENCE * state.hardestRefutation(), bounded ? Long.MAX_VALUE : MOST_WORK_UNBOUNDED);
        return last.work() < patience ? last.nextTask(Milestone.FINISHED) : Optional.empty();
    }

    /** The best guess at what can be reached. */
    FeasibilityQuery currentQuery() {
        return currentSearch().query;
    }

    private ParallelTreeSearch currentSearch() {
        ParallelTreeSearch treeSearch = current;
        if (treeSearch == null || !treeSearch.isOpen() || treeSearch.hasReached(probeUntil)) {
            if (treeSearch == null || rank != state.provedRanks()) {
                rank = state.provedRanks();
                beginPhase(Milestone.LP_SOLVED, 1);
            } else {
                adaptStepSize(treeSearch);
            }
            treeSearch = treeSearches.searchFor(state.queryForLevel(nextLevel()));
            current = treeSearch;
        }
        return treeSearch;
    }

    private void beginPhase(Milestone next, long firstStepSize) {
        probeUntil = next;
        unrefuted = state.level(rank);
        stepSize = firstStepSize;
        lastWork = 0;
    }

    private void adaptStepSize(ParallelTreeSearch last) {
        if (probeUntil != Milestone.FINISHED) {
            if (last.isOpen()) {
                unrefuted = Math.max(unrefuted, FeasibilityQuery.levelAtOrAbove(state.problem, last.query.level));
            }
            stepSize = Math.max(unrefuted / 256, 4 * Math.min(stepSize, Long.MAX_VALUE / 4));
        } else if (last.isInfeasible()) {
            // Aim for each refutation to take a few times the work of the one before.
            double growth = (double) last.work() / Math.max(1, lastWork);
            stepSize = growth < 1.3 ? 4 * stepSize : growth < 2 ? 2 * stepSize : growth > 8 ? stepSize / 2 : stepSize;
            lastWork = last.work();
        }
    }

    private long nextLevel() {
        long bound = state.upperBound();
        long reached = state.level(rank);
        long resolution = bound / TABLE_RESOLUTION;
        unrefuted = Math.max(unrefuted, reached);
        if (probeUntil == Milestone.LP_SOLVED && unrefuted >= bound) {
            beginPhase(Milestone.BRANCHED, 1 + bound / 1024);
        }
        if (probeUntil == Milestone.BRANCHED && unrefuted >= bound - resolution) {
            beginPhase(Milestone.FINISHED, resolution);
        }
        long halfway = (bound - unrefuted + 1) / 2;
        if (probeUntil == Milestone.LP_SOLVED) {
            // From below, since the bound of a new rank is far too high.
            return unrefuted + Math.min(stepSize, halfway);
        }
        if (probeUntil == Milestone.BRANCHED) {
            // From above, since knapsack tables are costly where there is much slack.
            return Math.max(unrefuted + halfway, bound + 1 - stepSize);
        }
        stepSize = Math.max(1, Math.min(stepSize, (bound - reached + 1) / 2));
        return Math.max(reached + 1, bound + 1 - stepSize);
    }
}
