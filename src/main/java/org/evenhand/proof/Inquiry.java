package org.evenhand.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evenhand.fairness.Allocation;

/** A question and the trees that search it between them. Used only in turn; a tree on loan is its borrower's alone. */
final class Inquiry {
    /** A tree that outgrows this has most likely been priced too hastily, or has taken a wrong turn early on. */
    private static final int MOST_BRISK_SPLITS = 600;

    final Question question;
    private final Ledger ledger;
    /** In the order of their transcripts. */
    private final List<Tree> trees = new ArrayList<>();

    private final List<Tree> waiting = new ArrayList<>();
    private int onLoan;
    private Tree.Stage stage = Tree.Stage.UNTOUCHED;
    private Tuning tuning = Tuning.BRISK;
    private long splits;
    private long bytes;
    private long work;
    private boolean refuted;

    Inquiry(Question question, Ledger ledger) {
        this.question = question;
        this.ledger = ledger;
        startOver();
    }

    private void startOver() {
        trees.clear();
        trees.add(new Tree(question, Options.all(question), tuning, ledger.suggestedPrices()));
        waiting.clear();
        waiting.addAll(trees);
        bytes = 0;
    }

    /**
     * Empty if the other thread has all there is to do, or if a refutation would be too long to keep.
     *
     * @param goal the job pauses on reaching this stage
     */
    Optional<Job> job(Tree.Stage goal) {
        if (tuning == Tuning.BRISK && splits > MOST_BRISK_SPLITS) {
            if (onLoan > 0) {
                return Optional.empty();
            }
            tuning = Tuning.PATIENT;
            startOver();
        }
        if (waiting.isEmpty() || !ledger.hasRoomFor(bytes)) {
            return Optional.empty();
        }
        Tree tree = waiting.remove(0);
        if (waiting.isEmpty() && onLoan == 0 && tree.canShare()) {
            Tree branch = tree.share();
            trees.add(trees.indexOf(tree) + 1, branch);
            waiting.add(branch);
        }
        onLoan++;
        count(tree, -1);
        return Optional.of(new Job(bench -> tree.grow(bench, Job.SLICE, goal), () -> takeBack(tree)));
    }

    /** A tree on loan is changing, so it leaves the sums until it is back. */
    private void count(Tree tree, int sign) {
        bytes += sign * tree.transcript().size();
        splits += sign * tree.splits();
        work += sign * tree.work();
    }

    private void takeBack(Tree tree) {
        onLoan--;
        count(tree, 1);
        stage = tree.stage();
        double[] prices = tree.takeSuggestion();
        if (prices != null) {
            ledger.suggest(prices);
        }
        Allocation solution = tree.solution();
        if (solution != null) {
            ledger.offer(solution);
        }
        if (solution != null || !tree.isFinished()) {
            waiting.add(0, tree);
        } else if (waiting.isEmpty() && onLoan == 0) {
            refuted = true;
            Transcript whole = new Transcript();
            trees.forEach(part -> whole.append(part.transcript().toBytes()));
            long checkerWork = trees.stream().mapToLong(Tree::checkerWork).sum();
            ledger.add(new Claim(question.rank, question.level, whole.toBytes(), checkerWork));
        }
    }

    boolean isOpen() {
        return ledger.isOpen(question);
    }

    boolean isRefuted() {
        return refuted;
    }

    boolean hasReached(Tree.Stage goal) {
        return stage.compareTo(goal) >= 0;
    }

    long work() {
        return work;
    }
}
