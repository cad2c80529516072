package org.evenhand.proof;

import java.util.Optional;
import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.tree.OptimalFace;
import org.evenhand.proof.tree.WorkerContext;

/**
 * Moves among the allocations that are as fair as a proved one. Asked to give an heir an item, it finds such an
 * allocation or refutes that there is one. It is budgeted by work, so its outcome repeats.
 */
final class EquallyFair {
    // Of the second thread's work on a hard question.
    private static final double LEAST_HEURISTIC_SHARE = 0.25;
    private static final double MOST_HEURISTIC_SHARE = 0.8;

    private final SearchState state;
    private final Problem problem;
    private final WorkerContext worker;
    private final WorkerContext secondWorker;
    private final OptimalFace face;
    private final SplittableRandom random = new SplittableRandom(2);
    private final boolean[] settled;
    private Exchanges current;
    private long budget;

    // How hard the questions were that ended each way. Only a tree can refute, so it gets more where most do.
    private double found = 1_000;
    private double refuted;

    /** @param state whose incumbent is proved */
    EquallyFair(SearchState state, WorkCounter workCounter) {
        this.state = state;
        problem = state.problem;
        worker = new WorkerContext(workCounter, state.version());
        secondWorker = new WorkerContext(workCounter.another(), state.version());
        face = new OptimalFace(state.queryForEqual(), worker);
        settled = new boolean[problem.items()];
        current = new Exchanges(problem, state.incumbent());
    }

    Allocation allocation() {
        return current.toAllocation();
    }

    int owner(int item) {
        return current.owner(item);
    }

    /** The steps that back what has been refuted and settled so far. */
    ProofLog proofLog() {
        return face.proofLog();
    }

    /** The work of the calling thread so far, with what it will take to check the proof log. */
    long spent() {
        return worker.workCounter().total() + face.checkerWork();
    }

    /**
     * Afterwards the heir has the item if any such allocation gives it to them. Returns false if that is still open.
     *
     * @param spentAtMost the search gives up once {@link #spent} has passed this
     */
    boolean tryToGive(int item, int heir, long spentAtMost) {
        budget = spentAtMost;
        return !face.mayAllow(heir, item) || exchange(item, heir) || decide(item, heir);
    }

    /** From now on the item stays with its present owner. */
    void settle(int item) {
        face.settle(item, current.owner(item));
        settled[item] = true;
    }

    /** Most ties are between like items, which a plain swap settles. */
    private boolean exchange(int item, int heir) {
        worker.workCounter().add(5L * settled.length);
        for (int returned = Exchanges.NOTHING; returned < settled.length; returned++) {
            if ((returned == Exchanges.NOTHING || (!settled[returned] && current.owner(returned) == heir))
                    && current.tryPass(item, heir, returned, 0)) {
                return true;
            }
        }
        return false;
    }

    /** Gives the heir the item, or refutes that. Returns false if the budget ran out first. */
    private boolean decide(int item, int heir) {
        if (isSpent(0)) {
            return false;
        }
        if (!face.allowsAfterBounding(heir, item)) {
            return true;
        }
        Optional<Allocation> cycled =
                new ExchangeCycles(problem, face, worker.workCounter()).passing(item, heir, current);
        cycled.ifPresent(this::adopt);
        return cycled.isPresent() || search(item, heir);
    }

    private boolean search(int item, int heir) {
        TieHeuristics heuristics = new TieHeuristics(face, current.toAllocation(), item, heir, random.split());
        Optional<Allocation> near = heuristics.glance(worker);
        if (near.isPresent()) {
            adopt(near.get());
            return true;
        }
        long before = worker.workCounter().total();
        TieQuestion question = new TieQuestion(
                tactics -> face.tree(heir, item, tactics), state.restartSchedule(), heuristics, worker, secondWorker);
        while (!question.isDecided()) {
            if (isSpent(question.checkerWork())) {
                return false;
            }
            question.nextRound(
                    Math.max(LEAST_HEURISTIC_SHARE, Math.min(MOST_HEURISTIC_SHARE, found / (found + refuted))));
        }
        double hardness = Math.sqrt(worker.workCounter().total() - before);
        Optional<Allocation> solution = question.solution();
        if (solution.isPresent()) {
            adopt(solution.get());
            found += hardness;
        } else {
            face.passOver(heir, item, question.parts());
            refuted += hardness;
        }
        return true;
    }

    private void adopt(Allocation equallyFair) {
        current = new Exchanges(problem, equallyFair);
    }

    private boolean isSpent(long pendingCheckerWork) {
        return spent() + pendingCheckerWork > budget;
    }
}
