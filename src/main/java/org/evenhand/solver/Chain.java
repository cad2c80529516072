package org.evenhand.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;

/**
 * Draws moves from one allocation. An heir who is behind takes a portion. If its owner can spare it, that is a gift.
 * Otherwise the owner takes another in turn: from the first heir, which is a swap, or from a third, and so on. Whoever
 * lacks room passes something on first, so no move breaks a limit.
 */
final class Chain {
    private static final int MOST_LINKS = 8;

    /** Each link is the best of so many portions drawn at random, at most. */
    private static final int MOST_DRAWN = 24;

    /** Of so many chains, the one that leaves its heirs best off is proposed, unless an earlier one leaves nobody behind. */
    private static final int TRIES = 8;

    /** How much it counts against a portion that it is more or less than what the heir lacks. Less counts double. */
    private static final double MISFIT_WEIGHT = 0.3;

    /** To make room, an heir compares so many of their portions. */
    private static final int ROOM_MAKERS = 3;

    private final Plan plan;
    private final List<List<Lot>> wantedBy;
    private final Problem problem;
    private final Claims claims;
    private final Holdings holdings;
    private final SplittableRandom random;

    /** Those who could do better, the worst-off first. */
    private final List<Integer> behind;

    private final long[] levelsBefore;
    private final List<Lot> leftOver;

    /** The portions that have changed hands in the chain so far. Each still names its owner from before. */
    private final List<Lot> moved = new ArrayList<>();

    /** @param wantedBy by heir */
    Chain(Plan plan, List<List<Lot>> wantedBy, long seed) {
        this.wantedBy = wantedBy;
        this.plan = plan;
        problem = plan.getProblem();
        claims = plan.claims();
        holdings = new Holdings(plan);
        random = new SplittableRandom(seed);
        levelsBefore =
                IntStream.range(0, problem.heirs()).mapToLong(holdings::level).toArray();
        behind = IntStream.range(0, problem.heirs())
                .filter(heir -> !holdings.isContent(heir))
                .boxed()
                .sorted(Comparator.comparingLong(holdings::level))
                .toList();
        leftOver = plan.getLots().stream()
                .filter(portion -> portion.getOwner() == null)
                .toList();
    }

    Handover nextMove() {
        List<Handover.Pass> best = List.of();
        double bestOutcome = Double.NEGATIVE_INFINITY;
        for (int tries = 0; tries < TRIES && bestOutcome < 0 && !behind.isEmpty(); tries++) {
            // Two chains in three are for the worst-off. The rest serve the later ranks.
            int first = behind.get(random.nextInt(3) > 0 ? 0 : random.nextInt(behind.size()));
            forge(first);
            double outcome = moved.isEmpty() ? Double.NEGATIVE_INFINITY : outcome(first);
            if (outcome > bestOutcome) {
                bestOutcome = outcome;
                handOutWhatNowFits();
                best = passes();
            }
            moved.forEach(portion -> holdings.give(portion.item(), portion.ownerIndex()));
            moved.clear();
        }
        return new Handover(best);
    }

    private void forge(int first) {
        int taker = first;
        double lacking = 0;
        for (int links = 1 + random.nextInt(MOST_LINKS); links > 0 && taker != Allocation.NOBODY; links--) {
            take(taker, lacking);
            taker = furthestBehind(first);
            lacking = taker == Allocation.NOBODY ? 0 : lost(taker);
        }
    }

    /** Negative if the chain so far leaves someone worse off than before, and worse off than the first heir was. */
    private long outcome(int first) {
        int heir = furthestBehind(first);
        return heir == Allocation.NOBODY ? 0 : holdings.level(heir) - floor(heir, first);
    }

    private int furthestBehind(int first) {
        int furthest = Allocation.NOBODY;
        long most = 0;
        for (int heir = 0; heir < levelsBefore.length; heir++) {
            long shortfall = floor(heir, first) - holdings.level(heir);
            if (shortfall > most) {
                furthest = heir;
                most = shortfall;
            }
        }
        return furthest;
    }

