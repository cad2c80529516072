package org.evenhand.proof;

/** What one thread of the search has to itself. */
record WorkerContext(WorkCounter workCounter, CoveringKnapsack.Scratch scratch) {
    WorkerContext(WorkCounter workCounter) {
        this(workCounter, new CoveringKnapsack.Scratch());
    }
}
