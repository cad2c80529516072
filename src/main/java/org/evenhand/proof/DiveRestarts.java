package org.evenhand.proof;

import java.util.Optional;
import java.util.SplittableRandom;
import org.evenhand.proof.steering.WorkShare;
import org.evenhand.proof.tree.Dive;
import org.jspecify.annotations.Nullable;

/** A series of dives, each from the root or some other node of a tree that is under way. */
final class DiveRestarts {
    final WorkShare share = new WorkShare(1);

    private final SearchState state;
    private final TreeSearchCache treeSearches;
    private final SplittableRandom random = new SplittableRandom(3);
    private @Nullable Dive dive;

    DiveRestarts(SearchState state, TreeSearchCache treeSearches) {
        this.state = state;
        this.treeSearches = treeSearches;
    }

    /** Empty while no tree has branched. */
    Optional<SearchTask> nextTask() {
        if (dive == null || dive.isOver() || !state.isOpen(dive.query)) {
            dive = treeSearches
                    .neighbourhood(random)
                    .map(reached -> random.nextBoolean() ? reached.root() : reached.widened(random))
                    .map(start -> start.dive(random.split()))
                    .orElse(null);
        }
        return Optional.ofNullable(dive)
                .map(current ->
                        new SearchTask(worker -> current.advance(worker, SearchTask.SLICE), () -> commit(current)));
    }

    private void commit(Dive current) {
        if (current.isOver()) {
            share.endRun(current.solution().filter(state::offer).isPresent(), 0.9);
        }
    }
}
