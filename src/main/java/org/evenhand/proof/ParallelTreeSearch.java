package org.evenhand.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evenhand.fairness.Allocation;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.tree.BranchAndBound;
import org.evenhand.proof.tree.BranchAndBound.Milestone;
import org.evenhand.proof.tree.ProofLog;
import org.evenhand.proof.tree.SubgradientSettings;

/**
 * The search for one query, divided into subtrees that the threads work on. Used only in a thread's turn; a running
 * subtree is its thread's alone.
 */
final class ParallelTreeSearch {
    /** A tree that outgrows this most likely has poorly converged multipliers, or a bad branching near the root. */
    private static final int BRANCHINGS_BEFORE_RESTART = 600;

    final FeasibilityQuery query;
    private final SearchState state;
    /** In the order of their proof logs. */
    private final List<BranchAndBound> trees = new ArrayList<>();

    private final List<BranchAndBound> waiting = new ArrayList<>();
    private int running;
    private Milestone milestone = Milestone.NOT_STARTED;
    private SubgradientSettings settings = SubgradientSettings.FAST;
    private long branchings;
    private long bytes;
    private long work;
    private boolean infeasible;

    ParallelTreeSearch(FeasibilityQuery query, SearchState state) {
        this.query = query;
        this.state = state;
        restart();
    }

    private void restart() {
        trees.clear();
        trees.add(new BranchAndBound(query, settings, state.warmStart()));
        waiting.clear();
        waiting.addAll(trees);
        bytes = 0;
    }

    /**
     * Empty if the other thread has all there is to do, or if the proof would be too long to keep.
     *
     * @param pauseAt the task pauses on reaching this milestone
     */
    Optional<SearchTask> nextTask(Milestone pauseAt) {
        if (settings == SubgradientSettings.FAST && branchings > BRANCHINGS_BEFORE_RESTART) {
            if (running > 0) {
                return Optional.empty();
            }
            settings = SubgradientSettings.THOROUGH;
            restart();
        }
        if (waiting.isEmpty() || !state.hasRoomFor(bytes)) {
            return Optional.empty();
        }
        BranchAndBound tree = waiting.remove(0);
        if (waiting.isEmpty() && running == 0 && tree.canDonate()) {
            BranchAndBound subtree = tree.donateSubtree();
            trees.add(trees.indexOf(tree) + 1, subtree);
            waiting.add(subtree);
        }
        running++;
        addToTotals(tree, -1);
        return Optional.of(
                new SearchTask(worker -> tree.search(worker, SearchTask.SLICE, pauseAt), () -> commit(tree)));
    }

    /** A running subtree is changing, so it leaves the totals until it is committed. */
    private void addToTotals(BranchAndBound tree, int sign) {
        bytes += sign * tree.proofLog().size();
        branchings += sign * tree.branchings();
        work += sign * tree.work();
    }

    private void commit(BranchAndBound tree) {
        running--;
        addToTotals(tree, 1);
        milestone = tree.milestone();
        double[] multipliers = tree.takeWarmStart();
        if (multipliers != null) {
            state.setWarmStart(multipliers);
        }
        Allocation solution = tree.solution();
        if (solution != null) {
            state.offer(solution);
        }
        if (solution != null || !tree.isFinished()) {
            waiting.add(0, tree);
        } else if (waiting.isEmpty() && running == 0) {
            infeasible = true;
            ProofLog whole = new ProofLog();
            trees.forEach(part -> whole.append(part.proofLog().toBytes()));
            long checkerWork =
                    trees.stream().mapToLong(BranchAndBound::checkerWork).sum();
            state.add(new Claim(query.rank, query.level, whole.toBytes(), checkerWork));
        }
    }

    boolean isOpen() {
        return state.isOpen(query);
    }

    boolean isInfeasible() {
        return infeasible;
    }

    boolean hasReached(Milestone wanted) {
        return milestone.compareTo(wanted) >= 0;
    }

    long work() {
        return work;
    }
}
