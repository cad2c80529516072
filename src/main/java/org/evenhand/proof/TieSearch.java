package org.evenhand.proof;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.TieOrder;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.tree.BranchAndBound;
import org.evenhand.proof.tree.OptimalFace;
import org.evenhand.proof.tree.ProofLog;
import org.evenhand.proof.tree.WorkerContext;

/**
 * Carries out the tie rule on a proved allocation. For each item in its turn, every heir who comes before its owner
 * either gets it in an equally fair allocation, or is refuted. It is budgeted by work, so its outcome repeats.
 */
final class TieSearch {
    private static final long FIRST_SLICE = 1_000_000;
    private static final long FIRST_DIVES_PER_VALUE = 300;
    private static final long LEAST_BUDGET = 1_000_000_000;

    /** For the proof and the draw together, so that a quick proof leaves the draw more. */
    private static final long SHARED_BUDGET = 4_000_000_000L;

    private static final long SHARED_BUDGET_PER_ITEM = 3_000_000;

    private final SearchState state;
    private final Problem problem;
    private final TieOrder order;
    private final long budget;
    private final FeasibilityQuery query;
    private final long[] justShort;
    private final WorkerContext worker;
    private final OptimalFace face;
    private final SplittableRandom random = new SplittableRandom(2);
    private final boolean[] settled;
    private Exchanges current;
    private int settledCount;
    private int settledBytes;

    /** @param workOnProof what one thread has done so far */
    TieSearch(SearchState state, TieOrder order, long workOnProof, WorkCounter workCounter) {
        this.state = state;
        this.order = order;
        problem = state.problem;
        long leftByProof = Math.max(SHARED_BUDGET, SHARED_BUDGET_PER_ITEM * problem.items()) - workOnProof;
        budget = problem.items() <= TieOrder.ALWAYS_SETTLED
                ? Long.MAX_VALUE
                : Math.max(Math.max(LEAST_BUDGET, workOnProof / 2), leftByProof);
        Allocation optimal = state.incumbent();
        long[] levels = optimal.sortedLevels(problem);
        int last = levels.length - 1;
        query = new FeasibilityQuery(problem, levels, last, levels[last]);
        justShort = levels.clone();
        justShort[last]--;
        worker = new WorkerContext(workCounter);
        face = new OptimalFace(query, worker);
        settled = new boolean[problem.items()];
        current = new Exchanges(problem, optimal);
    }

    void run() {
        while (settledCount < settled.length && settle(order.item(settledCount))) {
            settledCount++;
            settledBytes = face.proofLog().size();
        }
    }

    Allocation allocation() {
        return current.toAllocation();
    }

    /** The certificate's part on the draw. */
    byte[] proof() {
        ProofLog whole = new ProofLog();
        whole.numbers(settledCount);
        whole.append(Arrays.copyOf(face.proofLog().toBytes(), settledBytes));
        return whole.toBytes();
    }

    /** Returns false if the budget ran out first. */
    private boolean settle(int item) {
        for (int heir : order.before(item, current.owner(item))) {
            if (face.mayAllow(heir, item) && !exchange(item, heir) && !decide(item, heir)) {
                return false;
            }
            if (current.owner(item) == heir) {
                break;
            }
        }
        face.settle(item, current.owner(item));
        settled[item] = true;
        return true;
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
        WideningDives dives = new WideningDives(current.toAllocation(), random.split());
        Optional<Allocation> near = new ExchangeCycles(problem, face, worker.workCounter())
                .passing(item, heir, current)
                .or(() -> dives.advance(
                        face.neighbourhood(heir, item),
                        worker,
                        FIRST_DIVES_PER_VALUE * problem.heirs() * problem.items()));
        near.ifPresent(this::adopt);
        return near.isPresent() || search(item, heir, dives);
    }

    /** The tree, dives and annealing take turns, each longer than the last. */
    private boolean search(int item, int heir, WideningDives dives) {
        RestartSchedule schedule = state.restartSchedule();
        BranchAndBound tree = face.tree(heir, item, schedule.width(), schedule.emphasis());
        long givenUp = 0;
        for (long slice = FIRST_SLICE;
                !isSpent(tree.checkerWork());
                slice = Math.min(slice + slice / 2, 50 * FIRST_SLICE)) {
            long length = slice;
            tree.search(worker, 2 * length, BranchAndBound.Milestone.FINISHED);
            Optional<Allocation> found = tree.isFinished()
                    ? Optional.ofNullable(tree.solution())
                    : tree.neighbourhood()
                            .flatMap(reached -> dives.advance(reached.root(), worker, 2 * length))
                            .or(() -> anneal(item, heir, length));
            if (found.isPresent()) {
                adopt(found.get());
                return true;
            }
            if (tree.isFinished()) {
                face.passOver(heir, item, tree);
                return true;
            }
            long branchings = givenUp + tree.branchings();
            if (schedule.isDue(branchings, tree.isCoarse())
                    && schedule.restarts(branchings, tree.isCoarse(), tree.openPart())) {
                givenUp = branchings;
                tree = face.tree(heir, item, schedule.width(), schedule.emphasis());
            }
        }
        return false;
    }

    private void adopt(Allocation equallyFair) {
        current = new Exchanges(problem, equallyFair);
    }

    private Optional<Allocation> anneal(int item, int heir, long length) {
        SimulatedAnnealing annealing = new SimulatedAnnealing(
                query,
                (slackToUse, cutoff) ->
                        face.neighbourhood(heir, item).reducedCosts(slackToUse, cutoff, worker.workCounter()),
                justShort,
                length,
                random.split(),
                worker.workCounter());
        annealing.advance(length, worker.workCounter());
        return annealing.best().filter(found -> found.owner(item) == heir);
    }

    private boolean isSpent(long pendingCheckerWork) {
        return worker.workCounter().total() + face.checkerWork() + pendingCheckerWork > budget;
    }
}
