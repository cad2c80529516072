package org.evenhand.proof;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.proof.core.FeasibilityQuery;

/** The tree searches under way, so that two threads that want the same query decided work on it together. */
final class TreeSearchCache {
    private static final int CAPACITY = 6;

    private final SearchState state;
    /** The most recently wanted last. */
    private final List<ParallelTreeSearch> recent = new ArrayList<>();

    TreeSearchCache(SearchState state) {
        this.state = state;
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
