package org.evenhand.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import org.evenhand.fairness.Allocation;
import org.jspecify.annotations.Nullable;

/** Depth-first search for an answer to a question within some options. It can be paused, and it can be shared out. */
final class Tree {
    /** Pricing again beats splitting while it removes at least this part of the offers. */
    private static final double WORTH_REPEATING = 0.25;
    /** At the root, whose prices every node starts from, a far smaller gain is worth it. */
    private static final double WORTH_REPEATING_AT_ROOT = 0.15;

    private static final int MOST_ROOT_PASSES = 30;

    /** How far a tree has come. */
    enum Stage {
        UNTOUCHED,
        /** Rates did not refute the question. */
        RATED,
        /** The root is being priced. */
        PRICED,
        /** Prices did not refute the root. */
        SPLIT,
        /** Only ever a goal: do not pause at any stage. */
        FINISHED
    }

    private final Question question;
    private final Tuning tuning;
    private final Deque<Options> pending = new ArrayDeque<>();
    private final Transcript transcript = new Transcript();
    private Stage stage = Stage.UNTOUCHED;
    private double @Nullable [] suggestion;
    private int rootPasses;
    private long splits;
    private long work;
    private long checkerWork;
    private @Nullable Allocation solution;

    /** @param suggestion prices by item that did well at the root of a similar question */
    Tree(Question question, Options options, Tuning tuning, double @Nullable [] suggestion) {
        this.tuning = tuning;
        this.suggestion = suggestion;
        this.question = question;
        pending.push(options);
    }

    /** Takes steps until the tree is finished, has reached the goal, or has had about the given work. */
    void grow(Workbench bench, long allowed, Stage goal) {
        long before = bench.effort().spent();
        while (!isFinished() && stage.compareTo(goal) < 0 && bench.effort().spent() - before < allowed) {
            Remainder remainder = survey(pending.element(), bench);
            if (remainder.isEmpty()) {
                transcript.empty();
                pending.pop();
            } else if (stage == Stage.UNTOUCHED) {
                rate(remainder, bench);
            } else {
                price(remainder, bench);
            }
        }
        work += bench.effort().spent() - before;
    }

    private Remainder survey(Options options, Workbench bench) {
        Remainder remainder = new Remainder(question, options);
        bench.effort().spend(remainder.work());
        checkerWork += remainder.work() + 10L * question.heirs() * remainder.open.length;
        return remainder;
    }

    private void rate(Remainder remainder, Workbench bench) {
        RateBound bound = new RateBound(remainder, bench.effort());
        if (bound.refutes()) {
            pending.pop();
        }
        bound.apply(transcript);
        stage = Stage.RATED;
    }

    private void price(Remainder remainder, Workbench bench) {
        PriceBound bound = new PriceBound(remainder, tuning, bench);
        boolean first = stage == Stage.RATED;
        if (first && suggestion != null) {
            bound.consider(suggestion);
        }
        bound.tune(stage == Stage.PRICED ? tuning.rootRounds() : first ? tuning.firstRounds() : tuning.nodeRounds());
        if (stage != Stage.SPLIT) {
            stage = Stage.PRICED;
            suggestion = remainder.options.prices().clone();
        }
        solution = bound.solution();
        if (solution != null) {
            return;
        }
        bound.apply(transcript);
        checkerWork += bound.checkerWork();
        if (bound.slack() < 0) {
            pending.pop();
            return;
        }
        Remainder narrowed = survey(remainder.options, bench);
        boolean repeat = stage == Stage.SPLIT
                ? narrowed.pairs <= (1 - WORTH_REPEATING) * remainder.pairs
                : first
                        || narrowed.pairs <= (1 - WORTH_REPEATING_AT_ROOT) * remainder.pairs
                        || bound.slack() < (1 - WORTH_REPEATING_AT_ROOT) * bound.firstSlack();
        if (stage != Stage.SPLIT && ++rootPasses >= MOST_ROOT_PASSES) {
            repeat = false;
        }
        if (!repeat && !narrowed.isEmpty()) {
            pending.pop();
            pending.push(new Split(narrowed, bound).apply(transcript));
            pending.push(narrowed.options);
            stage = Stage.SPLIT;
            splits++;
        }
    }

    boolean canShare() {
        return pending.size() > 1;
    }

    /** Hands over the branch nearest the root. Its transcript belongs straight after this tree's. */
    Tree share() {
        Tree branch = new Tree(question, pending.removeLast(), tuning, null);
        branch.stage = Stage.SPLIT;
        return branch;
    }

    boolean isFinished() {
        return solution != null || pending.isEmpty();
    }

    /** The latest prices at the root, once: for the next question to start from. */
    double @Nullable [] takeSuggestion() {
        if (stage.compareTo(Stage.PRICED) < 0) {
            return null;
        }
        double[] taken = suggestion;
        suggestion = null;
        return taken;
    }

    Stage stage() {
        return stage;
    }

    @Nullable
    Allocation solution() {
        return solution;
    }

    Transcript transcript() {
        return transcript;
    }

    long splits() {
        return splits;
    }

    long work() {
        return work;
    }

    /** What it will take to check the transcript. */
    long checkerWork() {
        return checkerWork;
    }
}
