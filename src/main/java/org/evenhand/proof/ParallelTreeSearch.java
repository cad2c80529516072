package org.evenhand.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evenhand.fairness.Allocation;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.steering.RestartSchedule;
import org.evenhand.proof.steering.WarmStart;
import org.evenhand.proof.tree.BranchAndBound;
import org.evenhand.proof.tree.BranchAndBound.Milestone;
import org.evenhand.proof.tree.Neighbourhood;
import org.jspecify.annotations.Nullable;

/**
 * The search for one query, divided into subtrees that the threads work on. Used only in a thread's turn; a running
 * subtree is its thread's alone.
 */
final class ParallelTreeSearch {
    final FeasibilityQuery query;
    private final SearchState state;
    private final RestartSchedule schedule;
    /** In the order of their proof logs. */
    private final List<BranchAndBound> trees = new ArrayList<>();

    private final List<BranchAndBound> waiting = new ArrayList<>();
    private int running;
    private Milestone milestone = Milestone.NOT_STARTED;
    private @Nullable Neighbourhood neighbourhood;
    private boolean coarse;
    private long branchings;
    private long bytes;
    private long work;
    private boolean infeasible;

    ParallelTreeSearch(FeasibilityQuery query, SearchState state) {
        this.query = query;
        this.state = state;
        schedule = state.restartSchedule();
        restart();
    }

    private void restart() {
        trees.clear();
        trees.add(new BranchAndBound(query, schedule.tactics(), state.warmStart()));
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
        if (schedule.isDue(branchings, coarse)) {
            if (running > 0) {
                return Optional.empty();
            }
            double openPart =
                    trees.stream().mapToDouble(BranchAndBound::openPart).sum();
            if (schedule.restarts(branchings, coarse, openPart)) {
                restart();
            }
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
        coarse |= tree.isCoarse();
        tree.neighbourhood().ifPresent(reached -> neighbourhood = reached);
        WarmStart warmStart = tree.takeWarmStart();
        if (warmStart != null) {
            state.setWarmStart(warmStart);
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
            state.add(
                    new Claim(query.rank, query.level, whole.toBytes(), checkerWork),
                    work,
                    schedule.tactics().width());
        }
    }

    /** Where the latest task left off; empty before the first branching. */
    Optional<Neighbourhood> neighbourhood() {
        return Optional.ofNullable(neighbourhood);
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
