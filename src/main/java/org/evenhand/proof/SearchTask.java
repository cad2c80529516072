package org.evenhand.proof;

import java.util.function.Consumer;
import org.evenhand.proof.tree.WorkerContext;

/**
 * A few milliseconds of the search.
 *
 * @param compute runs beside the other thread, and touches nothing shared
 * @param commit runs in this thread's turn, and counts no work
 */
record SearchTask(Consumer<WorkerContext> compute, Runnable commit) {
    static final long SLICE = 2_000_000;
}
