package org.evenhand.proof.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.evenhand.fairness.Allocation;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.steering.Bundle;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a solution by giving one heir after another a whole cover from the fractional solution, and bounding again.
 * Where every heir must hit their need to the point, that finds in a few nodes what branching on single items finds in
 * thousands. It tries only a few covers at each node, and so refutes nothing.
 */
public final class Dive {
    private static final int CHILDREN = 3;
    private static final int ITERATIONS = 25;
    private static final int MOST_NODES_PER_HEIR = 5;

    public final FeasibilityQuery query;

    private final SplittableRandom random;
    private final Deque<Domains> openNodes = new ArrayDeque<>();
    private int nodes;
    private @Nullable Allocation solution;

    Dive(FeasibilityQuery query, Domains start, SplittableRandom random) {
        this.query = query;
        this.random = random;
        openNodes.push(start);
    }

    /** Takes steps until it is over or has had about the given work. */
    public void advance(WorkerContext worker, long work) {
        long until = worker.workCounter().total() + work;
        while (!isOver() && worker.workCounter().total() < until) {
            nodes++;
            expand(openNodes.pop(), worker);
        }
    }

    private void expand(Domains domains, WorkerContext worker) {
        Subproblem subproblem = new Subproblem(query, domains);
        worker.workCounter().add(subproblem.work());
        if (subproblem.hasEmptyDomain()) {
            return;
        }
        LagrangianBound bound = new LagrangianBound(subproblem, worker);
        bound.optimize(ITERATIONS);
        solution = bound.solution();
        if (solution != null || bound.slack() < 0) {
            return;
        }
        bound.logAndFix(new ProofLog());
        List<Bundle.Cover> covers = new ArrayList<>();
        for (Bundle.Cover cover : domains.bundle().covers()) {
            if (cover.weight() > 0 && subproblem.slots[cover.heir()].length > 0 && isAllowed(cover, domains)) {
                // Chance makes each dive from a node differ from the last.
                double weight = cover.weight() * random.nextDouble(0.4, 1);
                covers.add(new Bundle.Cover(cover.heir(), cover.items(), cover.tier(), weight));
            }
        }
        covers.sort(Comparator.comparingDouble(Bundle.Cover::weight));
        for (Bundle.Cover cover : covers.subList(Math.max(0, covers.size() - CHILDREN), covers.size())) {
            openNodes.push(given(cover, subproblem));
        }
    }

    private static boolean isAllowed(Bundle.Cover cover, Domains domains) {
        for (int item : cover.items()) {
            if (!domains.allowsItem(cover.heir(), item)) {
                return false;
            }
        }
        return domains.allowsTier(cover.heir(), cover.tier());
    }

    /** The heir gets the cover, and besides only what nobody else may get. */
    private static Domains given(Bundle.Cover cover, Subproblem subproblem) {
        Domains child = subproblem.domains.copy();
        for (int item : subproblem.openItems) {
            if (Integer.bitCount(child.itemDomains()[item]) > 1) {
                child.forbidItem(cover.heir(), item);
            }
        }
        for (int item : cover.items()) {
            child.fix(item, cover.heir());
        }
        return child;
    }

    public boolean isOver() {
        return solution != null || openNodes.isEmpty() || nodes >= MOST_NODES_PER_HEIR * query.heirs();
    }

    public Optional<Allocation> solution() {
        return Optional.ofNullable(solution);
    }
}
