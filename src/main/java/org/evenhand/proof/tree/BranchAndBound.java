package org.evenhand.proof.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.evenhand.fairness.Allocation;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.steering.PseudoCosts;
import org.evenhand.proof.steering.Tactics;
import org.evenhand.proof.steering.WarmStart;
import org.jspecify.annotations.Nullable;

/** Depth-first branch and bound for a query within some domains. It can be paused, and it can donate subtrees. */
public final class BranchAndBound {
    /** Bounding again beats branching while it fixes at least this part of the variables. */
    private static final double WORTH_REPEATING = 0.25;
    /** At the root, whose multipliers every node starts from, a far smaller gain is worth it. */
    private static final double WORTH_REPEATING_AT_ROOT = 0.15;

    private static final int MAX_ROOT_PASSES = 30;

    /** On the root's first knapsack tables, which are the widest and so best narrowed soon. */
    private static final int FIRST_ITERATIONS = 8;

    private static final int ROOT_ITERATIONS = 30;
    private static final int NODE_ITERATIONS = 20;

    /** The part of the slack that keeping money exactly must take away at once. With less, many cheap nodes do better. */
    private static final double WORTH_KEEPING_MONEY = 0.1;

    /** A node probes as many splits as the root, times its part of the tree to this power: half as many five levels down. */
    private static final double PROBE_DECAY = 0.2;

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

    /**
     * An open node of a tree.
     *
     * @param part of the whole tree, were both children of every branching equally large
     * @param forecast of the branching that made it; null for a root
     */
    record Node(
            Domains domains,
            double part,
            PseudoCosts.@Nullable Forecast forecast,
            @Nullable Neighbourhood parent) {
        static Node root(Domains domains) {
            return new Node(domains, 1, null, null);
        }
    }

    private final FeasibilityQuery query;
    private final Tactics tactics;
    private final Deque<Node> openNodes = new ArrayDeque<>();
    private final ProofLog proofLog = new ProofLog();
    private Milestone milestone;
    private boolean coarse;
    private @Nullable WarmStart warmStart;
    private int rootPasses;
    private long branchings;
    private long work;
    private long checkerWork;
    private @Nullable Allocation solution;

    /** @param warmStart from the root of a similar query */
    public BranchAndBound(FeasibilityQuery query, Tactics tactics, @Nullable WarmStart warmStart) {
        this(query, tactics, Node.root(Domains.initial(query)), Milestone.NOT_STARTED, warmStart);
    }

    /** @param milestone beyond the first, the root must have its multipliers already */
    BranchAndBound(
            FeasibilityQuery query, Tactics tactics, Node root, Milestone milestone, @Nullable WarmStart warmStart) {
        this.query = query;
        this.tactics = tactics;
        root.domains().setTableWidth(tactics.width());
        this.milestone = milestone;
        this.warmStart = warmStart;
        openNodes.push(root);
    }

    /** Takes steps until the tree is finished, has reached the milestone, or has had about the given work. */
    public void search(WorkerContext worker, long workLimit, Milestone pauseAt) {
        long before = worker.workCounter().total();
        while (!isFinished()
                && milestone.compareTo(pauseAt) < 0
                && worker.workCounter().total() - before < workLimit) {
            Subproblem subproblem = buildSubproblem(openNodes.element().domains(), worker);
            if (subproblem.hasEmptyDomain()) {
                proofLog.emptyDomain();
                close(-1, worker);
            } else if (milestone == Milestone.NOT_STARTED) {
                applyLpBound(subproblem, worker);
            } else if (worker.countsItems(subproblem)) {
                branchOnLp(subproblem, worker);
            } else {
                applyLagrangianBound(subproblem, worker);
            }
        }
        work += worker.workCounter().total() - before;
    }

    private Subproblem buildSubproblem(Domains domains, WorkerContext worker) {
        Subproblem subproblem = new Subproblem(query, domains);
        worker.workCounter().add(subproblem.work());
        checkerWork += subproblem.work() + 10L * query.heirs() * subproblem.openItems.length;
        return subproblem;
    }

    private LpBound applyLpBound(Subproblem subproblem, WorkerContext worker) {
        LpBound bound = new LpBound(subproblem, worker.workCounter(), worker.countsItems(subproblem));
        if (bound.provesInfeasible()) {
            close(-1, worker);
        }
        bound.logAndFix(proofLog);
        milestone = milestone == Milestone.NOT_STARTED ? Milestone.LP_SOLVED : milestone;
        return bound;
    }

    /** Where the tables would say nothing, the LP bound does all the work. */
    private void branchOnLp(Subproblem subproblem, WorkerContext worker) {
        LpBound bound = applyLpBound(subproblem, worker);
        if (bound.slack() < 0) {
            return;
        }
        solution = bound.mix.solution();
        Subproblem narrowed = buildSubproblem(subproblem.domains, worker);
        if (solution == null && !narrowed.hasEmptyDomain() && narrowed.openItems.length > 0) {
            double slack = (bound.slack() + 1) / bound.meanHeirDual();
            Branching.Candidate best = bound.mix.bestSplit(narrowed, worker.pseudoCosts(), slack);
            branch(close(slack, worker), best.split(), best.split().children().get(), best.forecasts());
        }
    }

