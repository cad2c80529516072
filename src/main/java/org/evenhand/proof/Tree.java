package org.evenhand.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import org.evenhand.fairness.Allocation;
import org.jspecify.annotations.Nullable;

/** Depth-first search for an answer to a question within some options. It can be paused, and it can be shared out. */
final class Tree {
    private static final int ROOT_ROUNDS = (int) Tune.d("rr", 150);
    private static final int NODE_ROUNDS = (int) Tune.d("nr", 25);
    /** Pricing again beats splitting while it removes at least this part of the offers. */
    private static final double WORTH_REPEATING = Tune.d("wr", 0.25);

    private final Question question;
    private final Deque<Options> pending = new ArrayDeque<>();
    private final Transcript transcript = new Transcript();
    private int steps;
    private long checkerCells;
    private @Nullable Allocation solution;

    Tree(Question question, Options options) {
        this.question = question;
        pending.push(options);
    }

    /** Works until the tree is finished or the effort spent reaches the given mark. */
    void grow(Workbench bench, long until) {
        while (!isFinished() && bench.effort().spent() < until) {
            // It stays on the stack meanwhile, so a tree that runs out of time never looks refuted.
            Remainder remainder = new Remainder(question, pending.element());
            bench.effort().spend(remainder.work());
            checkerCells += 10L * question.heirs() * (remainder.open.length + 100) + 10L * question.problem.items();
            if (remainder.isEmpty()) {
                transcript.empty();
                pending.pop();
            } else if (steps == 0) {
                RateBound bound = new RateBound(remainder, bench.effort());
                boolean refuted = bound.refutes(true);
                bound.apply(transcript);
                if (refuted) {
                    pending.pop();
                }
            } else {
                price(remainder, bench);
            }
            steps++;
        }
    }

    private void price(Remainder remainder, Workbench bench) {
        PriceBound bound = new PriceBound(remainder, bench);
        bound.tune(steps == 1 ? ROOT_ROUNDS : NODE_ROUNDS);
        solution = bound.solution();
        if (solution != null) {
            return;
        }
        bound.apply(transcript);
        checkerCells += bound.checkerCells();
        if (bound.slack() < 0) {
            pending.pop();
            return;
        }
        Remainder narrowed = new Remainder(question, remainder.options);
        bench.effort().spend(narrowed.work());
        if (!narrowed.isEmpty() && narrowed.pairs > (1 - WORTH_REPEATING) * remainder.pairs) {
            pending.pop();
            pending.push(new Split(narrowed, remainder, bound).apply(transcript));
            pending.push(narrowed.options);
        }
    }

    boolean canShare() {
        return pending.size() > 1;
    }

    /** Hands over the branch nearest the root. Its transcript belongs straight after this tree's. */
    Tree share() {
        Tree branch = new Tree(question, pending.removeLast());
        branch.steps = 2;
        return branch;
    }

    boolean isFinished() {
        return solution != null || pending.isEmpty();
    }

    @Nullable
    Allocation solution() {
        return solution;
    }

    Transcript transcript() {
        return transcript;
    }

    long checkerCells() {
        return checkerCells;
    }

    int steps() {
        return steps;
    }
}
