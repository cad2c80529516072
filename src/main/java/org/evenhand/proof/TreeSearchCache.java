package org.evenhand.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.tree.Neighbourhood;

/** The tree searches under way, so that two threads that want the same query decided work on it together. */
final class TreeSearchCache {
    private static final int CAPACITY = 6;

    private final SearchState state;
    /** The most recently wanted last. */
    private final List<ParallelTreeSearch> recent = new ArrayList<>();

    TreeSearchCache(SearchState state) {
        this.state = state;
    }

    /** Where one of the two trees that were wanted last has got to, if any open one has branched. */
    Optional<Neighbourhood> neighbourhood(SplittableRandom random) {
        List<Neighbourhood> reached = recent.stream()
                .filter(ParallelTreeSearch::isOpen)
                .flatMap(treeSearch -> treeSearch.neighbourhood().stream())
                .toList();
        return reached.isEmpty()
                ? Optional.empty()
                : Optional.of(reached.get(reached.size() - 1 - random.nextInt(Math.min(2, reached.size()))));
    }

    ParallelTreeSearch searchFor(FeasibilityQuery query) {
        recent.removeIf(treeSearch -> !treeSearch.isOpen());
        ParallelTreeSearch wanted = recent.stream()
                .filter(treeSearch -> treeSearch.query.hasSameTargets(query))
                .findFirst()
                .orElseGet(() -> new ParallelTreeSearch(query, state));
        recent.remove(wanted);
        recent.add(wanted);
        if (recent.size() > CAPACITY) {
            recent.remove(0);
        }
        return wanted;
    }
}
