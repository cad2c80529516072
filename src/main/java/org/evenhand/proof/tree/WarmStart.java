package org.evenhand.proof.tree;

/** Where the Lagrangian bound ended at the root of one query, for a similar query to start from. Immutable. */
public final class WarmStart {
    final double[] multipliers;
    final Bundle bundle;

    WarmStart(Domains root) {
        multipliers = root.multipliers().clone();
        bundle = root.bundle();
    }
}
