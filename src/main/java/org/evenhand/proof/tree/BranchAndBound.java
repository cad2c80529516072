package org.evenhand.proof.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import org.evenhand.fairness.Allocation;
import org.evenhand.proof.core.FeasibilityQuery;
import org.jspecify.annotations.Nullable;

/** Depth-first branch and bound for a query within some domains. It can be paused, and it can donate subtrees. */
public final class BranchAndBound {
    /** Bounding again beats branching while it fixes at least this part of the variables. */
    private static final double WORTH_REPEATING = 0.25;
    /** At the root, whose multipliers every node starts from, a far smaller gain is worth it. */
    private static final double WORTH_REPEATING_AT_ROOT = 0.15;

    private static final int MAX_ROOT_PASSES = 30;

    /** How far a tree has come. */
    public enum Milestone {
        NOT_STARTED,
        /** The LP bound did not refute the query. */
        LP_SOLVED,
        /** The Lagrangian bound is at work on the root. */
        TIGHTENING_ROOT,
        /** The Lagrangian bound did not refute the root. */
        BRANCHED,
        /** Never reached, so a search that is to pause here runs to its end. */
        FINISHED
    }

    private final FeasibilityQuery query;
    private final SubgradientSettings settings;
    private final Deque<Domains> openNodes = new ArrayDeque<>();
    private final ProofLog proofLog = new ProofLog();
    private Milestone milestone = Milestone.NOT_STARTED;
    private double @Nullable [] warmStart;
    private int rootPasses;
    private long branchings;
    private long work;
    private long checkerWork;
    private @Nullable Allocation solution;

    /** @param warmStart multipliers that did well at the root of a similar query */
    public BranchAndBound(FeasibilityQuery query, SubgradientSettings settings, double @Nullable [] warmStart) {
        this(query, Domains.initial(query), settings, warmStart);
    }

    private BranchAndBound(
            FeasibilityQuery query, Domains domains, SubgradientSettings settings, double @Nullable [] warmStart) {
        this.settings = settings;
        this.warmStart = warmStart;
        this.query = query;
        openNodes.push(domains);
    }

    /** Takes steps until the tree is finished, has reached the milestone, or has had about the given work. */
    public void search(WorkerContext worker, long workLimit, Milestone pauseAt) {
        long before = worker.workCounter().total();
        while (!isFinished()
                && milestone.compareTo(pauseAt) < 0
                && worker.workCounter().total() - before < workLimit) {
            Subproblem subproblem = buildSubproblem(openNodes.element(), worker);
            if (subproblem.hasEmptyDomain()) {
                proofLog.emptyDomain();
                openNodes.pop();
            } else if (milestone == Milestone.NOT_STARTED) {
                applyLpBound(subproblem, worker);
            } else {
                applyLagrangianBound(subproblem, worker);
            }
        }
        work += worker.workCounter().total() - before;
    }

    private Subproblem buildSubproblem(Domains domains, WorkerContext worker) {
        Subproblem subproblem = new Subproblem(query, domains);
        worker.workCounter().add(subproblem.work());
        checkerWork += subproblem.work() + 10L * query.heirs() * subproblem.freeItems.length;
        return subproblem;
    }

    private void applyLpBound(Subproblem subproblem, WorkerContext worker) {
        LpBound bound = new LpBound(subproblem, worker.workCounter());
        if (bound.provesInfeasible()) {
            openNodes.pop();
        }
        bound.logAndFix(proofLog);
        milestone = Milestone.LP_SOLVED;
    }

    private void applyLagrangianBound(Subproblem subproblem, WorkerContext worker) {
        LagrangianBound bound = new LagrangianBound(subproblem, settings, worker);
        boolean first = milestone == Milestone.LP_SOLVED;
        if (first && warmStart != null) {
            bound.tryWarmStart(warmStart);
        }
        bound.optimize(
                milestone == Milestone.TIGHTENING_ROOT
                        ? settings.rootIterations()
                        : first ? settings.firstIterations() : settings.nodeIterations());
        if (milestone != Milestone.BRANCHED) {
            milestone = Milestone.TIGHTENING_ROOT;
            warmStart = subproblem.domains.multipliers().clone();
        }
        solution = bound.solution();
        if (solution != null) {
            return;
        }
        bound.logAndFix(proofLog);
        checkerWork += bound.checkerWork();
        if (bound.slack() < 0) {
            openNodes.pop();
            return;
        }
        Subproblem narrowed = buildSubproblem(subproblem.domains, worker);
        boolean repeat = milestone == Milestone.BRANCHED
                ? narrowed.variableCount <= (1 - WORTH_REPEATING) * subproblem.variableCount
                : first
                        || narrowed.variableCount <= (1 - WORTH_REPEATING_AT_ROOT) * subproblem.variableCount
                        || bound.slack() < (1 - WORTH_REPEATING_AT_ROOT) * bound.initialSlack();
        if (milestone != Milestone.BRANCHED && ++rootPasses >= MAX_ROOT_PASSES) {
            repeat = false;
        }
        if (!repeat && !narrowed.hasEmptyDomain()) {
            openNodes.pop();
            openNodes.push(new Branching(narrowed, bound).apply(proofLog));
            openNodes.push(narrowed.domains);
            milestone = Milestone.BRANCHED;
            branchings++;
        }
    }

    public boolean canDonate() {
        return openNodes.size() > 1;
    }

    /** Hands over the open node nearest the root. Its proof log belongs straight after this tree's. */
    public BranchAndBound donateSubtree() {
        return below(query, openNodes.removeLast(), settings, Milestone.BRANCHED);
    }

    /** A tree for a node that has its multipliers already. */
    static BranchAndBound below(FeasibilityQuery query, Domains node, SubgradientSettings settings, Milestone from) {
        BranchAndBound subtree = new BranchAndBound(query, node, settings, null);
        subtree.milestone = from;
        return subtree;
    }

    public boolean isFinished() {
        return solution != null || openNodes.isEmpty();
    }

    /** The latest multipliers at the root, once: for the next query to start from. */
    public double @Nullable [] takeWarmStart() {
        if (milestone.compareTo(Milestone.TIGHTENING_ROOT) < 0) {
            return null;
        }
        double[] taken = warmStart;
        warmStart = null;
        return taken;
    }

    public Milestone milestone() {
        return milestone;
    }

    public @Nullable Allocation solution() {
        return solution;
    }

    public ProofLog proofLog() {
        return proofLog;
    }

    public long branchings() {
        return branchings;
    }

    public long work() {
        return work;
    }

    /** What it will take to check the proof log. */
    public long checkerWork() {
        return checkerWork;
    }
}
