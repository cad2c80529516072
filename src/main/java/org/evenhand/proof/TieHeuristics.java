package org.evenhand.proof;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.trade.Trading;
import org.evenhand.proof.tree.Neighbourhood;
import org.evenhand.proof.tree.OptimalFace;
import org.evenhand.proof.tree.WorkerContext;
import org.jspecify.annotations.Nullable;

/** Looks for an allocation that is as fair as a known one and gives one heir one item. It can refute nothing. */
final class TieHeuristics {
    /** Trading starts again from the known allocation after so much work. */
    private static final long TRADING_LENGTH = 3_000_000;

    private static final long FIRST_TRADES = 1_000_000;
    private static final long FIRST_DIVES_PER_VALUE = 300;
    private static final long FIRST_ANNEALING = 1_000_000;
    private static final long LONGEST_ANNEALING = 50_000_000;

    private final OptimalFace face;
    private final FeasibilityQuery query;
    private final Problem problem;
    private final Allocation known;

    /** By heir, the least total that keeps their level in the known allocation. */
    private final long[] needs;

    private final int item;
    private final int heir;
    private final SplittableRandom random;
    private final WideningDives dives;
    private final Neighbourhood whole;
    private @Nullable SimulatedAnnealing annealing;
    private long annealingLength = FIRST_ANNEALING;

    TieHeuristics(OptimalFace face, Allocation known, int item, int heir, SplittableRandom random) {
        this.face = face;
        this.known = known;
        this.item = item;
        this.heir = heir;
        this.random = random;
        whole = face.neighbourhood(heir, item);
        query = whole.query();
        problem = query.problem;
        long[] totals = known.totals(problem);
        needs = new long[totals.length];
        Arrays.setAll(needs, each -> FeasibilityQuery.requiredTotal(problem, each, problem.level(each, totals[each])));
        dives = new WideningDives(known, random.split());
    }

    /** Worth a try before any tree. */
    Optional<Allocation> glance(WorkerContext worker) {
        return trade(FIRST_TRADES, worker)
                .or(() -> dives.advance(whole, worker, FIRST_DIVES_PER_VALUE * problem.heirs() * problem.items()));
    }

    /** @param narrowed the root of the tree for the same question, once that has branched */
    Optional<Allocation> advance(Optional<Neighbourhood> narrowed, long work, WorkerContext worker) {
        return trade(2 * work / 5, worker)
                .or(() -> dives.advance(narrowed.orElse(whole), worker, 2 * work / 5))
                .or(() -> anneal(work / 5, worker));
    }

    private Optional<Allocation> trade(long work, WorkerContext worker) {
        long until = worker.workCounter().total() + work;
        Optional<Allocation> found = Optional.empty();
        while (found.isEmpty() && worker.workCounter().total() < until) {
            long length = Math.min(TRADING_LENGTH, until - worker.workCounter().total());
            found = new Trading(problem, known, face::mayAllow, face.rates(), random)
                    .giving(item, heir)
                    .search(needs, length, worker.workCounter());
        }
        return found;
    }

    private Optional<Allocation> anneal(long work, WorkerContext worker) {
        if (annealing == null || annealing.isOver()) {
            long[] justShort = known.sortedLevels(problem);
            justShort[justShort.length - 1]--;
            annealing = new SimulatedAnnealing(
                    query,
                    (slackToUse, cutoff) -> whole.reducedCosts(slackToUse, cutoff, worker.workCounter()),
                    justShort,
                    annealingLength,
                    random.split(),
                    worker.workCounter());
            annealingLength = Math.min(LONGEST_ANNEALING, annealingLength + annealingLength / 2);
        }
        annealing.advance(work, worker.workCounter());
        return annealing.best().filter(best -> best.owner(item) == heir);
    }
}
