package org.evenhand.proof.tree;

import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.steering.PseudoCosts;

/** What one thread of the search has to itself. */
public final class WorkerContext {
    private final WorkCounter workCounter;
    private final CoveringKnapsack.Scratch scratch = new CoveringKnapsack.Scratch();

    private final PseudoCosts pseudoCosts = new PseudoCosts();

    /** The work that trees may still spend on the LP bound at inner nodes. */
    long lpCredit;

    public WorkerContext(WorkCounter workCounter) {
        this.workCounter = workCounter;
    }

    public WorkCounter workCounter() {
        return workCounter;
    }

    /** They carry over from one query to the next. */
    PseudoCosts pseudoCosts() {
        return pseudoCosts;
    }

    CoveringKnapsack.Scratch scratch() {
        return scratch;
    }
}