    /** The level that the heir must keep or reach for the chain to be a gain. */
    private long floor(int heir, int first) {
        return Math.min(levelsBefore[heir], levelsBefore[first] + 1);
    }

    /** What the heir has lost in the chain so far, as a claim. */
    private double lost(int heir) {
        double lost = 0;
        for (Lot portion : moved) {
            int change = (portion.ownerIndex() == heir ? 1 : 0) - (holdings.owner(portion.item()) == heir ? 1 : 0);
            lost += change * claims.gross(heir, portion.item());
        }
        return lost;
    }

    /** The heir takes a portion whose owner has little more claim to it, and that is about what they lack. */
    private void take(int heir, double lacking) {
        List<Lot> wanted = wantedBy.get(heir);
        Lot best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int drawn = 1 + random.nextInt(MOST_DRAWN); drawn > 0; drawn--) {
            Lot portion = wanted.get(random.nextInt(wanted.size()));
            int item = portion.item();
            double gain = claims.gross(heir, item);
            double waste = claims.of(holdings.owner(item), item) - claims.of(heir, item);
            double misfit = gain > lacking ? gain - lacking : 2 * (lacking - gain);
            double cost = lacking == 0 ? waste / gain : waste + MISFIT_WEIGHT * misfit;
            if (holdings.owner(item) != heir && cost < least && !moved.contains(portion)) {
                best = portion;
                least = cost;
            }
        }
        if (best != null && (holdings.couldTake(heir, best.item()) || makeRoom(heir, best))) {
            move(best, heir);
        }
    }

    /** Passes on the portion that the heir misses least, of a few that would make room. Returns whether there was one. */
    private boolean makeRoom(int heir, Lot wanted) {
        List<Lot> candidates = wantedBy.get(heir);
        Lot best = null;
        double least = Double.POSITIVE_INFINITY;
        int start = random.nextInt(candidates.size());
        for (int at = 0, found = 0; at < candidates.size() && found < ROOM_MAKERS; at++) {
            Lot portion = candidates.get((start + at) % candidates.size());
            int item = portion.item();
            if (holdings.owner(item) == heir
                    && holdings.couldSwap(heir, wanted.item(), item)
                    && !moved.contains(portion)) {
                found++;
                double waste = claims.of(heir, item) - claims.of(strongestTaker(portion, heir), item);
                if (waste < least) {
                    best = portion;
                    least = waste;
                }
            }
        }
        if (best != null) {
            move(best, strongestTaker(best, heir));
        }
        return best != null;
    }

    private int strongestTaker(Lot portion, int except) {
        int strongest = Allocation.NOBODY;
        for (Heir wanter : portion.getWanters()) {
            int heir = wanter.index();
            if (heir != except
                    && holdings.couldTake(heir, portion.item())
                    && (strongest == Allocation.NOBODY
                            || claims.of(heir, portion.item()) > claims.of(strongest, portion.item()))) {
                strongest = heir;
            }
        }
        return strongest;
    }

    /** Nothing may be left over while someone who wants it has room. */
    private void handOutWhatNowFits() {
        List<Lot> candidates = new ArrayList<>(moved);
        candidates.addAll(leftOver);
        for (Lot portion : candidates) {
            if (holdings.owner(portion.item()) == Allocation.NOBODY) {
                int taker = strongestTaker(portion, Allocation.NOBODY);
                if (taker != Allocation.NOBODY) {
                    move(portion, taker);
                }
            }
        }
    }

    private void move(Lot portion, int heir) {
        holdings.give(portion.item(), heir);
        if (!moved.contains(portion)) {
            moved.add(portion);
        }
    }

    private List<Handover.Pass> passes() {
        List<Handover.Pass> passes = new ArrayList<>();
        for (Lot portion : moved) {
            int owner = holdings.owner(portion.item());
            passes.add(new Handover.Pass(
                    portion, owner == Allocation.NOBODY ? null : plan.getHeirs().get(owner)));
        }
        return passes;
    }
}
