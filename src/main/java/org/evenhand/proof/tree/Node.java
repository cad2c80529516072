package org.evenhand.proof.tree;

import org.evenhand.proof.steering.PseudoCosts;
import org.jspecify.annotations.Nullable;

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