    private void applyLagrangianBound(Subproblem subproblem, WorkerContext worker) {
        long workBefore = worker.workCounter().total();
        LagrangianBound bound = new LagrangianBound(subproblem, worker);
        boolean first = milestone == Milestone.LP_SOLVED;
        if (first && warmStart != null) {
            bound.tryWarmStart(warmStart);
        }
        bound.optimize(
                milestone == Milestone.TIGHTENING_ROOT ? ROOT_ITERATIONS : first ? FIRST_ITERATIONS : NODE_ITERATIONS);
        if (milestone != Milestone.BRANCHED) {
            milestone = Milestone.TIGHTENING_ROOT;
            warmStart = new WarmStart(subproblem.domains.multipliers(), subproblem.domains.bundle());
        }
        solution = bound.solution();
        if (solution != null) {
            return;
        }
        bound.logAndFix(proofLog);
        checkerWork += bound.checkerWork();
        coarse |= !bound.isExact();
        if (bound.slack() < 0) {
            close(-1, worker);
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
        if (repeat || narrowed.hasEmptyDomain()) {
            return;
        }
        long nodeWork = worker.workCounter().total() - workBefore;
        if (isRefutedByLp(narrowed, worker, nodeWork)) {
            close(-1, worker);
        } else if (!turnsToKeepingMoney(narrowed, bound, worker, nodeWork)) {
            Node node = close(bound.inPoints(bound.slack()), worker);
            int probes = (int) (tactics.probes() * StrictMath.pow(node.part(), PROBE_DECAY));
            List<Branching.Candidate> candidates = new Branching(narrowed, bound, worker).best(Math.max(1, probes));
            branchings++;
            if (candidates.size() < 2) {
                Branching.Candidate best = candidates.get(0);
                branch(node, best.split(), best.split().children().get(), best.forecasts());
            } else {
                Probing probing = new Probing(query, worker, candidates);
                solution = probing.solution();
                branch(node, probing.split(), probing.children(), List.of());
            }
        }
    }

    /** @param forecasts by child; none if the pseudo-costs have nothing more to learn from them */
    private void branch(Node node, Split split, List<Domains> children, List<PseudoCosts.Forecast> forecasts) {
        split.step().accept(proofLog);
        Neighbourhood parent = new Neighbourhood(query, node.domains(), node.parent());
        for (int child = 1; child >= 0; child--) {
            openNodes.push(new Node(
                    children.get(child), node.part() / 2, forecasts.isEmpty() ? null : forecasts.get(child), parent));
        }
        milestone = Milestone.BRANCHED;
    }

    /**
     * The bundle method moves in small steps, and can miss that a few heirs alone are short. The LP sees that, but is
     * seldom needed, so it gets a tenth of the work and more for as long as it refutes.
     */
    private boolean isRefutedByLp(Subproblem subproblem, WorkerContext worker, long nodeWork) {
        worker.lpCredit += nodeWork / 10;
        if (worker.lpCredit < 0) {
            return false;
        }
        long before = worker.workCounter().total();
        LpBound bound = new LpBound(subproblem, worker.workCounter());
        boolean refuted = bound.refutes();
        if (refuted) {
            bound.logAndFix(proofLog);
        }
        worker.lpCredit += (refuted ? 20 * nodeWork : 0) - (worker.workCounter().total() - before);
        return refuted;
    }

    /**
     * Where an heir's values follow the prices, covers that spend too much and too little can average out although none
     * fits, and no split shows it. Keeping their money exactly does, but it is costly and elsewhere gains nothing.
     *
     * @return whether the node is to be bounded again in that way
     */
    private boolean turnsToKeepingMoney(
            Subproblem narrowed, LagrangianBound loose, WorkerContext worker, long nodeWork) {
        int overspending = worker.hasThirdSteps() ? loose.heirsShortOfMoney() & ~narrowed.domains.withinMoney() : 0;
        if (overspending == 0 || !worker.moneyCredit.isDueAfter(nodeWork)) {
            return false;
        }
        long before = worker.workCounter().total();
        Domains tried = narrowed.domains.copy();
        tried.keepMoneyOf(overspending);
        LagrangianBound bound = new LagrangianBound(new Subproblem(query, tried), worker, worker.moneyCredit.allowed());
        bound.optimize(1);
        boolean pays = bound.inPoints(bound.slack()) < (1 - WORTH_KEEPING_MONEY) * loose.inPoints(loose.slack());
        worker.moneyCredit.settle(worker.workCounter().total() - before, pays, bound.floors.isOutOfWork());
        if (pays) {
            Node node = openNodes.pop();
            openNodes.push(new Node(tried, node.part(), node.forecast(), node.parent()));
        }
        return pays;
    }

    /** @param slack negative if the node is infeasible */
    private Node close(double slack, WorkerContext worker) {
        Node node = openNodes.pop();
        PseudoCosts.Forecast forecast = node.forecast();
        if (forecast != null) {
            worker.pseudoCosts().observe(forecast, slack);
        }
        return node;
    }

    /** An estimate of the part of the whole tree that is still to be searched here. */
    public double openPart() {
        return openNodes.stream().mapToDouble(Node::part).sum();
    }

    /** Whether some knapsack table has had to round the values. */
    public boolean isCoarse() {
        return coarse;
    }

    /** Where the search is at present; empty before the first branching and after the last. */
    public Optional<Neighbourhood> neighbourhood() {
        return Optional.ofNullable(openNodes.peek()).map(Node::parent);
    }

    public boolean canDonate() {
        return openNodes.size() > 1;
    }

    /** Hands over the open node nearest the root. Its proof log belongs straight after this tree's. */
    public BranchAndBound donateSubtree() {
        return new BranchAndBound(query, tactics, openNodes.removeLast(), Milestone.BRANCHED, null);
    }

    public boolean isFinished() {
        return solution != null || openNodes.isEmpty();
    }

    /** Where the bound last ended at the root, once: for the next query to start from. */
    public @Nullable WarmStart takeWarmStart() {
        if (milestone.compareTo(Milestone.TIGHTENING_ROOT) < 0) {
            return null;
        }
        WarmStart taken = warmStart;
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

    /** Without those on the LP bound, which other tactics would not change. */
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
