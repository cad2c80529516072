package org.evenhand.proof.tree;

import org.evenhand.proof.core.WorkCounter;

/** What one thread of the search has to itself. */
public final class WorkerContext {
    private final WorkCounter workCounter;
    private final CoveringKnapsack.Scratch scratch = new CoveringKnapsack.Scratch();

    public WorkerContext(WorkCounter workCounter) {
        this.workCounter = workCounter;
    }

    public WorkCounter workCounter() {
        return workCounter;
    }

    CoveringKnapsack.Scratch scratch() {
        return scratch;
    }
}
