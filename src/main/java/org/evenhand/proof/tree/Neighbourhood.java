package org.evenhand.proof.tree;

import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.steering.Bundle;
import org.jspecify.annotations.Nullable;

/**
 * The domains of a node that its bound could not refute, for a heuristic to search. The tree has placed the large items,
 * which annealing moves badly, and annealing places the small ones far sooner than a tree. Immutable.
 */
public final class Neighbourhood {
    private static final int TRIES_PER_HEIR = 50;

    private final FeasibilityQuery query;
    private final Domains domains;
    private final @Nullable Neighbourhood parent;
    private final int depth;

    Neighbourhood(FeasibilityQuery query, Domains domains, @Nullable Neighbourhood parent) {
        this.query = query;
        this.domains = domains.copy();
        this.parent = parent;
        depth = parent == null ? 0 : parent.depth + 1;
    }

    /** Any node on the way from the root to this one. */
    public Neighbourhood widened(SplittableRandom random) {
        Neighbourhood wider = this;
        for (int steps = random.nextInt(depth + 1); steps > 0 && wider.parent != null; steps--) {
            wider = wider.parent;
        }
        return wider;
    }

    public FeasibilityQuery query() {
        return query;
    }

    public boolean allows(int heir, int item) {
        return domains.allowsItem(heir, item);
    }

    public Neighbourhood root() {
        return parent == null ? this : parent.root();
    }

    public Dive dive(SplittableRandom random) {
        return new Dive(query, domains.copy(), random);
    }

    /**
     * A dive in which about so many heirs trade, and the rest keep what they have. It takes in everyone whom these
     * domains force to give or take something, and then whoever they can trade with.
     */
    public Dive diveAround(Allocation known, int heirs, SplittableRandom random) {
        int trading = mustTrade(known);
        for (int tries = 0; Integer.bitCount(trading) < heirs && tries < TRIES_PER_HEIR * heirs; tries++) {
            int item = random.nextInt(query.problem.items());
            int taker = random.nextInt(query.heirs());
            int owner = known.owner(item);
            if (owner != Allocation.NOBODY && (domains.heirsOf(item) & trading) != 0) {
                boolean ownerTrades = (trading >> owner & 1) != 0;
                trading |= 1 << (ownerTrades && domains.allowsItem(taker, item) ? taker : owner);
            }
        }
        Domains narrowed = domains.copy();
        for (int item = 0; item < query.problem.items(); item++) {
            int owner = known.owner(item);
            boolean traded = owner == Allocation.NOBODY || (trading >> owner & 1) != 0;
            narrowed.itemDomains()[item] &= traded ? trading | Domains.NOBODY : 1 << owner;
        }
        narrowed.setBundle(Bundle.EMPTY);
        return new Dive(query, narrowed, random);
    }

    /** A bit for each heir. */
    private int mustTrade(Allocation known) {
        int heirs = 0;
        for (int item = 0; item < query.problem.items(); item++) {
            int owner = known.owner(item);
            int holder = owner == Allocation.NOBODY ? Domains.NOBODY : 1 << owner;
            if ((domains.itemDomains()[item] & holder) == 0) {
                heirs |= (holder & ~Domains.NOBODY) | Integer.lowestOneBit(domains.heirsOf(item));
            }
        }
        return heirs;
    }

    public ReducedCosts reducedCosts(double slackToUse, double cutoff, WorkCounter workCounter) {
        return new ReducedCosts(query, domains.copy(), slackToUse, cutoff, workCounter);
    }
}
