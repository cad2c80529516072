package org.evenhand.proof.tree;

import java.util.List;
import java.util.Objects;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.steering.Tactics;
import org.evenhand.proof.trade.Rates;
import org.jspecify.annotations.Nullable;

/**
 * Every allocation that is as fair as the optimum and agrees on the items settled so far, as the domains of one node.
 * They narrow as heirs are passed over, and the proof log says why.
 */
public final class OptimalFace {
    /** Bounding again is worth it while it fixes at least this part of the variables. */
    private static final double WORTH_REPEATING = 0.05;

    private static final int FIRST_ITERATIONS = 50;
    private static final int LATER_ITERATIONS = 20;

    private final FeasibilityQuery query;
    private final WorkerContext worker;
    private final ProofLog proofLog = new ProofLog();
    private Domains domains;
    private @Nullable Rates rates;
    private int variablesWhenBounded = Integer.MAX_VALUE;
    private long checkerWork;

    /** @param query has the optimal levels as its targets */
    public OptimalFace(FeasibilityQuery query, WorkerContext worker) {
        this.query = query;
        this.worker = worker;
        domains = Domains.initial(query);
    }

    /** Without propagating or bounding. */
    public boolean mayAllow(int heir, int item) {
        return domains.allowsItem(heir, item);
    }

    /** Bounds for as long as that pays and the heir may still get the item, and returns whether they still may. */
    public boolean allowsAfterBounding(int heir, int item) {
        while (domains.allowsItem(heir, item)) {
            Subproblem subproblem = new Subproblem(query, domains);
            worker.workCounter().add(subproblem.work());
            checkerWork += subproblem.work();
            if (!domains.allowsItem(heir, item)
                    || subproblem.variableCount > (1 - WORTH_REPEATING) * variablesWhenBounded) {
                break;
            }
            bound(subproblem);
        }
        return domains.allowsItem(heir, item);
    }

    private void bound(Subproblem subproblem) {
        if (rates != null) {
            boolean first = variablesWhenBounded == Integer.MAX_VALUE;
            LagrangianBound bound = new LagrangianBound(subproblem, worker);
            bound.optimize(first ? FIRST_ITERATIONS : LATER_ITERATIONS);
            bound.logAndFix(proofLog);
            checkerWork += bound.checkerWork();
            variablesWhenBounded = subproblem.variableCount;
        } else {
            LpBound bound = new LpBound(subproblem, worker.workCounter(), worker.countsItems(subproblem));
            bound.provesInfeasible();
            bound.logAndFix(proofLog);
            rates = bound.toRates();
        }
    }

    /** Known once {@link #allowsAfterBounding} has said yes. */
    public Rates rates() {
        return Objects.requireNonNull(rates);
    }

    /** The tree for "the heir gets the item". */
    public BranchAndBound tree(int heir, int item, Tactics tactics) {
        return new BranchAndBound(
                query, tactics, BranchAndBound.Node.root(with(heir, item)), BranchAndBound.Milestone.BRANCHED, null);
    }

    /** The same node, for the heuristics. */
    public Neighbourhood neighbourhood(int heir, int item) {
        return new Neighbourhood(query, with(heir, item), null);
    }

    private Domains with(int heir, int item) {
        Domains node = domains.copy();
        node.fix(item, heir);
        return node;
    }

    /** @param refutation the finished {@link #tree} for this heir and item, in the order of its parts, with no solution */
    public void passOver(int heir, int item, List<BranchAndBound> refutation) {
        proofLog.passOver(heir);
        for (BranchAndBound part : refutation) {
            proofLog.append(part.proofLog().toBytes());
            checkerWork += part.checkerWork();
        }
        domains = new Subproblem(query, domains).without(heir, item);
    }

    public void settle(int item, int owner) {
        proofLog.settle();
        domains.fix(item, owner);
    }

    public ProofLog proofLog() {
        return proofLog;
    }

    /** What it will take to check the proof log. */
    public long checkerWork() {
        return checkerWork;
    }
}
