package org.evenhand.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.evenhand.fairness.Allocation;

/** A question and the trees that are searching it between them, in the order of their transcripts. */
final class Inquiry {
    final Question question;
    private final List<Tree> trees = new ArrayList<>();

    Inquiry(Question question) {
        this.question = question;
        trees.add(new Tree(question, Options.all(question)));
    }

    /** Unfinished trees for so many workers, or fewer if the search cannot be shared out yet. */
    List<Tree> unfinished(int workers) {
        List<Tree> unfinished = new ArrayList<>();
        for (int at = 0; at < trees.size() && unfinished.size() < workers; at++) {
            if (!trees.get(at).isFinished()) {
                unfinished.add(trees.get(at));
            }
        }
        if (workers > 1 && unfinished.size() == 1 && unfinished.get(0).canShare()) {
            Tree branch = unfinished.get(0).share();
            trees.add(trees.indexOf(unfinished.get(0)) + 1, branch);
            unfinished.add(branch);
        }
        return unfinished;
    }

    Optional<Allocation> solution() {
        return trees.stream().map(Tree::solution).filter(Objects::nonNull).findFirst();
    }

    boolean isRefuted() {
        return trees.stream().allMatch(tree -> tree.isFinished() && tree.solution() == null);
    }

    Claim claim() {
        Transcript whole = new Transcript();
        trees.forEach(tree -> whole.append(tree.transcript().toBytes()));
        return new Claim(question.rank, question.level, whole.toBytes(), checkerCells());
    }

    long checkerCells() {
        return trees.stream().mapToLong(Tree::checkerCells).sum();
    }

    long bytes() {
        return trees.stream().mapToLong(tree -> tree.transcript().size()).sum();
    }

    int steps() {
        return trees.stream().mapToInt(Tree::steps).sum();
    }
}
