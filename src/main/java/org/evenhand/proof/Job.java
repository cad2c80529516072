package org.evenhand.proof;

import java.util.function.Consumer;

/**
 * A few milliseconds of the search.
 *
 * @param work runs beside the other thread, and touches nothing shared
 * @param report runs in this thread's turn, and spends no effort
 */
record Job(Consumer<Workbench> work, Runnable report) {
    static final long SLICE = 2_000_000;
}
