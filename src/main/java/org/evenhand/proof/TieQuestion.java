package org.evenhand.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.evenhand.fairness.Allocation;
import org.evenhand.proof.steering.RestartSchedule;
import org.evenhand.proof.steering.Tactics;
import org.evenhand.proof.tree.BranchAndBound;
import org.evenhand.proof.tree.BranchAndBound.Milestone;
import org.evenhand.proof.tree.Neighbourhood;
import org.evenhand.proof.tree.WorkerContext;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an equally fair allocation gives one heir one item. The caller's thread searches a tree. A second thread
 * takes a part of that tree in some rounds, and runs the heuristics in the others. Each round gives both a fixed amount of
 * work and waits for both, so the outcome does not depend on timing.
 */
final class TieQuestion {
    /** Most questions end within this, and need no second thread. */
    private static final long FIRST_ROUND = 2_000_000;

    /** In a longer one, a thread that finishes its part early would idle too long. */
    private static final long LONGEST_ROUND = 20_000_000;

    private final Function<Tactics, BranchAndBound> newTree;
    private final RestartSchedule schedule;
    private final TieHeuristics heuristics;
    private final WorkerContext own;
    private final WorkerContext second;

    /** In the order of their proof logs. */
    private final List<BranchAndBound> parts = new ArrayList<>();

    private Optional<Neighbourhood> narrowed = Optional.empty();
    private @Nullable Allocation solution;
    private long branchingsGivenUp;
    private long round = FIRST_ROUND;
    private double heuristicsDue = 1;

    TieQuestion(
            Function<Tactics, BranchAndBound> newTree,
            RestartSchedule schedule,
            TieHeuristics heuristics,
            WorkerContext own,
            WorkerContext second) {
        this.newTree = newTree;
        this.schedule = schedule;
        this.heuristics = heuristics;
        this.own = own;
        this.second = second;
        parts.add(newTree.apply(schedule.tactics()));
    }

    /** @param heuristicShare of the second thread's rounds */
    void nextRound(double heuristicShare) {
        BranchAndBound mine = openParts().get(0);
        long work = round;
        if (round == FIRST_ROUND) {
            mine.search(own, work, Milestone.FINISHED);
        } else {
            CompletableFuture<Optional<Allocation>> beside =
                    CompletableFuture.supplyAsync(secondTask(mine, work, heuristicShare), ExactSearch::startThread);
            mine.search(own, work, Milestone.FINISHED);
            solution = outcomeOf(beside).orElse(null);
        }
        if (solution == null) {
            solution = parts.stream()
                    .map(BranchAndBound::solution)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
        narrowed = mine.neighbourhood().map(Neighbourhood::root).or(() -> narrowed);
        round = Math.min(LONGEST_ROUND, round + round / 2);
        restartIfDue();
    }

    private Supplier<Optional<Allocation>> secondTask(BranchAndBound mine, long work, double heuristicShare) {
        heuristicsDue += heuristicShare;
        if (heuristicsDue < 1 && openParts().size() == 1 && mine.canDonate()) {
            parts.add(parts.indexOf(mine) + 1, mine.donateSubtree());
        }
        if (heuristicsDue < 1 && openParts().size() > 1) {
            BranchAndBound other = openParts().get(1);
            return () -> {
                other.search(second, work, Milestone.FINISHED);
                return Optional.empty();
            };
        }
        heuristicsDue = Math.max(0, heuristicsDue - 1);
        Optional<Neighbourhood> root = narrowed;
        return () -> heuristics.advance(root, work, second);
    }

    private static <T> T outcomeOf(CompletableFuture<T> task) {
        try {
            return task.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void restartIfDue() {
        long branchings = branchingsGivenUp
                + parts.stream().mapToLong(BranchAndBound::branchings).sum();
        boolean coarse = parts.stream().anyMatch(BranchAndBound::isCoarse);
        double open = parts.stream().mapToDouble(BranchAndBound::openPart).sum();
        if (!isDecided() && schedule.isDue(branchings, coarse) && schedule.restarts(branchings, coarse, open)) {
            branchingsGivenUp = branchings;
            parts.clear();
            parts.add(newTree.apply(schedule.tactics()));
        }
    }

    private List<BranchAndBound> openParts() {
        return parts.stream().filter(part -> !part.isFinished()).toList();
    }

    boolean isDecided() {
        return solution != null || openParts().isEmpty();
    }

    Optional<Allocation> solution() {
        return Optional.ofNullable(solution);
    }

    /** Once it is decided without a solution, these refute that there is one. */
    List<BranchAndBound> parts() {
        return List.copyOf(parts);
    }

    long checkerWork() {
        return parts.stream().mapToLong(BranchAndBound::checkerWork).sum();
    }
}
