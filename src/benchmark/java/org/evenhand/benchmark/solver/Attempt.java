package org.evenhand.benchmark.solver;

import java.io.Serializable;
import java.util.Arrays;

/**
 * How one solver did on one table.
 *
 * @param levels ascending, recomputed from its allocation; empty if it found none
 */
record Attempt(long[] levels, boolean proved, double seconds) implements Serializable {
    /** @param started as {@link System#nanoTime} */
    static Attempt since(long started, long[] levels, boolean proved) {
        return new Attempt(levels, proved, (System.nanoTime() - started) / 1e9);
    }

    boolean hasAllocation() {
        return levels.length > 0;
    }

    boolean isFairerThan(Attempt other) {
        return Arrays.compare(levels, other.levels) > 0;
    }
}
