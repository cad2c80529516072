package org.evenhand.proof;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.trade.Trading;
import org.evenhand.proof.tree.BranchAndBound;
import org.evenhand.proof.tree.Neighbourhood;
import org.evenhand.proof.tree.OptimalFace;
import org.evenhand.proof.tree.WorkerContext;

/**
 * Moves among the allocations that are as fair as a proved one. Asked to give an heir an item, it finds such an
 * allocation or refutes that there is one. It is budgeted by work, so its outcome repeats.
 */
final class EquallyFair {
    private static final long FIRST_SLICE = 1_000_000;
    private static final long FIRST_DIVES_PER_VALUE = 300;
    private static final double LEAST_HEURISTIC_SHARE = 0.15;

    private final SearchState state;
    private final Problem problem;
    private final FeasibilityQuery query;
    private final long[] justShort;
    private final WorkerContext worker;
    private final OptimalFace face;
    private final SplittableRandom random = new SplittableRandom(2);
    private final boolean[] settled;
    private Exchanges current;
    private long budget;

    // How hard the questions were that ended each way. Only a tree can refute, so it gets more where most do.
    private double found = FIRST_SLICE;
    private double refuted;

    /** @param state whose incumbent is proved */
    EquallyFair(SearchState state, WorkCounter workCounter) {
        this.state = state;
        problem = state.problem;
        Allocation optimal = state.incumbent();
        long[] levels = optimal.sortedLevels(problem);
        int last = levels.length - 1;
        query = state.queryForEqual();
        justShort = levels.clone();
        justShort[last]--;
        worker = new WorkerContext(workCounter, state.version());
        face = new OptimalFace(query, worker);
        settled = new boolean[problem.items()];
        current = new Exchanges(problem, optimal);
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

    /** The work so far, with what it will take to check the proof log. */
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
        WideningDives dives = new WideningDives(current.toAllocation(), random.split());
        Optional<Allocation> near = new ExchangeCycles(problem, face, worker.workCounter())
                .passing(item, heir, current)
                .or(() -> trade(item, heir, FIRST_SLICE))
                .or(() -> dives.advance(
                        face.neighbourhood(heir, item),
                        worker,
                        FIRST_DIVES_PER_VALUE * problem.heirs() * problem.items()));
        near.ifPresent(this::adopt);
        return near.isPresent() || search(item, heir, dives);
    }

    /** The tree, trades, dives and annealing take turns, each longer than the last. */
    private boolean search(int item, int heir, WideningDives dives) {
        RestartSchedule schedule = state.restartSchedule();
        BranchAndBound tree = face.tree(heir, item, schedule.tactics());
        long givenUp = 0;
        for (long slice = FIRST_SLICE;
                !isSpent(tree.checkerWork());
                slice = Math.min(slice + slice / 2, 50 * FIRST_SLICE)) {
            long length = (long) (slice * Math.max(LEAST_HEURISTIC_SHARE, found / (found + refuted)));
            tree.search(worker, 2 * slice, BranchAndBound.Milestone.FINISHED);
            Optional<Neighbourhood> branched = tree.neighbourhood();
            Optional<Allocation> solution = tree.isFinished()
                    ? Optional.ofNullable(tree.solution())
                    : trade(item, heir, 2 * length)
                            .or(() -> branched.flatMap(reached -> dives.advance(reached.root(), worker, 2 * length)))
                            .or(() -> anneal(item, heir, length));
            if (solution.isPresent()) {
                adopt(solution.get());
                found += slice;
                return true;
            }
            if (tree.isFinished()) {
                face.passOver(heir, item, tree);
                refuted += slice;
                return true;
            }
            long branchings = givenUp + tree.branchings();
            if (schedule.isDue(branchings, tree.isCoarse())
                    && schedule.restarts(branchings, tree.isCoarse(), tree.openPart())) {
                givenUp = branchings;
                tree = face.tree(heir, item, schedule.tactics());
            }
        }
        return false;
    }

    private void adopt(Allocation equallyFair) {
        current = new Exchanges(problem, equallyFair);
    }

    private Optional<Allocation> trade(int item, int heir, long work) {
        Allocation start = current.toAllocation();
        long[] needs = start.totals(problem);
        Arrays.setAll(needs, each -> FeasibilityQuery.requiredTotal(problem, each, problem.level(each, needs[each])));
        return new Trading(problem, start, needs, face::mayAllow, random)
                .searchGiving(item, heir, work, worker.workCounter());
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
        return annealing.best().filter(best -> best.owner(item) == heir);
    }

    private boolean isSpent(long pendingCheckerWork) {
        return spent() + pendingCheckerWork > budget;
    }
}
